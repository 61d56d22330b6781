"""Decides whether two formulas have the same value. None means that we cannot tell."""

from typing import NamedTuple

import numpy as np

from grader.maths import numerical
from grader.maths.evaluate import evaluate
from grader.maths.functions import Values
from grader.maths.hazards import hazards
from grader.maths.landmarks import close_scan
from grader.maths.noise import bounded
from grader.maths.rounding import rounded_figures, rounding_slack
from grader.maths.space import FEWEST_POINTS, Space
from grader.maths.tree import Node, contains, is_elementary, is_numerical, size_of, symbols

_FLOAT_SLACK = 2e-13
_SMALLEST, _LARGEST = 1e-280, 1e280
# An array compares with these in half the time.
_FLOOR, _CEILING = np.array(_SMALLEST), np.array(_LARGEST)
_MOST_NODES_SCANNED, _MOST_SYMBOLS_SCANNED = 200, 4


class Tolerance(NamedTuple):
    """How far an answer may be out. `rounding` is the share by which a rounded coefficient may be."""

    relative: float = 0.0
    absolute: float = 0.0
    rounding: float = 0.0


# For values that differ only as floats do.
IDENTICAL = Tolerance(1e-9)


class Sampled:
    """A scalar tree and its values at a space's points: one value if it has no symbols."""

    __slots__ = ("_error", "_errors_at", "first", "space", "tree", "values")

    def __init__(self, tree: Node, space: Space) -> None:
        self.tree = tree
        self.space = space
        self.values: Values = evaluate(tree, space.points)
        self.first: Values = self.values[0] if self.values.ndim else self.values
        self._error: Values = None
        self._errors_at: dict[int, Values] = {}

    def error_at(self, index: int) -> Values:
        if index not in self._errors_at:
            self._errors_at[index] = bounded(self.tree, self.space.point(index))[1]
        return self._errors_at[index]

    @property
    def error(self) -> Values:
        if self._error is None:
            self._error = bounded(self.tree, self.space.points)[1]
        return self._error


def same_figure(reference: float, answer: float, tolerance: Tolerance) -> bool:
    """For two floats that are all there is to know."""
    return bool(abs(answer - reference) <= _allowance(abs(reference), tolerance) < _LARGEST)


def _allowance(size: Values, tolerance: Tolerance) -> Values:
    allowed = size * (tolerance.relative * (1 + 1e-12) + _FLOAT_SLACK)
    return allowed + tolerance.absolute * (1 + 1e-12) if tolerance.absolute else allowed


def same_value(reference: Sampled, answer: Sampled, tolerance: Tolerance) -> bool | None:
    if _plainly_differ(reference, answer, tolerance):
        return False
    size, gap = abs(reference.values), abs(answer.values - reference.values)
    allowed = _allowance(size, tolerance)
    close = gap <= allowed
    # No rounding puts an answer out by half almost everywhere.
    if (
        tolerance.rounding
        and np.count_nonzero(close) < close.size
        and np.count_nonzero(gap < size / 2) * 4 >= close.size
    ):
        allowed = np.maximum(allowed, rounding_slack(answer.tree, answer.space.points, tolerance.rounding))
        close = gap <= allowed
    agreed = close & (allowed > _FLOOR) & (size < _CEILING)
    everywhere = np.count_nonzero(agreed) == agreed.size
    # One mild point that disagrees is usually enough to look at closely.
    if not everywhere and gap.ndim and (index := int(agreed.argmin())) < FEWEST_POINTS:
        noise = reference.error_at(index) + answer.error_at(index)
        if gap[index] > (allowed[index] if allowed.ndim else allowed) + 4 * noise:
            return False
    delicate, corner = hazards(reference.tree, answer.tree)
    delicate = delicate and not (tolerance.relative or tolerance.absolute)
    same = (everywhere and not delicate) or _look_closely(
        reference, answer, tolerance, np.atleast_1d(allowed), delicate
    )
    return (
        not _differ_between_points(reference, answer, tolerance)
        if same and corner and reference.space.points
        else same
    )


def _plainly_differ(reference: Sampled, answer: Sampled, tolerance: Tolerance) -> bool:
    """Whether the first point is further out than any rounding could put it, as in most wrong answers."""
    ours, theirs, share = reference.first, answer.first, tolerance.rounding
    excess = abs(theirs - ours) - _allowance(abs(ours), tolerance)
    if not excess > 4 * share * abs(ours):
        return False
    rounded = rounded_figures(answer.tree, share) if share else {}
    _, error = bounded(answer.tree, answer.space.point(0), rounded)
    return bool(excess > 4 * (reference.error_at(0) + error))


def _differ_between_points(reference: Sampled, answer: Sampled, tolerance: Tolerance) -> bool:
    """Two formulas with corners can part company in a window that holds none of the usual points."""
    space, trees = reference.space, (reference.tree, answer.tree)
    if space.complex or size_of(*trees) > _MOST_NODES_SCANNED or any(map(is_numerical, trees)):
        return False
    scan = close_scan(*trees)
    for name in list(symbols(Node("list", trees)))[:_MOST_SYMBOLS_SCANNED]:
        points = {**space.point(0), name: np.rint(scan) if space.domains[name].integer else scan}
        (ours, our_error), (theirs, their_error) = (bounded(tree, points) for tree in trees)
        allowed = _allowance(abs(ours), tolerance) + 4 * (our_error + their_error)
        if tolerance.rounding:
            allowed = allowed + rounding_slack(answer.tree, points, tolerance.rounding)
        if np.any((abs(theirs - ours) > allowed) & space.admits(points)):
            return True
    return False


def _look_closely(
    reference: Sampled, answer: Sampled, tolerance: Tolerance, allowed: Values, delicate: bool
) -> bool | None:
    ours, theirs, noise = reference.values, answer.values, 4 * (reference.error + answer.error)
    if not np.shape(ours) == np.shape(theirs) == np.shape(noise) == allowed.shape:
        ours, theirs, noise, allowed = np.broadcast_arrays(ours, theirs, noise, allowed)
    gap, size = abs(theirs - ours), abs(ours)
    if (gap > allowed + noise).any():
        return False
    defined = np.isfinite(ours)
    agreed = defined & (gap <= allowed + noise) & (noise <= allowed + 30 * numerical.ACCURACY * size)
    agreed &= allowed > _SMALLEST
    enough = max(min(FEWEST_POINTS, len(gap)), defined.sum() // 2)
    unexplained = np.flatnonzero(defined & ~np.isfinite(theirs))
    if agreed.sum() >= enough and not delicate and not len(unexplained):
        return True
    if not is_elementary(reference.tree):
        return _without_mpmath(ours, theirs, noise, agreed.sum() >= enough)
    # A spread of the points, the mildest first, keeps the cost down.
    doubtful = np.flatnonzero(~agreed | delicate)
    spread = [*doubtful[::4], *doubtful[2::4], *doubtful[1::2]] if delicate or agreed.sum() < enough else []
    trusted = 0 if delicate else int(agreed.sum())
    return _settle(reference, answer, tolerance, [*unexplained[:4], *spread], trusted, len(gap))


def _without_mpmath(ours: Values, theirs: Values, noise: Values, agreed: bool) -> bool | None:
    if (np.isfinite(ours) & np.isnan(theirs)).any():
        return False
    both_vanish = (ours == 0) & (abs(theirs) <= noise) & (noise < 1e-9)
    return True if agreed or both_vanish.sum() >= min(FEWEST_POINTS, len(ours)) else None


def _settle(
    reference: Sampled, answer: Sampled, tolerance: Tolerance, indices: list[int], trusted: int, points: int
) -> bool | None:
    from grader.maths.precise import Outcome, Settler  # mpmath is slow to import and seldom needed

    space, trees = reference.space, Node("list", (reference.tree, answer.tree))
    never_real = not np.isfinite(reference.values).any() and bool(np.isnan(reference.values).all())
    allow_complex = space.complex or never_real or contains(trees, {"i"})
    settler = Settler(reference.tree, answer.tree, allow_complex=allow_complex)
    needed, names, infinite = min(FEWEST_POINTS, points), symbols(trees), 0
    for tried, index in enumerate(dict.fromkeys(indices)):
        if tried >= 2 * FEWEST_POINTS and max(trusted, infinite) >= needed:
            break
        point = {name: space.points[name][index].item() for name in names}
        outcome = settler.settle(point, tolerance.relative * (1 + 1e-12), tolerance.absolute * (1 + 1e-12))
        if outcome in (Outcome.DIFFERENT, Outcome.ANSWER_UNDEFINED):
            return False
        trusted += outcome is Outcome.SAME
        infinite += outcome is Outcome.ANSWER_INFINITE
    if trusted >= needed:
        return True
    return False if infinite >= needed and not trusted else None
