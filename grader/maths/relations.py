"""Compares equations and inequalities by their solutions. None means that we cannot tell."""

from functools import reduce

import numpy as np

from grader.maths import numerical
from grader.maths.algebra import linear_parts, residual
from grader.maths.calculus import derivative
from grader.maths.errors import MathsError
from grader.maths.evaluate import Points, evaluate, holds
from grader.maths.functions import Values
from grader.maths.noise import bounded
from grader.maths.space import FEWEST_POINTS, Space
from grader.maths.tree import COMPARISONS, RELATIONS, Node, call, computed, div, symbols, walk
from grader.maths.values import Sampled, Tolerance, has_rounded_figures, rounding_slack, same_value

_COLUMNS = 12
_MOST_CROSSINGS = 6
_MOST_UNKNOWNS = 5
_NEAR = 1e-8
# Larger relations than any exam has would take too long to scan.
_MOST_NODES = 300


def same_relation(
    reference: Node, answer: Node, space: Space, tolerance: Tolerance, *, strictness: bool = True
) -> bool | None:
    """Without `strictness`, < and <= are alike."""
    ours, theirs = _comparisons(reference), _comparisons(answer)
    if not ours or not theirs:
        return False
    equations = [all(link.op == "=" for link in links) for links in (ours, theirs)]
    if equations[0] != equations[1]:
        return False
    if len(theirs) > _MOST_CROSSINGS or sum(1 for _ in walk(answer)) > _MOST_NODES or space.complex:
        return (
            None if len(ours) + len(theirs) > 2 or not equations[0] else _by_rearranging(ours, theirs, space)
        )
    if not equations[0]:
        return _same_inequality(reference, answer, space, tolerance, strictness)
    if any(node.op == "and" for tree in (reference, answer) for node in walk(tree)):
        found = [[_same_equation(residual(a), residual(b), space, tolerance) for b in theirs] for a in ours]
        paired = all(map(any, found)) and all(map(any, zip(*found, strict=True)))
        return True if paired and reference.op == answer.op == "and" else None
    left, right = (Node("mul", tuple(map(residual, links))) for links in (ours, theirs))
    return _same_equation(left, right, space, tolerance)


def _comparisons(node: Node) -> list[Node]:
    """The comparisons that a relation joins; none if any part of it is something else."""
    if node.op not in RELATIONS:
        return []
    if node.op in COMPARISONS:
        return [node]
    parts = [_comparisons(arg) for arg in node.args]
    return [link for part in parts for link in part] if all(parts) else []


def _by_rearranging(ours: list[Node], theirs: list[Node], space: Space) -> bool | None:
    return _same_when_solved(residual(ours[0]), residual(theirs[0]), space, Tolerance(1e-9))


def _same_when_solved(ours: Node, theirs: Node, space: Space, tolerance: Tolerance) -> bool | None:
    """The quick way, where both are linear in one symbol."""
    for name in list(symbols(ours))[:_MOST_UNKNOWNS]:
        our_line = linear_parts(ours, name)
        their_line = our_line and linear_parts(theirs, name)
        if not our_line or not their_line:
            continue
        solved = [
            Sampled(call("div", intercept, slope), space) for slope, intercept in (our_line, their_line)
        ]
        same = same_value(solved[0], solved[1], tolerance)
        # A factor that passes through zero brings solutions of its own.
        factor = np.atleast_1d(evaluate(div(our_line[0], their_line[0]), space.points))
        if same is False or (same and (space.complex or not ((factor > 0).any() and (factor < 0).any()))):
            return same
    return None


def _same_equation(ours: Node, theirs: Node, space: Space, tolerance: Tolerance) -> bool | None:
    if _always_holds(theirs, space):
        return _always_holds(ours, space)
    quick = _same_when_solved(ours, theirs, space, tolerance)
    if quick is not None:
        return quick
    if _is_multiple(ours, theirs, space):
        return True
    confirmed = 0
    for name in list(symbols(ours) | symbols(theirs))[:_MOST_UNKNOWNS]:
        line = _Line(space, name)
        for source, other in ((ours, theirs), (theirs, ours)):
            places, are_roots = line.roots(source)
            passed, failed = line.solves(other, places, tolerance, rounded=theirs)
            if (are_roots & failed & space.admits(line.at(places))).any():
                return False
            confirmed += (are_roots & passed).sum() * (source is ours)
    return True if confirmed >= FEWEST_POINTS else None


def _is_multiple(ours: Node, theirs: Node, space: Space) -> bool:
    ratios = np.atleast_1d(evaluate(div(theirs, ours), space.points))
    ratio = np.median(ratios[np.isfinite(ratios)][:9]) if np.isfinite(ratios).any() else 0
    if not ratio or np.iscomplexobj(ratio):
        return False
    scaled = Sampled(call("mul", ours, computed(ratio)), space)
    return bool(same_value(scaled, Sampled(theirs, space), Tolerance(1e-11)))


def _always_holds(gap: Node, space: Space) -> bool:
    value, error = bounded(gap, space.points)
    return bool(np.any(abs(value) <= 4 * error)) and not np.any(abs(value) > 4 * error)


def _same_inequality(
    reference: Node, answer: Node, space: Space, tolerance: Tolerance, strictness: bool
) -> bool | None:
    near = max(_NEAR, tolerance.relative, tolerance.rounding * has_rounded_figures(answer))
    gaps = [residual(link) for tree in (reference, answer) for link in _comparisons(tree)]
    names = list(symbols(reference))[: 1 if near > _NEAR else _MOST_UNKNOWNS]
    verdict = None
    for name in names:
        line = _Line(space, name)
        crossings = [line.crossings(gap) for gap in gaps]
        edges, are_roots = (np.concatenate(rows) for rows in zip(*crossings, strict=True))
        if space.domains[name].integer:
            probes, are_roots = [np.rint(edges) + step for step in (-1, 0, 1)], are_roots & False
        else:
            probes = [edges + side * 3 * near * (abs(edges) + 1e-9 * (edges == 0)) for side in (-1, 1)]
        inside = np.concatenate([line.grid, *probes])
        inside = np.where(space.admits(line.at(inside)), inside, np.nan)
        ours, theirs = (line.truth(tree, inside, near, on_edge=False) for tree in (reference, answer))
        if (abs(ours - theirs) == 1).any():
            return False
        if strictness:
            on_edges = np.where(are_roots & line.admits_around(edges, near), edges, np.nan)
            at_edges = [line.truth(tree, on_edges, near, on_edge=True) for tree in (reference, answer)]
            if (abs(at_edges[0] - at_edges[1]) == 1).any():
                return False
        if ((ours == 1) & (theirs == 1)).any() and (((ours == 0) & (theirs == 0)).any() or are_roots.any()):
            verdict = True
    return verdict


class _Line:
    """One symbol's whole domain, at a few sample points of the others."""

    def __init__(self, space: Space, name: str) -> None:
        self.space, self.name = space, name
        self.integer = space.domains[name].integer
        chosen = np.arange(_COLUMNS) * 3
        self.others = {other: values[chosen] for other, values in space.points.items()}
        self.grid = numerical.grid(*space.domains[name].ends(self.others), 1) + np.zeros(_COLUMNS)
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
        return numerical.crossings(lambda x: self.value(gap, x), points, values, _MOST_CROSSINGS, rank)

    def roots(self, gap: Node) -> tuple[Values, Values]:
        """Where `gap` crosses zero or, failing that, only touches it."""
        places, are_roots = self.crossings(gap)
        if are_roots.any() or self.name not in symbols(gap):
            return places, are_roots
        try:
            places, are_flat = self.crossings(derivative(gap, self.name))
        except MathsError:
            return places, are_roots
        return places, are_flat & np.isnan(self.clear_value(gap, places)) & np.isfinite(
            self.value(gap, places)
        )

    def solves(self, gap: Node, places: Values, tolerance: Tolerance, rounded: Node) -> tuple[Values, Values]:
        """Where `gap` is surely zero, and where surely not."""
        value, error = bounded(gap, self.at(places))
        step = max(_NEAR, tolerance.relative) * abs(places)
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
                value = np.where((sides <= 0) & np.isfinite(self.value(gap, places)), 0, value)
            else:
                # Where a side is undefined, as in sqrt(x) < 2 for negative x, the inequality is false.
                undefined = np.isnan(self.value(gap, places)) & (abs(places) < 1e6) & (abs(places) > 1e-6)
                return np.where(
                    undefined, 0, np.where((sides > 0) & ~np.isnan(value), holds(relation.op, value), np.nan)
                )
        return np.where(np.isnan(value), np.nan, holds(relation.op, value))
