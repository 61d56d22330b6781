"""The answers that an item would have under each account of what the student did."""

from collections.abc import Iterator, Mapping, Sequence
from itertools import combinations
from typing import NamedTuple

from grader.bank.memo import remembered
from grader.bank.model import Item, Mistake, Question, Replacement
from grader.bank.solver import World
from grader.marking.keys import world_for
from grader.marking.offers import Value
from grader.maths.errors import MathsError
from grader.maths.tree import Node, symbol, symbols
from grader.maths.values import Tolerance

# Pairs of mistakes give many values, so a figure must be this near one to be put down to it.
_PAIR_TOLERANCE = 0.01


class Scenario(NamedTuple):
    """Any of `values` fits it, and so does anything between `bounds`. The first is the item's own step."""

    mistakes: tuple[Mistake, ...]
    values: tuple[Value, ...]
    tolerance: Tolerance
    bounds: tuple[float, float] | None = None
    # How many steps before the item the nearest mistake lies.
    distance: int = 0

    def holds(self, figure: float) -> bool:
        """Whether it lies between the bounds."""
        assert self.bounds is not None
        low, high = self.bounds
        return bool(low - 1e-12 * abs(low) <= figure <= high + 1e-12 * abs(high))


class _Way(NamedTuple):
    mistake: Mistake
    replacement: Replacement
    distance: int


def roots(item: Item) -> list[str]:
    """The steps that an item's accepted answers start from."""
    assert item.step is not None
    others = (name for formula in (*item.accept, *item.follow, *item.between) for name in symbols(formula))
    return [item.step, *others]


def right_scenarios(
    question: Question, item: Item, carried: Replacement, *, follow: bool = False
) -> Iterator[Scenario]:
    """The key and each other right method, on top of what is carried."""
    if not (question.alternatives or item.accept or item.follow or item.between):
        yield Scenario(
            (), _values(_world(question, item, (carried,)), (symbol(item.step or ""),)), item.tolerance
        )
        return
    reached = question.solver.reached(roots(item), carried)
    formulas = (*item.accept, *item.follow) if follow else item.accept
    for alternative in ({}, *_alternatives(question, reached, carried)):
        world = _world(question, item, (alternative, carried))
        bounds = [value.tree for value in _values(world, item.between)]
        numbers = [float(bound.value) for bound in bounds if bound.op == "num"]
        limits = (min(numbers), max(numbers)) if len(numbers) == 2 else None
        yield Scenario((), _values(world, (symbol(item.step or ""), *formulas)), item.tolerance, limits)


def mistaken_scenarios(
    question: Question, item: Item, carried: Replacement, charged: Sequence[Mistake] = ()
) -> Iterator[Scenario]:
    """Each listed mistake, then each pair. With `charged`, all of those with at most one more instead."""
    key = ("accounts", item, tuple(carried), tuple(charged))
    for group, alternative in remembered(
        question, key, lambda: list(_groups(question, item, carried, charged))
    ):
        yield _scenario(question, item, group, alternative, carried)


def _groups(
    question: Question, item: Item, carried: Replacement, charged: Sequence[Mistake]
) -> Iterator[tuple[Sequence[_Way], Replacement]]:
    reached = question.solver.reached([item.step or ""], carried)
    ways = _ways(question, item, reached, carried)
    if charged:
        known = tuple({way.mistake: way for way in reversed(ways) if way.mistake in charged}.values())
        groups = (
            [known, *((*known, way) for way in ways if way.mistake not in charged)] if len(known) > 1 else []
        )
    else:
        groups = [*((way,) for way in ways), *combinations(ways, 2)]
    alternatives = _alternatives(question, reached, carried)
    for group in groups:
        if all(_compatible(first, second) for first, second in combinations(group, 2)):
            for alternative in ({}, *alternatives) if len(group) == 1 else ({},):
                if alternative.keys().isdisjoint(group[0].replacement) or _builds_on_usual(
                    group[0], alternative
                ):
                    yield group, alternative


def _scenario(
    question: Question, item: Item, group: Sequence[_Way], alternative: Replacement, carried: Replacement
) -> Scenario:
    # A mistake that builds on a step's usual value goes on top of one that replaces it outright.
    ordered = sorted(group, key=lambda way: _builds_on_usual(way, way.replacement))
    world = _world(question, item, (alternative, *(way.replacement for way in ordered), carried))
    instead = [way.mistake.instead[item.id] for way in group if not way.replacement]
    relative = min(way.mistake.tolerance or item.tolerance.relative for way in group)
    if not item.between:
        relative = min(relative, item.tolerance.relative)
    tolerance = item.tolerance._replace(
        relative=min(relative, _PAIR_TOLERANCE) if len(group) > 1 else relative
    )
    values = _values(world, instead or (symbol(item.step or ""), *(item.follow if carried else ())))
    return Scenario(
        tuple(way.mistake for way in group), values, tolerance, None, min(way.distance for way in group)
    )


def _ways(question: Question, item: Item, reached: Mapping[str, int], carried: Replacement) -> list[_Way]:
    ways = []
    for mistake in question.mistakes.values():
        if item.id in mistake.instead:
            ways.append(_Way(mistake, {}, -1))
        for replacement in mistake.ways if mistake.shows_on(item.id) else ():
            if distances := [
                reached[name] for name in replacement if name in reached and name not in carried
            ]:
                ways.append(_Way(mistake, replacement, min(distances)))
    return ways


def _alternatives(question: Question, reached: Mapping[str, int], carried: Replacement) -> list[Replacement]:
    live = reached.keys() - carried.keys() if question.alternatives else set()
    return [steps for steps in question.alternatives.values() if not live.isdisjoint(steps)]


def _builds_on_usual(way: _Way, other: Replacement) -> bool:
    return all(name in symbols(formula) for name, formula in way.replacement.items() if name in other)


def _compatible(first: _Way, second: _Way) -> bool:
    one, other = first.mistake, second.mistake
    if one is other or one.id in other.spec.excludes or other.id in one.spec.excludes:
        return False
    if not first.replacement and not second.replacement:
        return False
    return _builds_on_usual(first, second.replacement) or _builds_on_usual(second, first.replacement)


def _world(question: Question, item: Item, replacements: Sequence[Replacement]) -> World:
    world = question.solver.key
    for replacement in filter(None, replacements):
        world = world.replacing(replacement)
    return world_for(item, world)


def _values(world: World, formulas: Sequence[Node]) -> tuple[Value, ...]:
    values = []
    for formula in formulas:
        try:
            values.append(Value(world.resolve(formula), world.solver.space))
        except (MathsError, RecursionError):  # under a mistake or a carried answer, a step may mean nothing
            continue
    return tuple(values)
