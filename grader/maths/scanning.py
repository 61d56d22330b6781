"""Finds where the sides of a relation meet, and where it holds, as one symbol moves."""

from contextlib import suppress
from functools import reduce

import numpy as np

from grader.maths import numerical
from grader.maths.algebra import linear_parts, residual
from grader.maths.calculus import derivative
from grader.maths.errors import MathsError
from grader.maths.evaluate import Points, evaluate, holds
from grader.maths.functions import Values
from grader.maths.noise import bounded
from grader.maths.rounding import rounding_slack
from grader.maths.space import Space
from grader.maths.tree import COMPARISONS, RELATIONS, Node, symbols
from grader.maths.values import Tolerance

_COLUMNS = 12
MOST_CROSSINGS = 6
# How near a root counts as on it.
NEAR = 1e-8
_LINEAR = RELATIONS | {"add", "neg"}
_FUNCTION_WORK = 5
_WORK = dict.fromkeys((*_LINEAR, "mul", "div"), 1) | {"factorial": 300}


def scan_work(relation: Node) -> int:
    """What scanning it costs. Its derivative repeats a part for each product or function above that."""
    work, waiting = 0, [(relation, 1)]
    for node, copies in waiting:
        work += copies * (_WORK.get(node.op, _FUNCTION_WORK) if node.args else 1)
        more = 0 if node.op in _LINEAR else max(1, (len(node.args) - 1).bit_length())
        waiting += [(arg, copies + more) for arg in node.args]
    return work


class Scan:
    """One symbol's whole domain, at a few sample points of the others."""

    def __init__(self, space: Space, name: str, marks: Values) -> None:
        self.space, self.name = space, name
        self.integer = space.domains[name].integer
        chosen = np.arange(_COLUMNS) * 3
        self.others = {other: values[chosen] for other, values in space.points.items()}
        self.grid = numerical.grid(*space.domains[name].ends(self.others), 1) + np.zeros(_COLUMNS)
        self.marks = marks[:, None] + np.zeros(_COLUMNS)
        # Just off each mark, so that roots which lie close together are told apart.
        nearby = np.clip(self.marks * (1 + 1e-7), self.grid[0], self.grid[-1])
        self.grid = np.sort(np.concatenate([self.grid, nearby]), axis=0)
        if self.integer:
            self.grid = np.rint(self.grid)

    def at(self, places: Values) -> Points:
        return {**self.others, self.name: places}

    def admits_around(self, places: Values, near: float) -> Values:
        """An edge that is also the domain's edge says nothing of strictness."""
        step = 3 * near * abs(places) + 1e-40
        return self.space.admits(self.at(places - step)) & self.space.admits(self.at(places + step))

    def value(self, gap: Node, places: Values) -> Values:
        return np.real(evaluate(gap, self.at(places))) + 0 * places

    def clear_value(self, gap: Node, places: Values) -> Values:
        """The value, or nan where rounding could have changed its sign."""
        value, error = bounded(gap, self.at(places))
        exactly_zero = self.integer & (value == 0) & (abs(places) < 1e6)
        return np.where((abs(value) > 4 * error) | exactly_zero, np.real(value) + 0 * places, np.nan)

    def crossings(self, gap: Node) -> tuple[Values, Values]:
        # Points lost in rounding take the last clear value, so that a crossing among them is still seen.
        values = self.clear_value(gap, self.grid)
        known = ~np.isnan(values) | np.isnan(self.value(gap, self.grid))
        rows = np.maximum.accumulate(np.where(known, np.arange(len(values))[:, None], 0))
        points, values = np.take_along_axis(self.grid, rows, 0), np.take_along_axis(values, rows, 0)
        rank = np.log10(abs(points) + 0.1)
        return numerical.crossings(lambda x: self.value(gap, x), points, values, MOST_CROSSINGS, rank)

    def roots(self, gap: Node) -> tuple[Values, Values]:
        """Where `gap` changes sign or touches zero, and which of those places are roots rather than poles."""
        places, are_roots = self.crossings(gap)
        if self.name not in symbols(gap) or linear_parts(gap, self.name):
            return places, are_roots
        turns = self.marks
        with suppress(MathsError):
            turns = np.concatenate([turns, self.crossings(derivative(gap, self.name))[0]])
        value, error = bounded(gap, self.at(turns))
        clear_nearby = np.isfinite(self.clear_value(gap, turns + 1e-4 * abs(turns) + 1e-9))
        touches = (
            (abs(value) <= 4 * error) & np.isfinite(error) & clear_nearby & self.space.admits(self.at(turns))
        )
        kept = touches.any(axis=1)
        touching = np.where(touches, turns, np.nan)[kept]
        return np.concatenate([places, touching]), np.concatenate([are_roots, touches[kept]])

    def solves(self, gap: Node, places: Values, tolerance: Tolerance, rounded: Node) -> tuple[Values, Values]:
        """Where `gap` is surely zero, and where surely not."""
        value, error = bounded(gap, self.at(places))
        step = max(NEAR, tolerance.relative) * abs(places)
        if tolerance.rounding:
            slope = (self.value(rounded, places * (1 + 1e-6)) - self.value(rounded, places)) / (1e-6 * places)
            moved = rounding_slack(rounded, self.at(places), tolerance.rounding) / abs(slope)
            step = np.fmax(step, np.minimum(moved, 0.05 * abs(places)))
        swing = np.fmax(*(abs(self.value(gap, places + side * step) - value) for side in (-1, 1)))
        passed = abs(value) <= 4 * error + 1.01 * np.nan_to_num(swing)
        undefined = np.isnan(value) & (abs(places) > 1e-6) & (abs(places) < 1e6)
        return passed & np.isfinite(error), (~passed & np.isfinite(error)) | undefined

    def truth(self, relation: Node, places: Values, near: float, *, on_edge: bool) -> Values:
        """1, 0, or nan where it cannot be told. Within `near` of an edge counts as on it."""
        if relation.op not in COMPARISONS:
            parts = [self.truth(arg, places, near, on_edge=on_edge) for arg in relation.args]
            return reduce(np.minimum if relation.op == "and" else np.maximum, parts)
        gap = residual(relation)
        value = self.clear_value(gap, places)
        if not self.integer:
            step = near * abs(places) + 1e-40
            sides = np.sign(self.value(gap, places - step)) * np.sign(self.value(gap, places + step))
            if on_edge:
                value = np.where(
                    ((sides <= 0) | np.isnan(value)) & np.isfinite(self.value(gap, places)), 0, value
                )
            else:
                # Where a side is undefined, as in sqrt(x) < 2 for negative x, the inequality is false.
                undefined = np.isnan(self.value(gap, places)) & (abs(places) < 1e6) & (abs(places) > 1e-6)
                return np.where(
                    undefined, 0, np.where((sides > 0) & ~np.isnan(value), holds(relation.op, value), np.nan)
                )
        return np.where(np.isnan(value), np.nan, holds(relation.op, value))
