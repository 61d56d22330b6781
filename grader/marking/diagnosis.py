"""What is certain about a wrong answer that nothing explains."""

from contextlib import suppress
from math import isclose

from grader.bank.memo import per_question
from grader.bank.model import Item, Question
from grader.marking.charges import describe_fault
from grader.marking.keys import key_of
from grader.marking.offers import Offer, Value
from grader.maths.dimensions import DimensionError, describe
from grader.maths.errors import MathsError
from grader.maths.evaluate import evaluate
from grader.maths.tree import symbols
from grader.maths.units import NO_UNIT, same_dimensions
from grader.maths.values import same_value


def diagnose(question: Question, item: Item, offer: Offer) -> str | None:
    key, offered = key_of(question, item), offer.value
    for fault in ("unit-wrong", "symbol-not-allowed"):
        if fault in offer.faults:
            return describe_fault(fault, item, offer)
    if not (key.has_size and offered.has_size):
        return None
    if _is_rounded_too_far(question, item, offered):
        return "This is the right answer rounded too far. Give at least three significant figures."
    if key.shape != offered.shape:
        return (
            f"The answer should be a vector of {len(key.shape)} components."
            if key.shape
            else "The answer is not a vector."
        )
    if amiss := dimension_fault(question, item, offer):
        assert item.dimensions is not None
        if amiss == "inconsistent":
            return "The dimensions are wrong: its terms cannot all be of one kind."
        return f"The dimensions are wrong: they should be those of {describe(item.dimensions)}."
    if missing := [name for name in _needed(question, item) if name not in symbols(offered.tree)]:
        return f"A symbol is missing: the answer should depend on `{'` and `'.join(missing)}`."
    pairs = zip(key.parts, offered.parts, strict=True) if key.shape else ()
    right = [str(n) for n, (ours, theirs) in enumerate(pairs, 1) if same_value(ours, theirs, item.tolerance)]
    return (
        f"Component{'s' * (len(right) > 1)} {' and '.join(right)} {'are' if len(right) > 1 else 'is'} right."
        if right
        else None
    )


def _is_rounded_too_far(question: Question, item: Item, offered: Value) -> bool:
    if offered.tree.op != "num":
        return False
    figure = (item.unit or NO_UNIT).from_si(offered.tree.value)
    return any(isclose(rough, figure) for rough in _rough_keys(question, item))


@per_question
def _rough_keys(question: Question, item: Item) -> list[float]:
    """The key to one and to two figures, in the item's unit."""
    key = key_of(question, item).tree
    if not (key.op == "num" and item.numeric and item.tolerance.relative > 1e-6):
        return []
    return [float(f"{(item.unit or NO_UNIT).from_si(key.value):.{figures}g}") for figures in (1, 2)]


@per_question
def _needed(question: Question, item: Item) -> list[str]:
    """The symbols that the right answer really depends on: some may cancel."""
    key = key_of(question, item)
    return [name for name in symbols(key.tree) if _depends_on(key, name)]


def _depends_on(value: Value, name: str) -> bool:
    points = value.space.points
    moved = {**points, name: points[name] * 0.987}
    changes = (
        abs(evaluate(part.tree, moved) - part.values) > 1e-6 * abs(part.values) for part in value.parts
    )
    return any(changed.mean() > 0.5 for changed in changes)


def dimension_fault(question: Question, item: Item, offer: Offer) -> str | None:
    """Whether a formula's dimensions are `inconsistent` or `wrong`; None if right or unknown."""
    if offer.carry is None or item.dimensions is None or not offer.value.has_size or item.numeric:
        return None
    if item.unit or item.spec.given or not symbols(offer.carry).keys() <= question.parameters.keys():
        return None
    if _rests_on_fixed_quantities(question, item):
        return None
    with suppress(MathsError):
        try:
            found = question.dimensions.of(offer.carry)
        except DimensionError:
            return "inconsistent"
        return None if found is None or same_dimensions(found, item.dimensions) else "wrong"
    return None


@per_question
def _rests_on_fixed_quantities(question: Question, item: Item) -> bool:
    """Where given values may stand in the answer, a bare figure can have any dimensions."""
    solver = question.solver
    fixed = (solver.upstream(item.step or "") & solver.values.keys()) - solver.space.domains.keys()
    return any(any(question.dimensions.of_name(name) or ()) for name in fixed)
