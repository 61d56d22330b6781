"""A value together with a bound on its rounding error, so that cancellation is not taken for a difference."""

from collections.abc import Mapping

import numpy as np

from grader.maths import numerical
from grader.maths.evaluate import Points, apply, evaluate
from grader.maths.functions import TRIGONOMETRIC, Values, raise_to
from grader.maths.tree import BINDERS, Node

_EPSILON = 4e-16
# What underflow can lose.
_TINY = 1e-300
_NONE: Mapping[str, float] = {}


def bounded(node: Node, points: Points, rounded: Mapping[str, float] = _NONE) -> tuple[Values, Values]:
    """The value and its absolute error. An error of nan or inf means that the value says nothing.

    `rounded` gives the share by which some typed figures may be out.
    """
    op, args = node.op, node.args
    if op == "sym":
        return points[node.text], 0.0
    if op == "num" or op == "const":
        value, text = node.value, node.text
        return value, rounded.get(text, _EPSILON) * abs(value) + (_TINY if len(text) > 4 else 0)
    if not args or op in BINDERS:
        value = evaluate(node, points)
        return value, numerical.ACCURACY * abs(value) if args else 0.0
    value, error = bounded(args[0], points, rounded)
    if op == "neg":
        return -value, error
    if op == "add":
        for arg in args[1:]:
            term, term_error = bounded(arg, points, rounded)
            value = value + term
            error = error + term_error + _EPSILON * abs(value)
        return value, error
    if op == "mul":
        for arg in args[1:]:
            if arg.op == "sym":
                factor = points[arg.text]
                error = error * abs(factor) + _TINY
            else:
                factor, factor_error = bounded(arg, points, rounded)
                error = error * (abs(factor) + factor_error) + factor_error * abs(value) + _TINY
            value = value * factor
        return value, error + len(args) * _EPSILON * abs(value)
    if op == "div":
        bottom, bottom_error = bounded(args[1], points, rounded)
        value, room = value / bottom, abs(bottom) - bottom_error
        size = abs(value)
        # No room means that the divisor may be zero; an infinite one has overflowed.
        if not (isinstance(room, float) and 0 < room < np.inf):
            room = abs(room) * (room > 0) + 0 * abs(bottom)
        return value, (error + size * bottom_error) / room + _EPSILON * size + _TINY
    if op == "pow":
        return _power(value, error, *bounded(args[1], points, rounded))
    return _function(op, [(value, error), *(bounded(arg, points, rounded) for arg in args[1:])])


def _power(base: Values, error: Values, exponent: Values, exponent_error: Values) -> tuple[Values, Values]:
    value, size = raise_to(base, exponent), abs(base) + _TINY
    if (
        isinstance(error, float)
        and isinstance(exponent, float)
        and error == 0
        and exponent.is_integer()
        and exponent_error < 1e-14
    ):
        return value, 8 * _EPSILON * abs(value) + _TINY
    growth = abs(exponent) * error / size + exponent_error * abs(np.log(size)) + 4 * _EPSILON
    if isinstance(growth, float) and growth < 0.1:
        return value, 2 * growth * abs(value) + _TINY
    error = np.where(growth < 0.1, 2 * growth * abs(value), 2 * (size + error) ** np.real(exponent))
    return value, np.where((growth < 0.1) | (np.real(exponent) > 0), error + _TINY, np.inf)[()]


def _function(op: str, args: list[tuple[Values, Values]]) -> tuple[Values, Values]:
    """Shake each argument by its error and see how far the result moves."""
    values = [value for value, _ in args]
    result = apply(op, values)
    error = 8 * _EPSILON * abs(result) + _TINY
    for place, (value, shake) in enumerate(args[1:] if op == "if" else args, op == "if"):
        if op in ("floor", "ceil"):  # these snap to a whole number that is very near
            shake = shake + 2e-13 * abs(value)
        # An argument that overflowed may have been anything.
        error = error + 0 * abs(value)
        moved = [apply(op, [*values[:place], value + step, *values[place + 1 :]]) for step in (shake, -shake)]
        up, down = abs(moved[0] - result), abs(moved[1] - result)
        # On single values NumPy's functions cost several times the arithmetic.
        error = error + (up if isinstance(up, float) and up >= down else np.fmax(up, down))
    if op in TRIGONOMETRIC and not (isinstance(args[0][1], float) and args[0][1] <= 0.01):
        error = np.where(args[0][1] > 0.01, np.inf, error)[()]
    return result, error
