"""Looks for one small change to the solver's steps that explains a wrong answer."""

import math
from collections.abc import Iterator, Mapping
from contextlib import suppress
from typing import NamedTuple

from grader.bank.model import Item, Question
from grader.marking.closing import world_for
from grader.marking.edits import Edit, rescalings, rewordings
from grader.marking.kinds import kind_of
from grader.marking.lines import lines_of, read_line
from grader.marking.offers import DoubtError, Offer, Value
from grader.maths.errors import MathsError, ReadError
from grader.maths.evaluate import quietly
from grader.maths.forms import precision
from grader.maths.tree import BINDERS, COMPARISONS, Node, symbols, walk
from grader.maths.units import Dimensions
from grader.maths.values import Tolerance

# The nearest edits are tried first, up to this many. Fewer where each needs an integral or a root.
_MOST_EDITS, _MOST_COSTLY_EDITS = 400, 120
# A figure is put down to a slip only if a figure picked at random nearby would seldom be.
_GREATEST_CHANCE = 0.07
_NEARBY = 2.0
# Allowed besides the last figure typed, for rounding along the way.
_CARRIED_ROUNDING = 0.0008
_PER_SECOND = (0.0, 0.0, -1.0, 0.0, 0.0, 0.0, 0.0)
_MOST_REMEMBERED = 4096


class Slip(NamedTuple):
    """`formula` replaces `step`, and `value` is the item's answer then. The lower `cost`, the simpler."""

    tag: str
    step: str
    formula: Node
    text: str
    value: Value
    cost: int


class _Change(NamedTuple):
    step: str
    edit: Edit
    text: str
    cost: int


@quietly
def slips_of(question: Question, item: Item) -> list[Slip]:
    """Every slip behind an item that gives it another answer, simplest first."""
    return _slips(question, item, {})


@quietly
def find_slip(question: Question, item: Item, answer: str) -> Slip | None:
    """The slip that explains an answer taken by itself."""
    with suppress(ReadError, MathsError, DoubtError, IndexError):
        reading = read_line(item, lines_of(answer)[-1].text)
        return explain(question, item, kind_of(item).offers(question, item, reading)[0], reading.tree, {})
    return None


def explain(
    question: Question, item: Item, offer: Offer, typed: Node, carried: Mapping[str, Node]
) -> Slip | None:
    """The simplest slip, on top of what is carried, that gives this answer."""
    if item.kind == "choice" or "unit-wrong" in offer.faults or offer.value.is_zero:
        return None
    kind, offered, tolerance = kind_of(item), offer.value, item.tolerance
    if item.numeric:
        tolerance = Tolerance(min(precision(typed) + _CARRIED_ROUNDING, 0.02))
    slips = _slips(question, item, carried)
    for slip in slips:
        with suppress(MathsError):
            arguments = (item, slip.value, offered, tolerance)
            if kind.might_match(*arguments) and kind.matches(*arguments):
                by_chance = item.numeric and _chance(slip, slips, tolerance.relative) > _GREATEST_CHANCE
                return None if by_chance else slip
    return None


def _chance(found: Slip, slips: list[Slip], share: float) -> float:
    """How much of the range around a figure is covered by slips at least as simple as the one found."""
    if not found.value.has_size:
        return 0
    size = found.value.probe[0]
    sizes = (slip.value.probe[0] for slip in slips if slip.cost <= found.cost)
    nearby = {
        round(math.log(other) / share / 2) for other in sizes if size / _NEARBY < other < size * _NEARBY
    }
    return len(nearby) * share / math.log(_NEARBY)


def _slips(question: Question, item: Item, carried: Mapping[str, Node]) -> list[Slip]:
    key = ("slips", item, tuple(carried))
    same_for_all = all(formula.op == "key" for formula in carried.values())
    found: list[Slip] | None = question.memo.get(key) if same_for_all else None
    if found is None:
        found = list(_work_out(question, item, carried))
        if same_for_all and len(question.memo) < _MOST_REMEMBERED:
            question.memo[key] = found
    return found


def _work_out(question: Question, item: Item, carried: Mapping[str, Node]) -> Iterator[Slip]:
    assert item.step is not None
    base, space = question.solver.key.replacing(carried), question.solver.space
    seen = set()
    with suppress(MathsError):
        seen.add(world_for(item, base).step(item.step))
    for change in _changes(question, item, tuple(carried)):
        try:
            tree = world_for(item, base.replacing({change.step: change.edit.formula})).step(item.step)
        except (MathsError, RecursionError):
            continue
        if tree not in seen and (tree.op != "num" or 0 < abs(tree.value) < math.inf):
            seen.add(tree)
            yield Slip(
                change.edit.tag,
                change.step,
                change.edit.formula,
                change.text,
                Value(tree, space),
                change.cost,
            )


def _changes(question: Question, item: Item, carried: tuple[str, ...]) -> list[_Change]:
    key = ("edits", item, carried)
    found: list[_Change] | None = question.memo.get(key)
    if found is None:
        found = sorted(_all_changes(question, item, carried), key=lambda change: change.cost)
        found = found[: _MOST_COSTLY_EDITS if _is_costly(question, item, carried) else _MOST_EDITS]
        if len(question.memo) < _MOST_REMEMBERED:
            question.memo[key] = found
    return found


def _is_costly(question: Question, item: Item, carried: tuple[str, ...]) -> bool:
    steps = question.solver.steps
    live = (steps[name] for name in question.solver.reached([item.step or ""], carried) if name in steps)
    return any(node.op in BINDERS for formula in live for node in walk(formula))


def _all_changes(question: Question, item: Item, carried: tuple[str, ...]) -> Iterator[_Change]:
    solver = question.solver
    answer = solver.key.step(item.step or "")
    if answer.op in ("and", "or", "set"):
        return
    for name, distance in solver.reached([item.step or ""], carried).items():
        if (
            name in carried
            or name not in solver.formulas
            or (name in solver.space.domains and not item.numeric)
        ):
            continue
        where = _place(question, name, distance)
        edits = [] if name not in solver.steps else list(_rewordings(question, item, name))
        usual = solver.key.step(name)
        if usual.op not in COMPARISONS and usual.op not in ("text", "and", "or"):
            edits += _rescalings(question, item, name, distance)
        for edit in edits:
            yield _Change(name, edit, f"This looks like {edit.what} {where}.", edit.rank + 2 * distance)


def _dimensions(question: Question, name: str) -> Dimensions | None:
    try:
        return question.dimensions.of_name(name)
    except MathsError:
        return None


def _rewordings(question: Question, item: Item, name: str) -> Iterator[Edit]:
    formula = question.solver.steps[name]
    visible = (other for other, parameter in question.parameters.items() if not parameter.spec.hidden)
    dimensions = {other: _dimensions(question, other) for other in (*symbols(formula), *visible)}
    return rewordings(formula, dimensions, in_symbols=not item.numeric)


def _rescalings(question: Question, item: Item, name: str, distance: int) -> list[Edit]:
    parameter = question.parameters.get(name)
    unit = parameter.unit if parameter else None
    rate = _dimensions(question, name) == _PER_SECOND
    angle = bool(unit and unit.radians and not rate)
    edits = rescalings(name, last=distance == 0, angle=angle, rate=rate)
    # A given value is misread in its unit, or as a diameter for a radius, but not otherwise.
    return [
        e
        for e in edits
        if not parameter or e.tag in ("angle-unit", "power-of-ten") or e.what.endswith("of 2")
    ]


def _place(question: Question, name: str, distance: int) -> str:
    if name in question.parameters:
        return f"in the value of `{name}`"
    if name.startswith("["):
        return f"in {name[1:-1]}" if distance else "in the last step"
    return f"in the step “{name.replace('_', ' ')}”"
