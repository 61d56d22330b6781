"""Finds the answer within its line: labels, `≈`, a closing full stop and trailing words are set aside."""

import re
from collections.abc import Collection, Iterator
from typing import NamedTuple

from grader.maths.functions import SPELLINGS
from grader.maths.lexer import CLOSERS
from grader.maths.normalise import BREAK, FRACTION

_OPPOSITES = (
    ("anticlockwise counterclockwise ccw acw", "clockwise cw"),
    ("tension tensile", "compression compressive"),
    ("sagging", "hogging"),
    ("up upward upwards", "down downward downwards"),
    ("right rightward rightwards", "left leftward leftwards"),
    ("outward outwards", "inward inwards"),
    ("forward forwards", "backward backwards"),
)
# Each word's axis, and its sign along it.
DIRECTIONS = {
    word: (axis, sign)
    for axis, pair in enumerate(_OPPOSITES)
    for sign, words in zip((1, -1), pair, strict=True)
    for word in words.split()
}
_COUNTED = frozenset(
    {"teeth", "tooth", "turns", "coils", "times", "bolts", "rivets", "poles", "stages", "plates", "passes"}
)

# Text with nothing to set aside: one word, or what starts and ends as a formula does.
_BARE = re.compile(r"[^ =≈⇒:]*[^ =≈⇒:.]|[^ =≈⇒:]{0,3}[-+*/^(][^=≈⇒:]*[\d)}](?<![a-z.]{2}\))")
_LEADING = re.compile(
    rf"(?:[ {BREAK}=≈⇒]|(?i:(?:the |final )?ans(?:wer)?(?: is\b| ?[:=])|approx(?:imately|\.)?(?!\w)"
    r"|[^\W\d_](?:_\w{1,9})?: |about\b|roughly\b|therefore\b|hence\b|so\b(?= )))*"
)
_TRAILING = re.compile(
    r"(?i:,? \(?(?:to )?\d ?(?:s\.? ?f|d\.? ?p|sig\.? ?figs?|significant figures?|decimal places?)\.?\)?"
    r"| \(?approx(?:imately|\.)?\)?)$"
)
_LAST_WORDS = re.compile(
    r"(?<!anti)(?<!counter)[ ,]+\(?(?:(?:in|to the|acting) )?((?:anti|counter)[- ]clockwise|[A-Za-z]+)\)?$",
    re.IGNORECASE,
)
_JOINED_WORD = re.compile(r"(?<=\d)[A-Za-z]+$")
_FIRST_WORD = re.compile(r"\w+")
_MARKS = re.compile(rf"[{re.escape(''.join([*CLOSERS, *CLOSERS.values()]))}⇒≈]|=>|[<>!]=|=<|==?")
_NAME = r" *\|?[^\W\d_][\w']*(?:(?<=_[ikn])[-+]1)?(?:\^?\*)?(?:\([\w, .+-]{1,12}\))?\|? *"
_ORDER = r"(?:\^[({]?\d[)}]?)?"
_LABEL = re.compile(
    rf"{_NAME}(?:/{_NAME})?|{FRACTION}\{{{_NAME}\}}\{{{_NAME}\}}| *"
    rf"{FRACTION}?\{{?d{_ORDER} ?\w+(?:/|\}}\{{)d ?\w+{_ORDER}\}}? *"
)
_PHRASE = re.compile(rf"(?:{_NAME})(?: [^\W\d_][\w']*){{1,4}} *")
_QUALIFIERS = re.compile(r"(?i:\b(?:or|and|not|no|if|but|maybe|perhaps|else|either|than|wrong)\b)|[;?]|, ")
_FIGURE_THEN_WORDS = re.compile(r"[-+]?[\d.,]+(?: +[^\s*×/+^-]+){2,}$")
_ANGLE_BRACKETS = re.compile(r"(^|= ?)<([^<>=]*,[^<>=]*)>(?=[^<>]*$)")
_TRANSPOSED = re.compile(r"(?<=[\])])\^(?:T|\{T\}|\(T\))(?= *\.?$)")
_REPEATED_LABEL = re.compile(r"(?:(?<= or )|(?<= and )|(?<=,)|(?<=;)) *[^\W\d_][\w\x1f]* *=(?![=<>])")


class Span(NamedTuple):
    start: int
    end: int


class Unwrapped(NamedTuple):
    """`sides` are the stretches between the `=` signs; `working` stood before an arrow."""

    sides: list[Span]
    working: str
    word: str


def squash(word: str) -> str:
    return re.sub(r"[- ]", "", word.lower())


def is_bare(text: str) -> bool:
    return "," not in text and not text.startswith("**") and bool(_BARE.fullmatch(text))


def unwrap(text: str, words: Collection[str], known: Collection[str], *, split: bool) -> Unwrapped:
    """`words` may trail the answer besides our own; `known` symbols are never such words."""
    end, word = _trim(text, len(text)), ""
    if " " in text and not text[end - 1 : end].isdigit():
        if trailing := _TRAILING.search(text, 0, end):
            end = _trim(text, trailing.start())
        if (last := _LAST_WORDS.search(text, max(0, end - 40), end)) and last[1] not in known:
            spelt = squash(last[1])
            if spelt in words or spelt in DIRECTIONS or spelt in _COUNTED:
                end, word = _trim(text, last.start()), spelt
    if words and not word and (joined := _JOINED_WORD.search(text, 0, end)) and joined[0].lower() in words:
        end, word = joined.start(), joined[0].lower()
    start = first = _skip(text, 0)
    sides: list[Span] = []
    for mark in _outer_marks(text, start, end):
        if mark[0] == "⇒" or (mark[0] == "=>" and sides and text[mark.start() - 1] == " " and split):
            sides, start = [], _skip(text, mark.end())
        elif mark[0] in ("=", "≈") and split and mark.start() >= start:
            sides.append(Span(start, mark.start()))
            start = _skip(text, mark.end())
    sides.append(Span(min(start, end), end))
    return Unwrapped(sides, text[first : sides[0].start].strip(" ⇒=>"), word)


def _trim(text: str, end: int) -> int:
    end = len(text[:end].rstrip(" " + BREAK))
    if text[end - 1 : end] == "." and text[end - 2 : end] != "..":
        end = len(text[: end - 1].rstrip(" " + BREAK))
    return end


def _skip(text: str, start: int) -> int:
    leading = _LEADING.match(text, start)
    return leading.end() if leading else start


def _outer_marks(text: str, start: int, end: int) -> Iterator[re.Match[str]]:
    if "=" not in text and "≈" not in text and "⇒" not in text:
        return
    depth = 0
    for mark in _MARKS.finditer(text, start, end):
        depth += (mark[0] in CLOSERS) - (mark[0] in CLOSERS.values())
        if depth == 0:
            yield mark


def is_label(text: str) -> bool:
    """Whether this could only name a quantity, as `W/L`, `p(x)` and `dp/dy` do."""
    return len(text) <= 60 and bool(_LABEL.fullmatch(text)) and _may_name(text)


def is_phrase(text: str) -> bool:
    return len(text) <= 60 and bool(_PHRASE.fullmatch(text)) and _may_name(text)


def _may_name(text: str) -> bool:
    """`sin(x)` and `not x` name nothing, though `max speed` does."""
    first = _FIRST_WORD.match(text)
    is_function = first is not None and first[0] in SPELLINGS and first[0].lower() not in ("max", "min", "re")
    return not is_function and not _QUALIFIERS.search(text)


def is_working(text: str) -> bool:
    """Whether what we cannot read between two = signs may be a formula, not another answer."""
    return not _QUALIFIERS.search(text) and not _FIGURE_THEN_WORDS.match(text)


def without_decoration(text: str) -> str:
    """Bold marks, angle brackets and a transposed list, rewritten at the same length."""
    if text.startswith("**") and text.rstrip(" .").endswith("**") and text.count("**") == 2:
        text = text.replace("**", "  ")
    if "," not in text:
        return text
    text = _ANGLE_BRACKETS.sub(r"\1(\2)", text)
    return text if re.search(r"[\])],|;", text) else _TRANSPOSED.sub(lambda match: " " * len(match[0]), text)


def blank_repeated_labels(text: str) -> str:
    """`x = 2 or x = 5` with its second label blanked out."""
    return _REPEATED_LABEL.sub(lambda match: " " * len(match[0]), text) if text.count("=") > 1 else text
