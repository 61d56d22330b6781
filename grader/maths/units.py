"""Units: their sizes and dimensions, and conversion between them."""

import math
from functools import lru_cache
from typing import NamedTuple

from grader.maths.functions import Values
from grader.maths.unit_names import BASE_UNITS, atoms

Dimensions = tuple[float, ...]
DIMENSIONLESS: Dimensions = (0.0,) * len(BASE_UNITS)

_ZERO_IN_KELVIN = {"°C": 273.15, "°F": 459.67 * 5 / 9}
_TURNS = ("rev", "rpm", "rps", "cycle")


class Unit(NamedTuple):
    """`text` is the proper spelling, such as `kJ kg^-1 K^-1`. SI counts angles in radians and Hz as 1/s."""

    text: str
    factor: float
    dimensions: Dimensions
    offset: float = 0.0
    radians: float = 0.0
    turns: float = 0.0
    hertz: float = 0.0

    def to_si(self, value: Values) -> Values:
        return value * self.factor + self.offset

    def from_si(self, value: Values) -> Values:
        return (value - self.offset) / self.factor


NO_UNIT = Unit("", 1.0, DIMENSIONLESS)


def spell(powers: list[tuple[str, float]]) -> str:
    return " ".join(name if exponent == 1 else f"{name}^{exponent:.12g}" for name, exponent in powers)


def powers_of(text: str) -> list[tuple[str, float]]:
    """The inverse of `spell`."""
    parts = (part.partition("^") for part in text.split())
    return [(name, float(exponent or 1)) for name, _, exponent in parts]


@lru_cache(maxsize=4096)
def unit_named(text: str) -> Unit:
    """The unit with this proper spelling. A temperature scale has its offset only when it stands alone."""
    factor, dimensions, radians, turns, hertz = 1.0, DIMENSIONLESS, 0.0, 0.0, 0.0
    for name, exponent in powers_of(text):
        atom = atoms()[name]
        factor *= atom.factor**exponent
        dimensions = combine(dimensions, atom.dimensions, exponent)
        radians += exponent * (atom.stem in ("rad", "deg"))
        turns += exponent * (atom.stem in _TURNS)
        hertz += exponent * (atom.stem == "Hz")
    return Unit(text, factor, dimensions, _ZERO_IN_KELVIN.get(text, 0.0), radians, turns, hertz)


def si_unit(dimensions: Dimensions) -> Unit:
    return unit_named(spell([pair for pair in zip(BASE_UNITS, dimensions, strict=True) if pair[1]]))


@lru_cache(maxsize=4096)
def combine(left: Dimensions, right: Dimensions, exponent: float = 1) -> Dimensions:
    """The dimensions of `left` times `right` to a power."""
    return tuple(round(a + b * exponent, 9) + 0.0 for a, b in zip(left, right, strict=True))


def same_dimensions(left: Dimensions, right: Dimensions) -> bool:
    return left == right or all(abs(a - b) < 1e-3 for a, b in zip(left, right, strict=True))


def conversion(source: Unit, target: Unit) -> tuple[float, float]:
    """The scale and shift that turn a figure in `source` into one in `target`.

    One turn is 2 pi against radians, but counts as one against Hz or a plain 1/s. So 3000 rpm is
    50 Hz, 50/s and 314 rad/s.
    """
    in_radians = source.radians or target.radians
    circles = source.hertz - target.hertz if in_radians else target.turns - source.turns
    scale = source.factor / target.factor * math.tau**circles
    return scale, (source.offset - target.offset) / target.factor


def readable(text: str) -> str:
    """A proper spelling as people write it: `kJ/(kg K)`."""
    powers = powers_of(text)
    top = spell([pair for pair in powers if pair[1] > 0])
    below = [(name, -exponent) for name, exponent in powers if exponent < 0]
    if not top or not below:
        return text
    return f"{top}/{spell(below)}" if len(below) == 1 else f"{top}/({spell(below)})"
