"""Settles with mpmath what floating point leaves in doubt, within a fixed budget of work."""

import threading
from collections.abc import Mapping
from enum import Enum, auto
from typing import Any

import mpmath

from grader.maths.functions import odd_root_numerator
from grader.maths.tree import Node, walk

_FIRST_BITS = 160
_MOST_BITS = 2400
_STEP = 128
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
    ANSWER_INFINITE = auto()
    NO_REFERENCE = auto()
    UNKNOWN = auto()


_AGAINST = (Outcome.DIFFERENT, Outcome.ANSWER_UNDEFINED, Outcome.ANSWER_INFINITE)


class _TooHardError(Exception):
    pass


class _UndefinedError(Exception):
    pass


class Settler:
    """Compares two trees at single points. Its budget covers all the points together."""

    def __init__(self, reference: Node, answer: Node, *, allow_complex: bool) -> None:
        self._trees = (reference, answer)
        longest = max(len(node.text) for tree in self._trees for node in walk(tree))
        self._first_bits = _FIRST_BITS + 4 * min(100, longest)
        self._allow_complex = allow_complex
        self._mp = _context()
        self._work = 0.0
        self._point: Mapping[str, Any] = {}
        # In bits: the most by which two terms of a sum differed, and the largest that cancelled entirely.
        self._widest_gap = 0
        self._largest_lost: int | None = None

    def settle(self, point: Mapping[str, complex], relative: float, absolute: float) -> Outcome:
        """A true difference stays the same at a higher precision; rounding error shrinks."""
        self._point, self._widest_gap, self._largest_lost = point, 0, None
        try:
            outcome = self._from(self._first_bits, relative, absolute)
            # A sum that cancelled to nothing at both precisions may be hiding the very difference.
            if outcome in _AGAINST and self._largest_lost is not None:
                if self._largest_lost > _MOST_BITS - 600:
                    return Outcome.UNKNOWN
                outcome = self._from(_MOST_BITS - _STEP, relative, absolute)
        except (_TooHardError, OverflowError):
            return Outcome.UNKNOWN
        return outcome

    def _from(self, bits: int, relative: float, absolute: float) -> Outcome:
        earlier = None
        while bits <= _MOST_BITS:
            values = self._values(bits)
            if bits <= self._widest_gap + 64:  # a small term was lost beside a large one
                earlier, bits = None, self._widest_gap + _STEP
                continue
            if isinstance(values, Outcome):
                return values
            gap = abs(values[1] - values[0])
            if earlier is not None and gap <= earlier * 1e-12:
                return Outcome.SAME
            if earlier is not None and abs(gap - earlier) <= 1e-9 * gap:
                return Outcome.SAME if gap <= relative * abs(values[0]) + absolute else Outcome.DIFFERENT
            earlier, bits = gap, bits + _STEP
        return Outcome.UNKNOWN

    def _values(self, bits: int) -> list[Any] | Outcome:
        self._mp.prec = bits
        values = []
        for tree, failure in zip(self._trees, (Outcome.NO_REFERENCE, Outcome.ANSWER_UNDEFINED), strict=True):
            try:
                values.append(self._value(tree))
            except (_UndefinedError, ValueError, TypeError):
                return failure
            except ZeroDivisionError:
                return Outcome.ANSWER_INFINITE if values else failure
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
        if node.text == "inf":
            raise ZeroDivisionError
        if op in ("const", "i"):
            return +getattr(mp, node.text or "j")
        if node.text:
            raise _TooHardError
        value = self._apply(op, [self._value(arg) for arg in node.args])
        if not mp.isfinite(value):
            raise ZeroDivisionError
        if isinstance(value, mp.mpc) and not self._allow_complex:
            # The root of what rounding left of a zero is not a complex number.
            if value.imag and mp.mag(value.imag) > -mp.prec / 2.2:
                raise _UndefinedError
            value = value.real
        if value and abs(mp.mag(value)) > _LARGEST_ARGUMENT:
            raise _TooHardError
        return value

    def _apply(self, op: str, args: list[Any]) -> Any:
        mp, first = self._mp, args[0]
        if op == "add":
            return self._sum(args)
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

    def _sum(self, terms: list[Any]) -> Any:
        mp = self._mp
        sizes = [mp.mag(term) for term in terms if term]
        # A term that is only what rounding left of a zero would widen the gap at every precision.
        real_sizes = [size for size in sizes if abs(size + mp.prec) > 16] or sizes
        total = mp.fsum(terms)
        if sizes:
            self._widest_gap = max(self._widest_gap, max(real_sizes) - min(real_sizes))
        if sizes and not total:
            self._largest_lost = max(self._largest_lost or 0, *sizes)
        return total

    def _function(self, op: str, args: list[Any]) -> Any:
        mp, first = self._mp, args[0]
        if op in ("floor", "ceil") and abs(first - mp.nint(first)) <= abs(first) * mp.eps * 256:
            return mp.nint(first)
        if op == "factorial":
            if not mp.im(first) and mp.re(first) < 0:
                raise ZeroDivisionError
            if not mp.isint(first):  # mpmath's gamma is slow to start at a new precision
                raise _TooHardError
            return mp.factorial(mp.re(first))
        if first and op in ("cos", "sin", "tan", "exp", "tanh", "sinh", "cosh", "atan", "asin"):
            # Near zero these differ from 1 or x by a high power, and far out tanh differs from 1 by little.
            hidden = 3 * abs(first) if op == "tanh" and abs(first) > 1 else -3 * mp.mag(first)
            self._widest_gap = max(self._widest_gap, int(hidden) if abs(mp.mag(first) + mp.prec) > 16 else 0)
        if op == "round":
            return mp.sign(first) * mp.floor(abs(first) + 0.5)
        if op == "log2":
            return mp.log(first, 2)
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
