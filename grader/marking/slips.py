"""Looks for one small change to the solver's steps that explains a wrong answer."""

import math
from collections.abc import Iterator, Mapping
from contextlib import suppress
from itertools import islice
from typing import NamedTuple

import numpy as np

from grader.bank.model import Item, Question
from grader.bank.solver import World, pinned
from grader.marking.changes import Change, changes_behind
from grader.marking.closing import key_of, remembered, world_for
from grader.marking.kinds import kind_of
from grader.marking.lines import lines_of, read_line
from grader.marking.offers import PROBES, DoubtError, Offer, Value
from grader.marking.trail import Carried
from grader.maths.errors import MathsError, ReadError
from grader.maths.evaluate import quietly
from grader.maths.forms import precision
from grader.maths.functions import Values
from grader.maths.rounding import has_rounded_figures
from grader.maths.tree import Node
from grader.maths.values import Tolerance

_MOST_COMPARISONS = 10
# A figure is put down to a slip only if a figure picked at random nearby would seldom be.
_GREATEST_CHANCE = 0.06
_NEARBY = 2.0
# Allowed besides the last figure typed, for rounding along the way.
_CARRIED_ROUNDING = 0.0006


class Slip(NamedTuple):
    """`formula` replaces `step`, and `value` is the item's answer then. The lower `cost`, the simpler."""

    tag: str
    step: str
    formula: Node
    text: str
    value: Value
    cost: int


class _Table(NamedTuple):
    """The slips of a student who was right until now. `sizes` has a row for each, nan where unknown."""

    slips: list[Slip]
    sizes: Values
    # The slips in the item's own step whose effect depends on what is carried into it.
    sensitive: list[int]
    # A column that is true for the slips in the finished formula, whose effect does not.
    final: Values


@quietly
def slips_of(question: Question, item: Item) -> list[Slip]:
    """Every slip behind an item that gives it another answer, simplest first."""
    return _table(question, item, ()).slips


@quietly
def find_slip(question: Question, item: Item, answer: str) -> Slip | None:
    """The slip that explains an answer taken by itself."""
    with suppress(ReadError, MathsError, DoubtError, IndexError):
        reading = read_line(item, lines_of(answer)[-1].text)
        return explain(question, item, kind_of(item).offers(question, item, reading)[0], reading.tree, {})
    return None


def explain(
    question: Question, item: Item, offer: Offer, typed: Node, carried: Mapping[str, Carried]
) -> Slip | None:
    """The simplest slip, on top of what is carried, that gives this answer."""
    if item.kind == "choice" or "unit-wrong" in offer.faults or offer.value.is_zero:
        return None
    kind, offered, tolerance = kind_of(item), offer.value, Tolerance(1e-7)
    if item.numeric:
        tolerance = Tolerance(min(precision(typed) + _CARRIED_ROUNDING, 0.02))
    elif has_rounded_figures(offered.tree):
        tolerance = tolerance._replace(rounding=item.tolerance.rounding)
    table = _table(question, item, tuple(carried))
    with suppress(MathsError):
        for index, slip in _candidates(question, item, table, offered, tolerance, carried):
            if kind.matches(item, slip.value, offered, tolerance):
                by_chance = item.numeric and _chance(table, index, tolerance.relative) > _GREATEST_CHANCE
                return None if by_chance else slip
    return None


def _candidates(
    question: Question,
    item: Item,
    table: _Table,
    offered: Value,
    tolerance: Tolerance,
    carried: Mapping[str, Carried],
) -> Iterator[tuple[int, Slip]]:
    """Most slips scale the answer by the same amount whatever is carried, so the table picks them out."""
    kind, sizes, world = kind_of(item), table.sizes, None
    if any(answer.formula.op != "key" for answer in carried.values()):
        world = question.solver.key.replacing({step: answer.formula for step, answer in carried.items()})
        followed = kind.size(item, Value(world_for(item, world).step(item.step or ""), offered.space))
        usual = kind.size(item, key_of(question, item))
        if followed and usual:
            sizes = np.where(table.final, sizes, sizes * np.divide(followed, usual))
    if (size := kind.size(item, offered)) is None:
        chosen = list(range(len(table.slips) if item.numeric else min(len(table.slips), _MOST_COMPARISONS)))
    else:
        share = tolerance.relative + 10 * tolerance.rounding + (0.01 if world else 1e-6)
        chosen = np.flatnonzero((abs(sizes - size) / sizes <= share).sum(1) >= 2).tolist()
    if not all(answer.correct for answer in carried.values()):
        chosen = sorted({*chosen, *table.sensitive})
    slips = ((index, table.slips[index]) for index in chosen)
    again = ((index, _on(world, item, slip) if world else slip) for index, slip in slips)
    likely = (
        (index, slip)
        for index, slip in again
        if slip and kind.might_match(item, slip.value, offered, tolerance)
    )
    return islice(likely, None if item.numeric else _MOST_COMPARISONS)


def _on(world: World, item: Item, slip: Slip) -> Slip | None:
    value = _value(world, item, slip.step, slip.formula)
    return slip._replace(value=value) if value else None


def _value(world: World, item: Item, step: str, formula: Node) -> Value | None:
    try:
        tree = world_for(item, world.replacing({step: formula})).step(item.step or "")
    except (MathsError, RecursionError):
        return None
    # An angle of many turns lands anywhere, and would explain anything.
    usable = tree.op != "num" or 0 < abs(tree.value) < 2 * (item.modulo or math.inf)
    return Value(tree, world.solver.space) if usable else None


def _chance(table: _Table, index: int, share: float) -> float:
    """How much of the range around a figure is covered by slips at least as simple as the one found."""
    found = table.slips[index]
    if not found.value.has_size:
        return 0
    size = found.value.probe[0]
    sizes = (slip.value.probe[0] for slip in table.slips if slip.cost <= found.cost)
    nearby = {
        round(math.log(other) / share / 2) for other in sizes if size / _NEARBY < other < size * _NEARBY
    }
    return len(nearby) * share / math.log(_NEARBY)


def _table(question: Question, item: Item, carried: tuple[str, ...]) -> _Table:
    return remembered(question, ("slips", item, carried), lambda: _tabulate(question, item, carried))


def _tabulate(question: Question, item: Item, carried: tuple[str, ...]) -> _Table:
    world = question.solver.key.replacing({step: pinned(step) for step in carried})
    found: dict[Node, tuple[Change, Value]] = {}
    for change in changes_behind(question, item, carried):
        value = _value(world, item, change.step, change.edit.formula)
        if value and value.tree != key_of(question, item).tree:
            found.setdefault(value.tree, (change, value))
    slips = [Slip(c.edit.tag, c.step, c.edit.formula, c.text, value, c.cost) for c, value in found.values()]
    sizes = [_size(item, slip.value) for slip in slips]
    sensitive = [
        n
        for n, (c, _) in enumerate(found.values())
        if c.step == item.step and c.edit.inner and c.cost <= 2 and not c.final
    ]
    final = np.array([change.final for change, _ in found.values()], dtype=bool)[:, None]
    return _Table(slips, np.array(sizes, dtype=float).reshape(-1, PROBES), sensitive, final)


def _size(item: Item, value: Value) -> list[float]:
    with suppress(MathsError):
        return kind_of(item).size(item, value) or [math.nan] * PROBES
    return [math.nan] * PROBES
