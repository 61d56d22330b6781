"""One marked item as a report shows it: what was asked and typed, the marks, and the solution."""

from dataclasses import dataclass
from functools import lru_cache

from grader.bank.model import Item, Question
from grader.feedback.outcome import Outcome, outcome_of
from grader.feedback.solution import Solution, solution_of
from grader.feedback.statement import Prompt, prompt_of
from grader.feedback.typed import Typed, as_typed, typed_of
from grader.feedback.view import View
from grader.marking.results import ItemResult


@dataclass(frozen=True, eq=False)
class MarkedItem(View):
    """`solution` is None where solutions are withheld."""

    prompt: Prompt
    typed: Typed
    outcome: Outcome
    solution: Solution | None


# Many students give the same answer, or none.
@lru_cache(maxsize=1024)
def marked_item(question: Question, item: Item, result: ItemResult, solutions: bool) -> MarkedItem:
    failed = any(reason.tag == "internal-error" for reason in result.reasons)
    return MarkedItem(
        prompt_of(question, item),
        as_typed(result.answer) if failed else typed_of(item, result.answer, result.first_wrong_line),
        outcome_of(question, item, result),
        solution_of(question, item) if solutions else None,
    )
