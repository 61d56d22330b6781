"""The value of a tree at sample points, in floating point. Call it inside `quietly`."""

import math
from collections.abc import Callable, Mapping
from functools import lru_cache
from typing import ParamSpec, TypeVar

import numpy as np

from grader.maths import numerical
from grader.maths.errors import MathsError
from grader.maths.functions import FUNCTIONS, Values, raise_to
from grader.maths.tree import BINDERS, COMPARISONS, Node

Points = Mapping[str, Values]
NAN = np.float64("nan")

_P = ParamSpec("_P")
_R = TypeVar("_R")


def quietly(function: Callable[_P, _R]) -> Callable[_P, _R]:
    """Overflow and domain errors are results here, not warnings."""
    return np.errstate(all="ignore")(function)


def evaluate(node: Node, points: Points) -> Values:
    op, args = node.op, node.args
    if op == "sym":
        return points[node.text]
    if op == "num" or op == "const":
        return node.value
    if op == "mul":
        total = None
        for arg in args:
            # Most factors are leaves, and a call costs as much as the product.
            if arg.op == "sym":
                factor = points[arg.text]
            else:
                factor = arg.value if arg.op == "num" else evaluate(arg, points)
            total = factor if total is None else total * factor
        return total
    if op == "div":
        return evaluate(args[0], points) / evaluate(args[1], points)
    if op == "add":
        total = evaluate(args[0], points)
        for arg in args[1:]:
            total = total + evaluate(arg, points)
        return total
    if op == "pow":
        return raise_to(evaluate(args[0], points), evaluate(args[1], points))
    if op == "neg":
        return -evaluate(args[0], points)
    if op == "i":
        return np.complex128(1j)
    if op in BINDERS:
        found = _bound(node, _Place(points))
        # With no symbol in it, it is one value however many points there are.
        return found.flat[0] if found.size == 1 else found
    return apply(op, [evaluate(arg, points) for arg in args])


def apply(op: str, args: list[Values]) -> Values:
    """A function or a condition. A condition is 1 or 0, or nan if it cannot be told."""
    if op in FUNCTIONS:
        try:
            return FUNCTIONS[op](*args)
        except TypeError:  # a real function of a complex number
            return abs(args[0]) * NAN
    if op in COMPARISONS:
        left, right = args
        if isinstance(left, float) and isinstance(right, float) and not math.isnan(left - right):
            return np.float64(holds(op, 0 if abs(left - right) < 1e-11 * abs(left) else float(left - right)))
        gap = np.real(left - right)
        gap = np.where(abs(gap) < 1e-11 * abs(left), 0, gap)
        return np.where(np.isnan(gap), NAN, holds(op, gap))[()]
    if op in ("and", "or"):
        return FUNCTIONS["min" if op == "and" else "max"](*args)
    if op == "if":
        return np.where(np.isnan(args[0]), NAN, np.where(args[0], args[1], args[2]))[()]
    raise MathsError(f"a {op} cannot stand where a number should")


def holds(comparison: str, gap: Values) -> Values:
    """Whether a comparison holds, given its left side less its right."""
    below = (gap < 0) & (comparison in ("<", "<=", "!="))
    above = (gap > 0) & (comparison in (">", ">=", "!="))
    return below | above | ((gap == 0) & (comparison in ("=", "<=", ">=")))


class _Place:
    """Points that can be hashed, by identity. They must not be changed afterwards."""

    def __init__(self, points: Points) -> None:
        self.points = points

    def __hash__(self) -> int:
        return id(self.points)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, _Place) and other.points is self.points


# An answer may use a symbol hundreds of times, and the symbol may stand for a root.
@lru_cache(maxsize=16)
def _bound(node: Node, place: _Place) -> Values:
    (body, *bounds), points = node.args, place.points
    ends = [evaluate(bound, points) for bound in bounds]
    axes = max(map(np.ndim, [*points.values(), *ends]))

    def f(x: Values) -> Values:
        return evaluate(body, {**points, node.text: x})

    if node.op == "limit":
        return numerical.limit(f, ends[0], axes)
    method = numerical.integral if node.op == "integrate" else numerical.first_root
    return method(f, ends[0], ends[1], axes)
