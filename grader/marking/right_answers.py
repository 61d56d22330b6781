"""Remembers how students typed the key: many do alike, and it is right whatever came before."""

from grader.bank.memo import per_question
from grader.bank.model import Item, Question
from grader.marking.results import ItemResult
from grader.marking.trail import Carried, Trail

_MOST_REMEMBERED = 500


def recall_right(question: Question, item: Item, answer: str, trail: Trail) -> ItemResult | None:
    """The result of an answer that was seen before, which goes on the trail as it did then."""
    known = _known(question).get((item, answer))
    if known is None or trail.chosen:
        return None
    trail.carried |= known[1]
    return known[0]


def remember_right(question: Question, item: Item, result: ItemResult, trail: Trail) -> None:
    known = _known(question)
    if len(known) < _MOST_REMEMBERED:
        carried = {step: each for step, each in trail.carried.items() if each.item == item.id}
        known[item, result.answer] = result, carried


@per_question
def _known(question: Question) -> dict[tuple[Item, str], tuple[ItemResult, dict[str, Carried]]]:
    return {}
