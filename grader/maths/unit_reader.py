"""Reads a unit as engineers write it: `kN-m`, `kJ/kg·K`, `ms^-1`, `metres per second`."""

import re
from collections.abc import Collection
from functools import lru_cache
from itertools import islice, product
from typing import NamedTuple

from grader.errors import did_you_mean
from grader.maths.errors import ReadError
from grader.maths.normalise import BREAK, FRACTION, normalise
from grader.maths.unit_names import by_lower_case, spellings
from grader.maths.units import NO_UNIT, Dimensions, Unit, readable, same_dimensions, spell, unit_named

_GAP = f"[ {BREAK}]*"
_WORD = re.compile(
    rf"(?:°|deg(?:ree)?s?){_GAP}(?P<scale>[CFKR]\b|(?i:celsius|centigrade|fahrenheit|kelvin))"
    r"|(?P<degrees>o[CF]\b)|(?P<percent>per ?cent\b)"
    rf"|(?:(?P<shape>square|sq\.?|cubic|cu\.?) +)?"
    rf"(?P<word>r\.p\.m|r(?=/min)|(?:μ{_GAP}|micro[ -])?[A-Za-zΩÅε]+(?:°C)?|°|%)"
)
_FIGURE = r"[-+]?\d{1,2}(?:\.\d{1,12})?"
_EXPONENT = re.compile(
    rf" ?(?:\^|\*\*) ?(?:[({{] ?({_FIGURE})(?:/([1-9]))? ?[)}}]|({_FIGURE})(?:/([1-9])\b(?! *\w))?(?![\d.]))"
    r"|(-?[1-9])(?![\d.,])| (squared|cubed)\b"
)
_SEPARATOR = re.compile(rf"{_GAP}(?:(?P<over>/|per\b)|(?P<times>[*×]))" + rf"{_GAP}|[.-]|{_GAP}")
_LEAD = re.compile(r"(?P<over>1 ?/|/|per\b(?! cent\b)) ?|[*×] ?|")
_CLOSERS = {"(": ")", "[": "]", "{": "}"}
_SHAPES = {"s": 2, "c": 3}
_MOST_WORDS = 8


class _Word(NamedTuple):
    text: str
    exponent: float
    # In `kg/m*s` the s may be meant above the line.
    after_times: bool = False


class UnitText(NamedTuple):
    unit: Unit
    end: int
    note: str


def scan_unit(text: str, start: int, wanted: Dimensions | None, reserved: Collection[str]) -> UnitText | None:
    """The longest unit that starts here. Where it has several meanings, one of the wanted dimensions wins."""
    found = _scan(text[start : start + 80], wanted, frozenset(reserved))
    return found and UnitText(found.unit, start + found.end, found.note)


def read_unit(text: str) -> Unit:
    """A unit that stands alone, as in a question file."""
    plain = normalise(text).text.strip()
    if plain in ("", "1", "-"):
        return NO_UNIT
    found = scan_unit(plain, 0, None, ())
    if found is None or found.end < len(plain):
        rest = plain[found.end if found else 0 :].lstrip(" /*")
        raise ReadError(f"no unit `{rest}`{did_you_mean(rest, spellings())}")
    return found.unit


@lru_cache(maxsize=4096)
def _scan(text: str, wanted: Dimensions | None, reserved: frozenset[str]) -> UnitText | None:
    lead = _LEAD.match(text)
    assert lead is not None
    words, end = _product(text, lead.end(), reserved, below=bool(lead["over"]))
    if not words or len(words) > _MOST_WORDS:
        return None
    meanings = []
    for chosen in islice(product(*(_meanings(word, len(words) == 1) for word in words)), 64):
        unit = unit_named(spell([pair for powers, _ in chosen for pair in powers]))
        slipped = any(slip for _, slip in chosen)
        note = f"We read the unit `{text[:end]}` as `{readable(unit.text)}`." if slipped else ""
        meanings.append(UnitText(unit, end, note))
    fitting = (m for m in meanings if wanted is not None and same_dimensions(m.unit.dimensions, wanted))
    # A lone letter of the wrong case is as likely a stray symbol as a unit.
    guessed = any(len(word.text) == 1 and word.text not in spellings() for word in words)
    return next(fitting, None if guessed else meanings[0])


def _product(text: str, at: int, reserved: frozenset[str], *, below: bool = False) -> tuple[list[_Word], int]:
    words: list[_Word] = []
    end, after_times = at, False
    while (found := _factor(text, at, reserved)) is not None:
        group, end = found
        words += [_Word(w.text, -w.exponent, after_times) if below else w for w in group]
        separator = _SEPARATOR.match(text, end)
        assert separator is not None
        after_times = bool(separator["times"])
        below = below or bool(separator["over"])
        at = separator.end()
    return words, end


def _factor(text: str, at: int, reserved: frozenset[str]) -> tuple[list[_Word], int] | None:
    opener = text[at : at + 1]
    if opener == FRACTION:
        top = ([], at + 4) if text.startswith("{1}", at + 1) else _factor(text, at + 1, reserved)
        bottom = top and _factor(text, top[1], reserved)
        if not top or not bottom:
            return None
        return top[0] + [_Word(word.text, -word.exponent) for word in bottom[0]], bottom[1]
    if opener == "√":
        rooted = _factor(text, at + 1, reserved)
        return rooted and ([_Word(word.text, word.exponent / 2) for word in rooted[0]], rooted[1])
    if opener in _CLOSERS:
        words, end = _product(text, at + 1, reserved)
        if not words or text[end : end + 1] != _CLOSERS[opener]:
            return None
        end += 1
    else:
        match = _WORD.match(text, at)
        word = match and _spelling(match)
        if not match or not word or word in reserved or word.lower() not in by_lower_case():
            return None
        if text.startswith("_", match.end()) or not _meanings(_Word(word, 1), alone=False):
            return None
        words, end = [_Word(word, _SHAPES[match["shape"][0]] if match["shape"] else 1)], match.end()
    if (raised := _EXPONENT.match(text, end)) is None:
        return words, end
    top_figure = raised[1] or raised[3] or raised[5] or _SHAPES[raised[6][0]]
    exponent = float(top_figure) / int(raised[2] or raised[4] or 1)
    if any(abs(word.exponent * exponent) > 9 for word in words):
        return None
    return [_Word(word.text, word.exponent * exponent) for word in words], raised.end()


def _spelling(match: re.Match[str]) -> str:
    if match["percent"]:
        return "%"
    if scale := match["scale"] or (match["degrees"] or "")[1:]:
        return "°" + scale[0].upper()
    return "rev" if match["word"] == "r" else re.sub(f"[- {BREAK}]", "", match["word"])


def _meanings(word: _Word, alone: bool) -> list[tuple[list[tuple[str, float]], bool]]:
    """What one word may mean, likeliest first, each with whether it needs a note."""
    text, exponent, after_times = word
    exact = spellings().get(text)
    options = [exact] if exact else [spellings()[other] for other in _case_slips(text)]
    if exponent < 0 and text[-1] in "sh" and len(stem := spellings().get(text[:-1], ())) == 1:
        options.insert(0, (*stem, text[-1]))
    elif text == "mK" and not alone:
        options.insert(0, ("m", "K"))
    elif text in ("C", "F"):
        options.append(("°" + text,))
    elif text in ("lb", "lbs", "pound", "pounds"):
        options.append(("lbf",))
    elif exact and len(exact) == 2 and "lb" in exact:
        options = [tuple("lbf" if name == "lb" else name for name in exact), exact]
    meanings = []
    for names in options:
        # In `ms^-1` and `kgm^2` the power is on the last unit; in `/kgK` the line is over both.
        for earlier in (1.0, -1.0) if exponent < 0 and len(names) > 1 else (1.0,):
            meanings.append(([*((name, earlier) for name in names[:-1]), (names[-1], exponent)], not exact))
    if after_times:
        meanings += [([(name, -power) for name, power in powers], slip) for powers, slip in meanings]
    return meanings


def _case_slips(text: str) -> list[str]:
    """The words that differ only in case, never trading milli for mega."""

    def keeps_size(word: str) -> bool:
        symbol = spellings()[word][0]
        prefixed = symbol[0] in "mM" and symbol[1:] in spellings() and not word.startswith(("milli", "mega"))
        return not prefixed or word[0] == text[0]

    return [word for word in by_lower_case()[text.lower()] if keeps_size(word)]
