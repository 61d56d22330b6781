"""Settles with mpmath what floating point leaves in doubt, within a fixed budget of work."""

import threading
from collections.abc import Mapping
from enum import Enum, auto
from typing import Any

import mpmath

from grader.maths.functions import odd_root_numerator
from grader.maths.tree import Node

_FIRST_BITS = 160
_MOST_BITS = 2400
_BUDGET = 12_000
# Past this an exponent or an angle would cost without limit.
_LARGEST_ARGUMENT = 1e18

_LOCAL = threading.local()
_RENAMED = {"abs": "fabs", "mod": "fmod"}
_BUILT_IN = {"min": min, "max": max}


class Outcome(Enum):
    SAME = auto()
    DIFFERENT = auto()
    ANSWER_UNDEFINED = auto()
    NO_REFERENCE = auto()
    UNKNOWN = auto()


class _TooHardError(Exception):
    pass


class _UndefinedError(Exception):
    pass


class Settler:
    """Compares two trees at single points. Its budget covers all the points together."""

    def __init__(self, reference: Node, answer: Node, *, allow_complex: bool) -> None:
        self._trees = (reference, answer)
        self._allow_complex = allow_complex
        self._mp = _context()
        self._work = 0.0
        self._point: Mapping[str, Any] = {}
        self._widest_gap = 0

    def settle(self, point: Mapping[str, complex], relative: float, absolute: float) -> Outcome:
        """A true difference stays the same at a higher precision; rounding error shrinks."""
        self._point, self._widest_gap = point, 0
        try:
            earlier = None
            bits = _FIRST_BITS + 4 * min(100, self._longest_numeral())
            while bits <= _MOST_BITS:
                values = self._values(bits)
                if isinstance(values, Outcome):
                    return values
                gap = abs(values[1] - values[0])
                if earlier is not None and bits > self._widest_gap + 64:
                    if gap <= earlier * 1e-20:
                        return Outcome.SAME
                    if abs(gap - earlier) <= 1e-9 * gap:
                        within = gap <= relative * abs(values[0]) + absolute
                        return Outcome.SAME if within else Outcome.DIFFERENT
                # A term far too small to see at any precision we can afford is out of reach.
                earlier, bits = gap, bits + 128 + (self._widest_gap if bits <= self._widest_gap + 64 else 0)
        except (_TooHardError, OverflowError):
            pass
        return Outcome.UNKNOWN

    def _longest_numeral(self) -> int:
        def longest(node: Node) -> int:
            return max(map(longest, node.args)) if node.args else len(node.text)

        return max(map(longest, self._trees))

    def _values(self, bits: int) -> list[Any] | Outcome:
        self._mp.prec = bits
        values = []
        for tree, failure in zip(self._trees, (Outcome.NO_REFERENCE, Outcome.ANSWER_UNDEFINED), strict=True):
            try:
                values.append(self._value(tree))
            except (_UndefinedError, ValueError, TypeError):
                return failure
            except ZeroDivisionError:
                return Outcome.UNKNOWN if values else failure
        return values

    def _value(self, node: Node) -> Any:
        mp, op = self._mp, node.op
        self._work += 1 if op in ("sym", "num", "add", "mul", "neg", "div") else 4 + (mp.prec / 120) ** 2
        if self._work > _BUDGET:
            raise _TooHardError
        if op == "sym":
            return mp.convert(self._point[node.text])
        if op == "num":
            return mp.mpf(node.text or float(node.value))
        if op in ("const", "i"):
            return +getattr(mp, node.text or "j")
        if node.text:
            raise _TooHardError
        value = self._apply(op, [self._value(arg) for arg in node.args])
        if not mp.isfinite(value):
            raise ZeroDivisionError
        if isinstance(value, mp.mpc) and not self._allow_complex:
            raise _UndefinedError
        if value and abs(mp.mag(value)) > _LARGEST_ARGUMENT:
            raise _TooHardError
        return value

    def _apply(self, op: str, args: list[Any]) -> Any:
        mp, first = self._mp, args[0]
        if op == "add":
            sizes = [mp.mag(term) for term in args if term] or [0]
            self._widest_gap = max(self._widest_gap, max(sizes) - min(sizes))
            return mp.fsum(args)
        if op == "mul":
            return mp.fprod(args)
        if op in ("neg", "div", "percent"):
            return -first if op == "neg" else first / (100 if op == "percent" else args[1])
        if op in ("pow", "cbrt"):
            return self._power(first, args[1] if op == "pow" else mp.mpf(1) / 3)
        if op in _BUILT_IN:
            return _BUILT_IN[op](args)
        tame = op in (
            "ln",
            "log10",
            "log2",
            "sqrt",
            "abs",
            "sign",
            "re",
            "im",
            "arg",
            "conj",
            "atan",
            "atan2",
        )
        if not tame and any(arg and abs(mp.mag(arg)) > 400 for arg in args):
            raise _TooHardError
        if abs(first) > (1e4 if op == "factorial" else _LARGEST_ARGUMENT) and not tame:
            raise _TooHardError
        return self._function(op, args)

    def _function(self, op: str, args: list[Any]) -> Any:
        mp, first = self._mp, args[0]
        if op in ("floor", "ceil") and abs(first - mp.nint(first)) <= abs(first) * mp.eps * 256:
            return mp.nint(first)
        if op == "round":
            return mp.sign(first) * mp.floor(abs(first) + 0.5)
        if op == "log2":
            return mp.log(first, 2)
        if op == "factorial" and first != mp.nint(
            first
        ):  # mpmath's gamma is slow to start at a new precision
            raise _TooHardError
        function = getattr(mp, "radians" if op == "degrees" else _RENAMED.get(op, op), None)
        if function is None:
            raise _TooHardError
        return function(*args)

    def _power(self, base: Any, exponent: Any) -> Any:
        mp = self._mp
        if abs(exponent) > _LARGEST_ARGUMENT or (exponent and mp.mag(exponent) < -_MOST_BITS):
            raise _TooHardError
        self._work += max(0, mp.mag(exponent)) * (1 + mp.prec / 300) if exponent else 0
        if isinstance(base, mp.mpf) and isinstance(exponent, mp.mpf) and base < 0 and not mp.isint(exponent):
            top = odd_root_numerator(float(exponent))
            if top is not None:
                return (-base) ** exponent * (-1 if top % 2 else 1)
        return base**exponent


def _context() -> Any:
    """mpmath keeps its precision in its context, so each thread needs its own."""
    if not hasattr(_LOCAL, "context"):
        _LOCAL.context = mpmath.mp.clone()
    return _LOCAL.context
