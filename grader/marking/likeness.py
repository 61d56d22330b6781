"""Whether two lines of working say the same. Floating point will do, since working can be long."""

import math
from collections.abc import Callable

import numpy as np

from grader.marking.offers import Value
from grader.marking.statements import Side
from grader.maths.algebra import residual, solve_exactly
from grader.maths.evaluate import evaluate
from grader.maths.rounding import has_rounded_figures
from grader.maths.space import Space
from grader.maths.tree import Node, symbols

_FIGURE_TOLERANCE = 0.015


def solves(new: Node, old: Node, space: Space) -> bool:
    """Whether one equation's solution, if it is plain, satisfies another, which may have more."""
    gap = residual(new)
    for name in symbols(gap):
        # A common factor, such as the w of `w x = w L`, is "solved" by zero, which shows nothing.
        if name in symbols(old) and (root := solve_exactly(gap, name, space.points.keys())) is not None:
            if not np.any(value := evaluate(root, space.points)):
                continue
            rough = has_rounded_figures(new) or has_rounded_figures(old) or len(symbols(gap)) == 1
            share = _FIGURE_TOLERANCE if rough else 1e-7
            below, above = (
                np.real(evaluate(residual(old), {**space.points, name: value * (1 + side * share)}))
                for side in (-1, 1)
            )
            return bool(np.sum(below * above <= 0) >= max(1, 0.8 * np.sum(np.isfinite(below * above))))
    return False


def same_values(one: Side, other: Side, value_of: Callable[[Node], Value]) -> bool:
    ours, theirs = value_of(one.tree), value_of(other.tree)
    if ours.shape != theirs.shape or not (ours.has_size and theirs.has_size):
        return False
    size = np.sqrt(sum(abs(part.values) ** 2 for part in ours.parts))
    if size.ndim or any(part.values.ndim for part in theirs.parts):
        share, scale = 0.01 if has_rounded_figures(one.tree) or has_rounded_figures(other.tree) else 1e-7, 1.0
    else:
        share, scale = _FIGURE_TOLERANCE + min(0.03, max(one.rounding, other.rounding)), 1.0
        # Working is often in mm or kN with the unit left unsaid.
        if (
            None in (one.dimensions, other.dimensions)
            and 0 < theirs.probe[0] < math.inf
            and 0 < size < math.inf
        ):
            scale = 1000.0 ** max(-3, min(3, round(math.log(size, 1000) - math.log(theirs.probe[0], 1000))))
    error = np.sqrt(
        sum(abs(a.values - scale * b.values) ** 2 for a, b in zip(ours.parts, theirs.parts, strict=True))
    )
    return bool(np.sum(error <= share * size) >= max(1, 0.8 * np.sum(np.isfinite(size + 0 * error))))
