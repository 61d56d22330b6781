"""Types a numerical answer: rounded, and in one of the units that a student might choose."""

from functools import cache

from grader.bank.model import Item
from grader.cohort.simulation.dice import Dice
from grader.cohort.simulation.spelling import Speller, Style
from grader.maths.printing import SUPERSCRIPTS, figure
from grader.maths.tree import Node, computed
from grader.maths.unit_reader import read_unit
from grader.maths.units import NO_UNIT, Unit, powers_of, readable

_FAMILIES = (
    ("µm", "mm", "m"),
    ("N", "kN", "MN"),
    ("Pa", "kPa", "MPa", "GPa"),
    ("W", "kW"),
    ("J", "kJ"),
    ("N m", "kN m"),
    ("g", "kg"),
    ("ms", "s"),
    ("deg", "rad"),
)
_OTHER_UNIT = 0.25
# How far rounding along the way moves a figure, as a share of the tolerance.
_DRIFT, _WIDE_DRIFT = 0.03, 0.2


def typed_figures(
    item: Item, tree: Node, speller: Speller, *, with_unit: bool, seldom_repeat: bool
) -> tuple[str, Node]:
    """The text, and the value that it stands for."""
    dice, parts = speller.dice, tree.args or (tree,)
    unit = _some_unit(item, abs(parts[0].value), dice) if with_unit else item.unit or NO_UNIT
    digits = [_digits(item, float(unit.from_si(part.value)), unit, dice, seldom_repeat) for part in parts]
    values = tuple(computed(unit.to_si(float(text))) for text in digits)
    texts = [_with_exponent(text, speller.style) for text in digits]
    text = speller.vector(texts) if tree.op == "vector" else ", ".join(texts)
    text += _unit_text(unit, speller.style) if with_unit else ""
    return text, tree.with_args(values) if tree.args else values[0]


def _some_unit(item: Item, size: float, dice: Dice) -> Unit:
    own = item.unit or NO_UNIT
    if item.rubric.require or not dice.chance(_OTHER_UNIT):
        return own
    return dice.pick([unit for unit in _family(own) if 1e-3 < size / unit.factor < 1e5] or [own])


@cache
def _family(unit: Unit) -> list[Unit]:
    families = ([read_unit(name) for name in names] for names in _FAMILIES)
    return next((family for family in families if unit in family), [])


def _digits(item: Item, value: float, unit: Unit, dice: Dice, seldom_repeat: bool) -> str:
    if (require := item.rubric.require) and require.decimal_places is not None:
        return f"{value:.{require.decimal_places}f}"
    if require and require.significant_figures:
        return f"{value:#.{require.significant_figures}g}".replace(".e", "e").replace("e+", "e").rstrip(".")
    allowed = min(
        item.tolerance.relative * abs(value) + item.tolerance.absolute / unit.factor, abs(value) / 100
    )
    if item.tolerance.relative < 1e-6 and not item.tolerance.absolute:
        return figure(value, 12)
    if not seldom_repeat and abs(float(short := figure(value, 3)) - value) <= 1e-9 * abs(value):
        return short
    drifted = value + allowed * (_WIDE_DRIFT if seldom_repeat else _DRIFT) * dice.between(-1, 1)
    fewest = dice.pick((5, 6, 7) if seldom_repeat else (3, 3, 3, 4, 4, 5))
    texts = (figure(drifted, count) for count in range(fewest, 12))
    return next((text for text in texts if abs(float(text) - value) <= 0.4 * allowed), figure(value, 12))


def _with_exponent(digits: str, style: Style) -> str:
    mantissa, _, exponent = digits.partition("e")
    if not exponent or style == "starred":
        return digits
    power = str(int(exponent))
    endings = {"unicode": f" × 10{power.translate(SUPERSCRIPTS)}", "latex": rf" \times 10^{{{power}}}"}
    return mantissa + endings.get(style, f" x 10^{power}")


def _unit_text(unit: Unit, style: Style) -> str:
    text = readable(unit.text)
    if not text:
        return ""
    if text == "deg":
        return {"unicode": "°", "latex": r"^\circ"}.get(style, " deg")
    if style == "unicode" and all(exponent % 1 == 0 for _, exponent in powers_of(unit.text)):
        return " " + text.translate(SUPERSCRIPTS).replace("^", "")
    if style == "latex" and text.isascii() and text.isalpha():
        return rf"\,\mathrm{{{text}}}"
    return " " + (text.replace("μ", "u") if style == "starred" else text)
