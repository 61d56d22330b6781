"""What is certain about a wrong answer that nothing explains."""

from math import isclose

from grader.bank.model import Item, Question
from grader.marking.closing import key_of
from grader.marking.offers import Offer, Value
from grader.marking.trail import dimension_fault
from grader.maths.dimensions import describe
from grader.maths.evaluate import evaluate
from grader.maths.tree import symbols
from grader.maths.units import readable
from grader.maths.values import same_value


def diagnose(question: Question, item: Item, offer: Offer) -> str | None:
    key, offered = key_of(question, item), offer.value
    if "unit-wrong" in offer.faults:
        wanted = f"a unit such as `{readable(item.unit.text)}`" if item.unit and item.unit.text else "no unit"
        return f"The unit is of the wrong kind: this answer needs {wanted}."
    if "symbol-not-allowed" in offer.faults:
        used = sorted(item.forbidden.intersection(symbols(offered.tree)) or item.forbidden)
        return f"The answer may not be given in terms of `{'`, `'.join(used)}`."
    if not (key.has_size and offered.has_size):
        return None
    if _is_rounded_too_far(item, key, offered):
        return "This is the right answer rounded too far. Give at least three significant figures."
    if key.shape != offered.shape:
        return (
            f"The answer should be a vector of {len(key.shape)} components."
            if key.shape
            else "The answer is not a vector."
        )
    if fault := dimension_fault(question, item, offer):
        assert item.dimensions is not None
        if fault == "inconsistent":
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


def _is_rounded_too_far(item: Item, key: Value, offered: Value) -> bool:
    if not (key.tree.op == offered.tree.op == "num" and item.numeric and item.tolerance.relative > 1e-6):
        return False
    ours, theirs = (
        item.unit.from_si(each.tree.value) if item.unit else each.tree.value for each in (key, offered)
    )
    return any(isclose(float(f"{ours:.{figures}g}"), theirs) for figures in (1, 2))


def _needed(question: Question, item: Item) -> list[str]:
    """The symbols that the right answer really depends on: some may cancel."""
    found: list[str] | None = question.memo.get(("needed", item))
    if found is None:
        key = key_of(question, item)
        found = question.memo["needed", item] = [name for name in symbols(key.tree) if depends_on(key, name)]
    return found


def depends_on(value: Value, name: str) -> bool:
    points = value.space.points
    moved = {**points, name: points[name] * 0.987}
    changes = (
        abs(evaluate(part.tree, moved) - part.values) > 1e-6 * abs(part.values) for part in value.parts
    )
    return any(changed.mean() > 0.5 for changed in changes)
