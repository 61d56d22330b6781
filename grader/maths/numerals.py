"""Reads one number, with whatever separators it was typed with."""

import re

from grader.maths import limits
from grader.maths.ambiguity import Choices
from grader.maths.errors import ReadError

_END = r"(?!\d|[.,]\d)"
_PLAIN = r"\d+\.\d{3}(?: \d{3})*(?: \d{1,3})(?![\d^/.])|\d+(?:\.\d+|\.(?![.\w]))?|\.\d+"
_SPACED = r"[1-9]\d{0,2}(?:[ ']\d{3})+(?:[.,]\d+)?(?![\d^])"
_WITH_SEPARATORS = re.compile(
    rf"(?P<either>[1-9]\d{{0,2}},\d{{3}}){_END}"
    rf"|(?P<thousands>[1-9]\d{{0,2}}(?:,\d{{2}})*(?:,\d{{3}})+(?:\.\d+)?){_END}"
    rf"|(?P<dotted>[1-9]\d{{0,2}}(?:(?:\.\d{{3}})+,\d+|(?:\.\d{{3}}){{2,}})){_END}"
    rf"|(?P<decimal>\d+,\d+){_END}|{_SPACED}|{_PLAIN}",
    re.ASCII,
)
_WITHOUT_SEPARATORS = re.compile(_PLAIN, re.ASCII)
EXPONENT = re.compile(r" ?[eE]([-+]?\d+)(?!\d|\.\d)", re.ASCII)


def scan_digits(text: str, start: int, choices: Choices, *, commas: bool) -> tuple[str, int]:
    """A number's digits as a plain decimal, and where they end. Without `commas`, a comma ends it."""
    match = (_WITH_SEPARATORS if commas else _WITHOUT_SEPARATORS).match(text, start)
    assert match is not None
    digits, kind = match[0], match.lastgroup
    if kind == "either":
        note = f"We read `{digits}` as {digits.replace(',', '')}."
        kind = ("thousands", "decimal")[choices.pick(2, note)]
    if kind == "dotted":
        digits = digits.replace(".", "")
    digits = digits.replace(",", "" if kind == "thousands" else ".").replace(" ", "").replace("'", "")
    if text.startswith(".", match.end()) and text[match.end() + 1 : match.end() + 2].isdigit():
        raise ReadError("this number has a second decimal point", match.end())
    return digits, match.end()


def checked_exponent(match: re.Match[str]) -> str:
    if len(match[1]) > 8 or abs(int(match[1])) > limits.DECIMAL_EXPONENT:
        raise ReadError(f"a power of ten may not pass {limits.DECIMAL_EXPONENT:,}", match.start())
    return f"e{int(match[1])}"
