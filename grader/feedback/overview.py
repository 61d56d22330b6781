"""A student's report, question by question."""

from contextlib import suppress
from dataclasses import dataclass
from typing import NamedTuple

from grader.bank.memo import per_question
from grader.bank.model import Question
from grader.bank.paper import Paper
from grader.errors import PaperError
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


def marked_questions(paper: Paper, result: ScriptResult, solutions: bool) -> list[MarkedQuestion]:
    questions = [_marked_question(paper, name, result, solutions) for name in paper.questions]
    if paper.spec.best_of is None:
        return questions
    # Among equal marks, a question that was tried, or may yet gain, is the one that counts.
    best = sorted(questions, key=lambda q: (-q.marks, -q.pending, not q.attempted))[: paper.spec.best_of]
    counted = {question.statement.id for question in best}
    return [question._replace(counts=question.statement.id in counted) for question in questions]


def _marked_question(paper: Paper, name: str, result: ScriptResult, solutions: bool) -> MarkedQuestion:
    question = usual = paper.questions[name]
    # Where no numbers could be drawn, marking has said so on every item.
    with suppress(PaperError):
        question = paper.question(name, result.seed)
    results = [result.items[item] for item in question.items]
    return MarkedQuestion(
        statement=statement_of(question),
        items=tuple(marked_item(question, i, result.items[i.id], solutions) for i in question.items.values()),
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
