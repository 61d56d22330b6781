"""A student's report, question by question."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from grader.bank.memo import per_question
from grader.bank.model import Question
from grader.bank.paper import Paper
from grader.feedback.marked import MarkedItem, marked_item
from grader.feedback.outcome import Quotation, quotations_of
from grader.feedback.statement import Statement, statement_of
from grader.feedback.view import View
from grader.marking.results import ItemResult, ScriptResult


@dataclass(frozen=True, eq=False)
class Remarks(View):
    """The examiner on a whole question."""

    quotations: tuple[Quotation, ...]


class MarkedQuestion(NamedTuple):
    """`counts` is False for a question that `best of` leaves out. `own_numbers` says that it is a variant."""

    statement: Statement
    items: tuple[MarkedItem, ...]
    marks: float
    pending: float
    out_of: float
    attempted: bool
    counts: bool
    own_numbers: bool
    remarks: Remarks


def marked_questions(
    paper: Paper, results: Sequence[ScriptResult], solutions: bool
) -> list[list[MarkedQuestion]]:
    """Each student's. As in marking, it is quicker to take one item of them all, and then the next."""
    by_question = [_of_everyone(paper, usual, results, solutions) for usual in paper.questions.values()]
    return [_with_choice(paper, list(own)) for own in zip(*by_question, strict=True)]


def _with_choice(paper: Paper, questions: list[MarkedQuestion]) -> list[MarkedQuestion]:
    if paper.spec.best_of is None:
        return questions
    # Among equal marks, a question that was tried, or may yet gain, is the one that counts.
    best = sorted(questions, key=lambda q: (-q.marks, -q.pending, not q.attempted))[: paper.spec.best_of]
    counted = {question.statement.id for question in best}
    return [question._replace(counts=question.statement.id in counted) for question in questions]


def _of_everyone(
    paper: Paper, usual: Question, results: Sequence[ScriptResult], solutions: bool
) -> Iterator[MarkedQuestion]:
    # Where no numbers could be drawn, marking has said so on every item.
    pairs = [(paper.drawn_or_usual(usual.id, result.seed), result.items) for result in results]
    by_item = [
        [marked_item(question, question.items[name], items[name], solutions) for question, items in pairs]
        for name in usual.items
    ]
    for (question, items), marked in zip(pairs, zip(*by_item, strict=True), strict=True):
        yield _summed(question, usual, [items[name] for name in usual.items], marked, solutions)


def _summed(
    question: Question,
    usual: Question,
    results: list[ItemResult],
    items: tuple[MarkedItem, ...],
    solutions: bool,
) -> MarkedQuestion:
    return MarkedQuestion(
        statement=statement_of(question),
        items=items,
        marks=sum(each.marks or 0 for each in results),
        pending=sum(each.out_of for each in results if each.marks is None),
        out_of=sum(each.out_of for each in results),
        attempted=any(map(_needs_showing, results)),
        counts=True,
        own_numbers=question is not usual,
        remarks=_remarks(question, solutions),
    )


@per_question
def _remarks(question: Question, solutions: bool) -> Remarks:
    """They often say how it should have been done, so they are withheld with the solutions."""
    return Remarks(quotations_of(question.rubric.examiner) if solutions else ())


def _needs_showing(result: ItemResult) -> bool:
    """A blank item matters if it has marks, awaits them, or has a marker's word on it."""
    return result.verdict != "blank" or result.marks != 0 or any(r.tag == "marker" for r in result.reasons)
