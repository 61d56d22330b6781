"""Decides whether two formulas have the same value. None means that we cannot tell."""

from typing import NamedTuple

import numpy as np

from grader.maths import numerical
from grader.maths.evaluate import Points, evaluate
from grader.maths.functions import Values
from grader.maths.noise import bounded
from grader.maths.space import FEWEST_POINTS, Space
from grader.maths.tree import BINDERS, Node, computed, rewrite, symbols, walk

_FLOAT_SLACK = 2e-13
_SMALLEST, _LARGEST = 1e-280, 1e280
_MOST_ROUNDED_FIGURES = 8


class Tolerance(NamedTuple):
    """How far an answer may be out. `rounding` is the share by which a rounded coefficient may be."""

    relative: float = 0.0
    absolute: float = 0.0
    rounding: float = 0.0


EXACT = Tolerance()


class Sampled:
    """A scalar tree and its values at a space's points: one value if it has no symbols."""

    __slots__ = ("_error", "space", "tree", "values")

    def __init__(self, tree: Node, space: Space) -> None:
        self.tree = tree
        self.space = space
        self.values: Values = evaluate(tree, space.points)
        self._error: Values = None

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
    size, gap = abs(reference.values), abs(answer.values - reference.values)
    allowed = _allowance(size, tolerance)
    close = gap <= allowed
    if tolerance.rounding and not close.all():
        allowed = np.maximum(allowed, rounding_slack(answer.tree, answer.space.points, tolerance.rounding))
        close = gap <= allowed
    exact = not (tolerance.relative or tolerance.absolute)
    agreed = close & ((allowed > _SMALLEST) & (size < _LARGEST))
    if agreed.all():
        if not (exact and _is_delicate(reference.tree, answer.tree)):
            return True
    elif gap.ndim:
        # Most wrong answers are wrong everywhere, so one point is enough to look at closely.
        index = int(agreed.argmin())
        point = reference.space.point(index)
        noise = bounded(reference.tree, point)[1] + bounded(answer.tree, point)[1]
        if gap[index] > (allowed[index] if allowed.ndim else allowed) + 4 * noise:
            return False
    return _look_closely(reference, answer, tolerance, np.atleast_1d(allowed))


def _look_closely(reference: Sampled, answer: Sampled, tolerance: Tolerance, allowed: Values) -> bool | None:
    ours, theirs, noise, allowed = np.broadcast_arrays(
        reference.values, answer.values, 4 * (reference.error + answer.error), allowed
    )
    gap, size = abs(theirs - ours), abs(ours)
    if (gap > allowed + noise).any():
        return False
    defined = np.isfinite(ours)
    agreed = defined & (gap <= allowed + noise) & (noise <= allowed + 30 * numerical.ACCURACY * size)
    agreed &= allowed > _SMALLEST
    enough = max(min(FEWEST_POINTS, len(gap)), defined.sum() // 2)
    unexplained = np.flatnonzero(defined & ~np.isfinite(theirs))
    delicate = not (tolerance.relative or tolerance.absolute) and _is_delicate(reference.tree, answer.tree)
    if agreed.sum() >= enough and not delicate and not len(unexplained):
        return True
    if any(node.op in BINDERS or node.op == "if" for node in walk(reference.tree)):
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
    allow_complex = space.complex or never_real or any(node.op == "i" for node in walk(trees))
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


def _is_delicate(*trees: Node) -> bool:
    """Whether a difference could hide below the last bit of a float, as in 1e20 + 1."""
    stack = list(trees)
    while stack:
        op, args, text, value = stack.pop()
        if args:
            stack += args
            if op in ("exp", "tanh", "cosh", "sinh", "factorial") and not symbols(args[0]):
                return True
            if (
                op == "pow"
                and args[0].op != "sym"
                and not symbols(args[1])
                and abs(evaluate(args[1], {})) > 4
            ):
                return True
        elif op == "num" and text and (len(text) > 7 or value > 1e5 or 0 < value < 1e-4):
            return True
    return False


def rounding_slack(tree: Node, points: Points, share: float) -> Values:
    """How far the value moves when any one rounded figure is out by `share`."""
    figures = list(_rounded_figures(tree, share).items())[:_MOST_ROUNDED_FIGURES]
    value, slack = figures and evaluate(tree, points), 0.0
    for figure, out_by in figures:
        nudged = _with_figure(tree, figure, computed(figure.value * (1 + out_by * 1.01)))
        slack = np.fmax(slack, abs(evaluate(nudged, points) - value))
    return slack


def has_rounded_figures(tree: Node) -> bool:
    return bool(_rounded_figures(tree, 0))


def _with_figure(tree: Node, old: Node, new: Node) -> Node:
    return rewrite(tree, lambda node: new if node == old else node)


def _rounded_figures(node: Node, share: float, *, in_exponent: bool = False) -> dict[Node, float]:
    if node.op == "num":
        digits = node.text.partition("e")[0]
        figures = len(digits.replace(".", "").strip("0"))
        if "." not in digits:
            return {node: share} if figures >= 3 else {}
        if in_exponent:  # 0.75 is exact there, and 0.33 is a third
            last_place = 10.0 ** -len(digits.partition(".")[2])
            return {} if round(node.value * 20, 9) % 1 == 0 else {node: last_place / 2 / node.value}
        return {node: share} if figures >= 2 else {}
    found: dict[Node, float] = {}
    for place, arg in enumerate(node.args):
        if arg.op == "sym" or (arg.op == "num" and len(arg.text) < 3):
            continue
        raised = node.op == "pow" and place == 1 and not symbols(arg)
        found |= _rounded_figures(arg, share, in_exponent=in_exponent or raised)
    return found
