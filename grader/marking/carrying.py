"""Decides what later items may follow through from."""

from grader.bank.memo import per_question
from grader.bank.model import Item, Question
from grader.bank.solver import finished, pinned
from grader.marking.diagnosis import dimension_fault
from grader.marking.judging import Judged
from grader.marking.keys import key_of
from grader.marking.kinds import kind_of
from grader.marking.offers import Offer
from grader.marking.scenarios import roots
from grader.marking.trail import Carried, Trail
from grader.maths.rounding import has_rounded_figures
from grader.maths.tree import Node, size_of
from grader.maths.values import IDENTICAL

# A longer answer could make every later item slow.
_MOST_NODES = 150


def extend(trail: Trail, question: Question, item: Item, judged: Judged) -> None:
    outcome, offer, explained, _ = judged
    assert item.step is not None
    for mistake in outcome.charged:
        trail.charged.setdefault(mistake, item.id)
    formula: Node | None = offer.carry
    if formula is None or not _is_used_later(question, item):
        return
    key = key_of(question, item)
    if offer.value.shape != key.shape:
        return
    may_be_key = explained and outcome.verdict != "follow_through" and not item.spec.either_sign
    if may_be_key and (_is_exact(item, judged) or kind_of(item).matches(item, key, offer.value, IDENTICAL)):
        formula = pinned(item.step)
    elif not (explained or _may_carry_wrong(question, item, offer)):
        return
    elif formula is offer.value.tree and formula.args:
        formula = finished(formula)
    trail.carried[item.step] = Carried(item.id, formula, outcome.verdict == "correct")
    if item.spec.own_choice and outcome.verdict == "correct":
        trail.chosen[item.step] = formula


@per_question
def _is_used_later(question: Question, item: Item) -> bool:
    items = list(question.items.values())
    later = (other for other in items[items.index(item) + 1 :] if other.step)
    return any(item.step in question.solver.reached(roots(other)) for other in later)


def _is_exact(item: Item, judged: Judged) -> bool:
    """Whether a right formula can only be the key itself, with no need to compare again."""
    has_latitude = item.numeric or item.accept or item.tolerance.relative > IDENTICAL.relative
    return judged.is_key and not has_latitude and not has_rounded_figures(judged.offer.value.tree)


def _may_carry_wrong(question: Question, item: Item, offer: Offer) -> bool:
    """A zero, or an answer of other dimensions, would make later items trivial and is not carried."""
    if offer.carry is None or "unit-wrong" in offer.faults or offer.value.is_zero:
        return False
    if size_of(offer.carry) > _MOST_NODES:
        return False
    return item.numeric or dimension_fault(question, item, offer) is None
