"""MathML for the leaves of a formula: names, numbers and units."""

import re
from contextlib import suppress
from functools import lru_cache
from html import escape
from math import isinf, isnan

from grader.maths.errors import ReadError
from grader.maths.normalise import BREAK, GREEK, normalise
from grader.maths.printing import figure
from grader.maths.tree import Node
from grader.maths.units import powers_of

THIN_SPACE = '<mspace width=".17em"/>'

_LETTER = "|".join([*sorted(GREEK, key=len, reverse=True), r"[^\W\d_]"])
_SYMBOL = re.compile(rf"(?:(d|Delta_?|delta_?)(?=\D))??({_LETTER})(\d*)(?:_(\w+))?")
_RATE = re.compile(rf"d({_LETTER})_?d({_LETTER})")
# The j of `H(jw)` is a token of its own.
_LABEL_TOKEN = re.compile(
    rf"((?<=\()[ij](?=(?:{_LETTER})\))|[^\W\d_][\w']*|\s+|.)(?:\^(?:\(([-\d./]+)\)|(-?\d+|\*)))?"
)
_ACCENTS = {"dot": "˙", "ddot": "¨", "bar": "‾", "hat": "^"}
_RAISED = {"star": "∗"}


def words(text: str) -> str:
    """MathML drops plain spaces at the ends of a token."""
    return f"<mtext>{escape(text).replace(' ', chr(0xA0))}</mtext>"


def upright(text: str) -> str:
    return f"<mi>{escape(text)}</mi>" if len(text) > 1 else f'<mi mathvariant="normal">{escape(text)}</mi>'


@lru_cache(maxsize=4096)
def name_glyph(name: str) -> str:
    """`omega_1` as a symbol, `dh_dx` as a derivative, and `inlet_flow` as words."""
    name = name.replace("_prime", "'") if name.endswith("_prime") else name
    if name.endswith("'"):
        return f"<mrow>{name_glyph(name[:-1])}{upright('′')}</mrow>"
    if rate := _RATE.fullmatch(name):
        top, bottom = (f"<mrow><mi>d</mi>{_letter(part)}</mrow>" for part in rate.groups())
        return f"<mfrac>{top}{bottom}</mfrac>"
    found = _SYMBOL.fullmatch(name)
    if found is None:
        return upright(name) if len(name) == 2 and name.istitle() else _in_words(name)
    change, letter, digits, rest = found.groups("")
    if letter == "Delta" and rest and not (change or digits):
        return f"<mrow>{_letter(letter)}{name_glyph(rest)}</mrow>"
    glyph = _decorated(_letter(letter), [part for part in (digits, *rest.split("_")) if part])
    return f"<mrow>{_letter(change.rstrip('_'))}{glyph}</mrow>" if change else glyph


def _in_words(name: str) -> str:
    stem, _, last = name.rpartition("_")
    if stem and last.isdigit():
        return f"<msub>{_in_words(stem)}<mn>{last}</mn></msub>"
    # Not `mtext`, which a browser takes for space when it places the signs around it.
    return f'<mi class="step">{escape(name.replace("_", " ").strip())}</mi>'


def is_in_words(name: str) -> bool:
    return 'class="step"' in name_glyph(name)


def label_glyph(label: str) -> str:
    """What an answer is called, such as `W/L` or `d²p/dy²`. It need not be a formula."""
    with suppress(ReadError):
        label = normalise(label).text.replace(BREAK, "")
    glyphs = []
    for token, *exponent in _LABEL_TOKEN.findall(label):
        if token[0].isalpha():
            glyph = name_glyph(token)
        else:
            glyph = THIN_SPACE if token.isspace() else upright(token.replace("-", "−"))
        raised = "".join(exponent).replace("-", "−")
        glyphs.append(f"<msup>{glyph}<mn>{raised}</mn></msup>" if raised else glyph)
    return "".join(glyphs)


def _letter(name: str) -> str:
    letter = GREEK.get(name, name)
    return upright(letter) if "Α" <= letter <= "Ω" else f"<mi>{escape(letter)}</mi>"


def _decorated(glyph: str, parts: list[str]) -> str:
    for accent in (_ACCENTS[part] for part in parts if part in _ACCENTS):
        glyph = f'<mover accent="true">{glyph}<mo>{accent}</mo></mover>'
    above = "".join(_RAISED.get(part, "") for part in parts)
    below = [
        f"<mn>{part}</mn>" if part.isdigit() else _letter(part)
        for part in parts
        if part not in _ACCENTS and part not in _RAISED
    ]
    subscript = below[0] if len(below) == 1 else f"<mrow>{THIN_SPACE.join(below)}</mrow>"
    if above and below:
        return f"<msubsup>{glyph}{subscript}<mo>{above}</mo></msubsup>"
    if above:
        return f"<msup>{glyph}<mo>{above}</mo></msup>"
    return f"<msub>{glyph}{subscript}</msub>" if below else glyph


def number_glyph(node: Node) -> str:
    """The size of a number: as it was typed, or to four figures if it was computed."""
    if not node.text and (isinf(node.value) or isnan(node.value)):
        return upright("∞") if isinf(node.value) else words("undefined")
    digits, _, exponent = (node.text.lstrip("-") or figure(abs(node.value))).lower().partition("e")
    if not exponent:
        return f"<mn>{digits}</mn>"
    return f"<mn>{digits}</mn><mo>×</mo><msup><mn>10</mn>{_exponent(float(exponent))}</msup>"


def _exponent(value: float) -> str:
    return f"<mn>{value:.6g}</mn>".replace("-", "−")


@lru_cache(maxsize=1024)
def unit_glyph(spelling: str) -> str:
    """A unit's proper spelling, as it follows a figure: upright, with one slash at most."""
    if spelling in ("", "deg", "%"):
        return spelling and upright(spelling.replace("deg", "°"))
    powers = powers_of(spelling)
    top = [pair for pair in powers if pair[1] > 0]
    below = [(name, -exponent) for name, exponent in powers if exponent < 0]
    if top and len(below) == 1:
        return f"{THIN_SPACE}{_unit_product(top)}{upright('/')}{_unit_product(below)}"
    return THIN_SPACE + _unit_product(powers)


def _unit_product(powers: list[tuple[str, float]]) -> str:
    return THIN_SPACE.join(
        upright(name) if exponent == 1 else f"<msup>{upright(name)}{_exponent(exponent)}</msup>"
        for name, exponent in powers
    )
