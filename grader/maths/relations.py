"""Compares equations and inequalities by their solutions. None means that we cannot tell."""

import numpy as np

from grader.maths.algebra import linear_parts, residual
from grader.maths.evaluate import evaluate
from grader.maths.functions import Values
from grader.maths.hazards import has_squared_sum
from grader.maths.landmarks import landmarks
from grader.maths.noise import bounded
from grader.maths.rounding import has_rounded_figures
from grader.maths.scanning import MOST_CROSSINGS, NEAR, Scan, scan_work
from grader.maths.space import FEWEST_POINTS, Space
from grader.maths.tree import COMPARISONS, RELATIONS, Node, call, computed, contains, div, size_of, symbols
from grader.maths.values import IDENTICAL, Sampled, Tolerance, same_value

_MOST_UNKNOWNS = 5
# Larger relations than any exam has would take too long to scan.
_MOST_NODES, _MOST_WORK = 300, 1500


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
    if len(theirs) > MOST_CROSSINGS or _is_too_large(answer) or space.complex:
        return (
            None if len(ours) + len(theirs) > 2 or not equations[0] else _by_rearranging(ours, theirs, space)
        )
    if not equations[0]:
        return _same_inequality(reference, answer, space, tolerance, strictness)
    if any(contains(tree, {"and"}) for tree in (reference, answer)):
        found = [[_same_equation(residual(a), residual(b), space, tolerance) for b in theirs] for a in ours]
        paired = all(map(any, found)) and all(map(any, zip(*found, strict=True)))
        return True if paired and reference.op == answer.op == "and" else None
    left, right = (Node("mul", tuple(map(residual, links))) for links in (ours, theirs))
    return _same_equation(left, right, space, tolerance)


def _is_too_large(answer: Node) -> bool:
    return size_of(answer) > _MOST_NODES or scan_work(answer) > _MOST_WORK


def _comparisons(node: Node) -> list[Node]:
    """The comparisons that a relation joins; none if any part of it is something else."""
    if node.op not in RELATIONS:
        return []
    if node.op in COMPARISONS:
        return [node]
    parts = [_comparisons(arg) for arg in node.args]
    return [link for part in parts for link in part] if all(parts) else []


def _by_rearranging(ours: list[Node], theirs: list[Node], space: Space) -> bool | None:
    return _same_when_solved(residual(ours[0]), residual(theirs[0]), space, IDENTICAL)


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
        may_vanish = ((factor > 0).any() and (factor < 0).any()) or has_squared_sum(their_line[0])
        if same is False or (same and (space.complex or not may_vanish)):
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
    confirmed, marks = 0, landmarks(ours, theirs)
    for name in list(symbols(ours) | symbols(theirs))[:_MOST_UNKNOWNS]:
        line = Scan(space, name, marks)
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
    near = max(NEAR, tolerance.relative, tolerance.rounding * has_rounded_figures(answer))
    gaps = [residual(link) for tree in (reference, answer) for link in _comparisons(tree)]
    names = list(symbols(reference))[: 1 if near > NEAR else _MOST_UNKNOWNS]
    verdict = None
    for name in names:
        line = Scan(space, name, landmarks(reference, answer))
        # Most differ somewhere on the grid, and finding the edges costs far more than this.
        on_grid = _truths(line, reference, answer, line.grid, near)
        if (abs(on_grid[0] - on_grid[1]) == 1).any():
            return False
        crossings = [line.roots(gap) for gap in gaps]
        edges, are_roots = (np.concatenate(rows) for rows in zip(*crossings, strict=True))
        if space.domains[name].integer:
            probes, are_roots = [np.rint(edges) + step for step in (-1, 0, 1)], are_roots & False
        else:
            probes = [edges + side * 3 * near * (abs(edges) + 1e-9 * (edges == 0)) for side in (-1, 1)]
        near_edges = _truths(line, reference, answer, np.concatenate(probes), near)
        ours, theirs = (np.concatenate(pair) for pair in zip(on_grid, near_edges, strict=True))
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


def _truths(line: Scan, reference: Node, answer: Node, places: Values, near: float) -> list[Values]:
    inside = np.where(line.space.admits(line.at(places)), places, np.nan)
    return [line.truth(tree, inside, near, on_edge=False) for tree in (reference, answer)]
