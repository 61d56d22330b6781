"""Every slip behind an item, worked out once and sorted by the size of the answer that it gives."""

import math
from bisect import bisect_left, bisect_right
from collections.abc import Iterable, Sequence
from contextlib import suppress
from typing import NamedTuple

from grader.bank.memo import remembered
from grader.bank.model import Item, Question
from grader.bank.solver import World, pinned
from grader.marking.changes import Change, changes_behind
from grader.marking.keys import key_of, world_for
from grader.marking.kinds import kind_of
from grader.marking.offers import PROBES, Value
from grader.maths.errors import MathsError
from grader.maths.tree import Node

_NEARBY = 2.0


class Slip(NamedTuple):
    """`formula` replaces `step`, and `value` is the item's answer then. The lower `cost`, the simpler."""

    tag: str
    step: str
    formula: Node
    text: str
    value: Value
    cost: int


class SlipTable:
    """The slips of a student who was right until now, simplest first."""

    def __init__(self, question: Question, item: Item, carried: tuple[str, ...]) -> None:
        world = question.solver.key.replacing({step: pinned(step) for step in carried})
        found: dict[Node, tuple[Change, Value]] = {}
        for change in changes_behind(question, item, carried):
            value = value_with(world, item, change.step, change.edit.formula)
            if value and value.tree != key_of(question, item).tree:
                found.setdefault(value.tree, (change, value))
        self.slips = [Slip(c.edit.tag, c.step, c.edit.formula, c.text, v, c.cost) for c, v in found.values()]
        changes = [change for change, _ in found.values()]
        # The slips in the item's own step whose effect depends on what is carried into it.
        self.sensitive = [
            place
            for place, change in enumerate(changes)
            if change.step == item.step and change.edit.inner and change.cost <= 2 and not change.final
        ]
        sizes = list(enumerate(_sizes(item, slip.value) for slip in self.slips))
        self._scaling = _by_probe([pair for pair in sizes if not changes[pair[0]].final])
        self._final = _by_probe([pair for pair in sizes if changes[pair[0]].final])

    def near(self, sizes: Sequence[float], scales: Sequence[float], share: float) -> set[int]:
        """The places of the slips that give these sizes at two probes or more.

        What is carried `scales` each slip, but for those in the finished formula.
        """
        once: set[int] = set()
        twice: set[int] = set()
        for probe, size in enumerate(sizes):
            places = self._final[probe].near(size, share)
            if scales[probe]:
                places += self._scaling[probe].near(size / scales[probe], share)
            if places:
                twice |= once.intersection(places)
                once.update(places)
        return twice

    def chance(self, place: int, share: float) -> float:
        """How much of the range around a slip's figure is covered by slips at least as simple."""
        found = self.slips[place]
        if not found.value.has_size:
            return 0
        size = found.value.probe[0]
        sizes = (slip.value.probe[0] for slip in self.slips if slip.cost <= found.cost)
        nearby = {
            round(math.log(other) / share / 2) for other in sizes if size / _NEARBY < other < size * _NEARBY
        }
        return len(nearby) * share / math.log(_NEARBY)


def slip_table(question: Question, item: Item, carried: tuple[str, ...]) -> SlipTable:
    return remembered(question, ("slips", item, carried), lambda: SlipTable(question, item, carried))


def value_with(world: World, item: Item, step: str, formula: Node) -> Value | None:
    """The item's answer with one step changed; None if it could explain nothing, or anything."""
    try:
        tree = world_for(item, world.replacing({step: formula})).step(item.step or "")
    except (MathsError, RecursionError):
        return None
    # An angle of many turns lands anywhere.
    usable = tree.op != "num" or 0 < abs(tree.value) < 2 * (item.modulo or math.inf)
    return Value(tree, world.solver.space) if usable else None


class _Column:
    """The slips' sizes at one probe, rising, with their places."""

    def __init__(self, pairs: Iterable[tuple[float, int]]) -> None:
        known = sorted(pair for pair in pairs if 0 < pair[0] < math.inf)
        self._sizes, self._places = [size for size, _ in known], [place for _, place in known]

    def near(self, size: float, share: float) -> list[int]:
        if not size > 0:
            return []
        start = bisect_left(self._sizes, size / (1 + share))
        return self._places[start : bisect_right(self._sizes, size / (1 - share), start)]


def _by_probe(rows: list[tuple[int, list[float]]]) -> list[_Column]:
    return [_Column((sizes[probe], place) for place, sizes in rows if sizes) for probe in range(PROBES)]


def _sizes(item: Item, value: Value) -> list[float]:
    with suppress(MathsError):
        return kind_of(item).size(item, value) or []
    return []
