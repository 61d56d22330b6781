"""The functions that an answer may use, and how NumPy computes them."""

import math
from collections.abc import Callable
from functools import reduce
from typing import Any

import numpy as np

# One value for each sample point, or a single value where nothing varies.
Values = Any


def _snapped(rounding: Callable[[Values], Values]) -> Callable[[Values], Values]:
    """Rounding that takes 85.00000000000001 for 85."""

    def rounded(x: Values) -> Values:
        nearest = np.rint(x)
        chosen: Values = np.where(abs(x - nearest) <= 1e-13 * abs(x), nearest, rounding(x))
        return chosen[()]

    return rounded


def _factorial(x: float | complex) -> float:
    if isinstance(x, complex):
        return math.nan if x.imag else _factorial(x.real)
    if x > 170:
        return math.inf
    return math.gamma(x + 1) if x > -1 else math.nan


def raise_to(base: Values, exponent: Values) -> Values:
    """A power in which a negative number has its real cube or fifth root."""
    if isinstance(exponent, float) and not exponent.is_integer():
        top = odd_root_numerator(float(exponent))
        if top is not None and (isinstance(base, float) or not np.iscomplexobj(base)):
            return abs(base) ** exponent * (np.sign(base) if top % 2 else 1)
    elif isinstance(exponent, float) and 2 <= exponent <= 3:
        return base * base if exponent == 2 else base * base * base
    return base**exponent


def odd_root_numerator(exponent: float) -> int | None:
    """The p of an exponent p/3 or p/5."""
    for bottom in (3, 5):
        if abs((exponent * bottom + 0.5) % 1 - 0.5) < 1e-13:
            return round(exponent * bottom)
    return None


FUNCTIONS: dict[str, Callable[..., Values]] = {
    "sqrt": np.sqrt,
    "cbrt": np.cbrt,
    "exp": np.exp,
    "ln": np.log,
    "log10": np.log10,
    "log2": np.log2,
    "sin": np.sin,
    "cos": np.cos,
    "tan": np.tan,
    "sec": lambda x: 1 / np.cos(x),
    "csc": lambda x: 1 / np.sin(x),
    "cot": lambda x: 1 / np.tan(x),
    "asin": np.arcsin,
    "acos": np.arccos,
    "atan": np.arctan,
    "asec": lambda x: np.arccos(1 / x),
    "acsc": lambda x: np.arcsin(1 / x),
    "acot": lambda x: np.arctan(1 / x),
    "atan2": np.arctan2,
    "sinh": np.sinh,
    "cosh": np.cosh,
    "tanh": np.tanh,
    "sech": lambda x: 1 / np.cosh(x),
    "csch": lambda x: 1 / np.sinh(x),
    "coth": lambda x: 1 / np.tanh(x),
    "asinh": np.arcsinh,
    "acosh": np.arccosh,
    "atanh": np.arctanh,
    "abs": np.abs,
    "sign": np.sign,
    "floor": _snapped(np.floor),
    "ceil": _snapped(np.ceil),
    "round": lambda x: np.sign(x) * np.floor(abs(x) + 0.5),
    "min": lambda *xs: reduce(np.minimum, xs),
    "max": lambda *xs: reduce(np.maximum, xs),
    "mod": np.mod,
    "re": np.real,
    "im": np.imag,
    "arg": np.angle,
    "conj": np.conj,
    "factorial": lambda x: np.vectorize(_factorial, otypes=[float])(x)[()],
    "degrees": lambda x: x * (np.pi / 180),
    "percent": lambda x: x / 100,
}

TRIGONOMETRIC = frozenset({"sin", "cos", "tan", "sec", "csc", "cot"})
INVERSES = {name: f"a{name}" for name in (*TRIGONOMETRIC, "sinh", "cosh", "tanh")}

# The least and most arguments of each function that does not take exactly one.
ARITY = {"atan2": (2, 2), "mod": (2, 2), "min": (1, 100), "max": (1, 100), "log": (1, 2)}

# How each function may be typed. A bare `log` and the signs ° and % are the reader's business.
SPELLINGS = {
    **{name: name for name in FUNCTIONS if name not in ("degrees", "percent")},
    **{f"arc{name}": inverse for name, inverse in INVERSES.items()},
    **{f"ar{name}": f"a{name}" for name in ("sinh", "cosh", "tanh")},
    **{name.title(): name for name in (*TRIGONOMETRIC, "sqrt", "exp", "ln", "abs", "min", "max", "re", "im")},
    **{name.upper(): name for name in ("sin", "cos", "tan", "sqrt", "exp", "ln", "abs")},
    "log": "log",
    "Log": "log",
    "lg": "log10",
    "log_10": "log10",
    "log_2": "log2",
    "log_e": "ln",
    "cosec": "csc",
    "cosech": "csch",
    "sgn": "sign",
    "ceiling": "ceil",
    "conjugate": "conj",
}
