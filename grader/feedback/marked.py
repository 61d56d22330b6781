"""One marked item as a report shows it: what was asked and typed, the marks, and the solution.

It comes in two parts, each remembered apart, because many ways of typing an answer share one judgement.
"""

from dataclasses import dataclass
from functools import lru_cache
from typing import NamedTuple

from grader.bank.model import Item, Question
from grader.feedback.outcome import Outcome, outcome_of
from grader.feedback.solution import Solution, solution_of
from grader.feedback.statement import Prompt, prompt_of
from grader.feedback.typed import Typed, as_typed, typed_of
from grader.feedback.view import View
from grader.marking.results import ItemResult, Reason, Verdict


@dataclass(frozen=True, eq=False)
class Judgement(View):
    """`solution` is None where solutions are withheld."""

    prompt: Prompt
    outcome: Outcome
    solution: Solution | None
    is_readable: bool


class MarkedItem(NamedTuple):
    typed: Typed
    judgement: Judgement

    @property
    def prompt(self) -> Prompt:
        return self.judgement.prompt

    @property
    def outcome(self) -> Outcome:
        return self.judgement.outcome


def marked_item(question: Question, item: Item, result: ItemResult, solutions: bool) -> MarkedItem:
    judgement = _judgement(
        question, item, solutions, result.verdict, result.marks, result.out_of, result.reasons
    )
    if not judgement.is_readable:
        return MarkedItem(as_typed(result.answer), judgement)
    return MarkedItem(_typed(item, result.answer, result.first_wrong_line), judgement)


_typed = lru_cache(maxsize=8192)(typed_of)


@lru_cache(maxsize=1024)
def _judgement(
    question: Question,
    item: Item,
    solutions: bool,
    verdict: Verdict,
    marks: float | None,
    out_of: float,
    reasons: tuple[Reason, ...],
) -> Judgement:
    return Judgement(
        prompt_of(question, item),
        outcome_of(question, item, ItemResult("", verdict, marks, out_of, reasons)),
        solution_of(question, item) if solutions else None,
        # Reading it again might fail as marking did.
        is_readable=all(reason.tag != "internal-error" for reason in reasons),
    )
