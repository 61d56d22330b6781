"""What a student has done so far in one question: the answers carried forward and the mistakes charged."""

from contextlib import suppress
from dataclasses import dataclass, field
from typing import NamedTuple

from grader.bank.model import Item, Mistake, Question
from grader.marking.offers import Offer
from grader.maths.dimensions import DimensionError
from grader.maths.errors import MathsError
from grader.maths.tree import Node, symbols, walk
from grader.maths.units import same_dimensions

# A longer answer could make every later item slow.
_MOST_NODES = 150


class Carried(NamedTuple):
    """An earlier answer as its step's formula. `correct` says that it was marked so."""

    item: str
    formula: Node
    correct: bool


@dataclass(slots=True)
class Trail:
    carried: dict[str, Carried] = field(default_factory=dict)
    # The steps whose value the student was free to pick.
    chosen: dict[str, Node] = field(default_factory=dict)
    # Each mistake that has cost marks, with the item where it did.
    charged: dict[Mistake, str] = field(default_factory=dict)


def may_carry_wrong(question: Question, item: Item, offer: Offer) -> bool:
    """A zero, or an answer of other dimensions, would make later items trivial and is not carried."""
    if offer.carry is None or "unit-wrong" in offer.faults or offer.value.is_zero:
        return False
    if offer.carry.args and sum(1 for _ in walk(offer.carry)) > _MOST_NODES:
        return False
    return item.numeric or dimension_fault(question, item, offer) is None


def dimension_fault(question: Question, item: Item, offer: Offer) -> str | None:
    """Whether a formula's dimensions are `inconsistent` or `wrong`; None if right or unknown."""
    if offer.carry is None or item.dimensions is None or not offer.value.has_size or item.numeric:
        return None
    # Where given values may stand in the answer, a bare figure can have any dimensions.
    solver = question.solver
    fixed = (name for name in solver.upstream(item.step or "") if name in solver.values)
    if item.unit or item.spec.given or not symbols(offer.carry).keys() <= question.parameters.keys():
        return None
    if any(
        name not in solver.space.domains and any(question.dimensions.of_name(name) or ()) for name in fixed
    ):
        return None
    with suppress(MathsError):
        try:
            found = question.dimensions.of(offer.carry)
        except DimensionError:
            return "inconsistent"
        return None if found is None or same_dimensions(found, item.dimensions) else "wrong"
    return None
