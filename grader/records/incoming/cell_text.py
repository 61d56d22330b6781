"""A cell's text as an answer or an id: wrappers come off, and signs of damage are named."""

import re

from grader.records.incoming.decoding import Encoding
from grader.records.incoming.sheet import Reading
from grader.records.incoming.workbook_cells import date_reading, error_reading

_PADDING = " \t\r\n\xa0\u2007\u202f\u3000\u200b\u200e\u200f\u2060\ufeff\x1a\0"
_GUARDED = re.compile(r"'+[=+\-@\d]")
_TEXT_FORMULA = re.compile(r'="([^"]*)"')
_MONTH = (
    r"(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec|mrz|mär|mai|okt|dez|janv|févr|mars|avr|juin|juil"
    r"|août|sept|déc|ene|abr|ago|dic|gen|mag|giu|lug|set|ott|mrt|mei|fev|out)\.?"
)
_CLOCK = r"\d\d?:\d\d(?::\d\d)?(?: ?[ap]m)?"
_DATE = re.compile(
    rf"\d\d?(?:-|\. ?){_MONTH}(?:[- ]\d{{2,4}})?|\d\d {_MONTH}|{_MONTH}[- ]\d\d(?:\d\d)?"
    rf"|(?:\d\d?([/.-])\d\d?\1(?:19|20)\d\d|(?:19|20)\d\d([/.-])\d\d?\2\d\d?|\d\d/\d\d/\d\d)(?:[ T]{_CLOCK})?"
    r"|0\d:\d\d|\d\d?:0\d|\d\d?:\d\d:00(?: ?[ap]m)?|\d\d?:\d\d ?[ap]m|\d\d?月\d\d?日",
    re.IGNORECASE,
)
_ERROR = re.compile(r"#[¡¿]?[A-ZÀ-ÞА-Я/0]{2,12}[?!]|#N/[AD]|#NV|#WAARDE!|Err:\d{3}")
_MOJIBAKE = re.compile(r"[ÂÃÎÏ][\x80-\xbfŒœŠšŸŽžƒˆ˜–—‘-„†-•…‰‹›€™]|â[€ˆ‰„†]")
# A question mark that does not end a word of prose.
_LOST_LETTER = re.compile(r"(?<![a-z]{3})\?|\?(?![\s)]|$)")
# The signs that all the common Windows code pages put in the same place.
_PAGE_DEPENDENT = re.compile(r"[^\0-\x7f\xa0µ°±²³·×½¼¾–—‘’“”…]")
# A short cut for the common cell, which needs neither cleaning nor doubt.
is_unremarkable = re.compile(rf"(?![ '=#-]|Err:|(?i:{_DATE.pattern})\Z)[ ->@-~]+(?<! )").fullmatch


def trimmed(text: str) -> str:
    """Without padding, and with the no-break spaces that pasting brings made plain."""
    return text.strip(_PADDING).replace("\xa0", " ")


def guarded(text: str, *, from_formulas: bool) -> str:
    """Text as it must be written for `answer_text` to give it back; for CSV, also never a formula."""
    is_wrapped = text == "-" or _GUARDED.match(text) or _TEXT_FORMULA.fullmatch(text)
    return f"'{text}" if is_wrapped or (from_formulas and text.startswith(tuple("=+-@"))) else text


def answer_text(cell: str) -> str:
    """Without padding or a guard against formulas. A lone `-` is how Moodle writes a blank."""
    text = trimmed(cell)
    if text.startswith(("'", "=", "-")):
        if _GUARDED.match(text):
            text = text[1:]
        elif wrapped := _TEXT_FORMULA.fullmatch(text):
            text = wrapped[1]
        elif text == "-":
            return ""
    return re.sub(r"\r\n?", "\n", text) if "\r" in text else text


def spreadsheet_damage(text: str) -> Reading | None:
    """A date or an error value that a spreadsheet wrote out as text."""
    if text.startswith(("#", "Err:")):
        if _ERROR.fullmatch(text):
            return error_reading(text)
        if len(text) > 2 and not text.strip("#"):
            return Reading(text, "the spreadsheet saved #### in place of the cell's value")
    return date_reading(text) if _DATE.fullmatch(text) else None


def encoding_doubt(text: str, encoding: Encoding) -> str | None:
    if encoding.lossy and "?" in text and _LOST_LETTER.search(text):
        return "`?` may stand for a character, such as a Greek letter, lost by not saving as UTF-8"
    if "\0" in text or "\x1b" in text:
        return "the answer holds a control character, so the file may be damaged"
    if text.isascii():
        return None
    if "\ufffd" in text:
        return "a character could not be decoded"
    if garbled := _MOJIBAKE.search(text):
        return f"`{garbled[0]}` looks like a character garbled by opening the file in the wrong encoding"
    if encoding.guessed and (letter := _PAGE_DEPENDENT.search(text)):
        return f"the file is not UTF-8, so `{letter[0]}` is a guess; give --encoding to settle it"
    return None
