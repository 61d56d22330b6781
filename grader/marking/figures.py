"""Reads a plain figure by what surrounds it: most numerical answers differ only in their digits."""

import re
from functools import lru_cache

from grader.bank.model import Item
from grader.maths.errors import ReadError
from grader.maths.reading import Line, Reading
from grader.maths.tree import Node, number, walk

# Digits with no other figure before them, and nothing after that could belong to the same number.
_PLAIN = re.compile(
    r"((?:[^=]{1,24}= ?)?[-−$]{0,2})([0-9]{1,12}(?:\.[0-9]{1,15})?)"
    r"(e-?[0-9]{1,2}(?: [A-Za-zμµ\\].{0,30})?|(?:(?: |\\,)[A-Za-zμµ×\\].{0,40})|\$?)"
)
_STAND_IN = "1.2345"


def plain_figure(item: Item, text: str) -> Reading | None:
    """The one reading of such an answer; None if it must be read in full."""
    match = _PLAIN.fullmatch(text)
    pattern = match and _pattern(item, match[1], match[3])
    if not match or not pattern:
        return None
    return Reading(_with_digits(pattern.tree, match[2]), *pattern[1:])


@lru_cache(maxsize=4096)
def _pattern(item: Item, before: str, after: str) -> Reading | None:
    # After a whole number, these would begin a mixed number or the next group of digits.
    if "frac" in after or re.match(r"(?: |\\[,;: ])+[0-9]", after):
        return None
    try:
        line = Line(before + _STAND_IN + after, item.vocabulary, "value", item.words)
    except ReadError:
        return None
    reading = line.reading
    places = [node for node in walk(reading.tree) if node.text.partition("e")[0] == _STAND_IN]
    return reading if len(places) == 1 and not line.is_ambiguous and not reading.earlier else None


def _with_digits(node: Node, digits: str) -> Node:
    if node.args:
        return Node(node.op, tuple([_with_digits(arg, digits) for arg in node.args]), node.text)
    figure, e, exponent = node.text.partition("e")
    return number(digits + e + exponent) if figure == _STAND_IN else node
