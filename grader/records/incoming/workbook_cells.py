"""Gets back from what a spreadsheet stored to what was typed, or says why that cannot be done."""

import re
from decimal import Decimal
from fractions import Fraction

from grader.records.incoming.sheet import Reading

_FUNCTIONS = r"SQRT|EXP|LN|LOG10|ABS|A?(?:SIN|COS|TAN)H?|MIN|MAX"
_KNOWN_CALL = re.compile(rf"\b(?:(?:{_FUNCTIONS})(?=\()|PI\(\))")
_REFERENCE = re.compile(r"(?<![\w.])\$?[A-Z]{1,3}\$?\d+\b(?!\()|\b[A-Z]{1,3}:[A-Z]{1,3}\b")
_EXCEL_ONLY = re.compile(r'\b[A-Z][A-Z.\d]{2,}\(|_xl|["!@&]')


def number_text(stored: str) -> str:
    """A stored number to the 15 figures that a spreadsheet keeps, without binary noise."""
    try:
        number = float(stored)
    except ValueError:
        return stored
    text = f"{number:.15g}"
    if 1e-9 <= abs(number) < 1e-4:
        return f"{Decimal(text):f}"
    return re.sub(r"e\+?(-?)0*", r"e\1", text)


def percent_text(stored: str) -> str:
    return f"{Decimal(number_text(stored)).scaleb(2):f}%"


def fraction_text(stored: str) -> str:
    """`1/3` for a cell that shows a fraction, unless the fraction is only near its value."""
    fraction = Fraction(float(stored)).limit_denominator(9999)
    exact = number_text(str(float(fraction))) == number_text(stored)
    return str(fraction) if exact else number_text(stored)


def date_reading(text: str) -> Reading:
    cause = "the spreadsheet turned what was typed (such as 1/2, 3-4 or 1:2) into a date or time"
    return Reading(text, cause)


def error_reading(text: str) -> Reading:
    return Reading(text, f"the spreadsheet took the answer for a formula and kept only the error {text}")


def unit_reading(number: str, shown: str) -> Reading:
    return Reading(number, f"the cell holds {number}, but its format also shows `{shown}`")


def formula_reading(formula: str, value: str, *, failed: bool, is_text: bool) -> Reading | None:
    """The answer in a formula cell; None where its computed value is the answer."""
    typed = "=" + _KNOWN_CALL.sub(lambda call: call[0].lower().removesuffix("()"), formula)
    computed = bool(value) and not failed
    if computed and (is_text or _EXCEL_ONLY.search(typed)):
        return None
    if reference := _REFERENCE.search(typed):
        result = f", giving {value}" if value else ""
        return Reading(typed, f"the spreadsheet read `{reference[0]}` as the address of a cell{result}")
    if "#" in typed or _EXCEL_ONLY.search(typed):
        return Reading(typed, "the spreadsheet could not work out this formula, and may have altered it")
    return Reading(typed)


def raised_or_lowered(text: str, position: str | None) -> str:
    """Spell out superscript and subscript formatting, without which x² would be read as x2."""
    core = text.strip()
    if not core or position not in ("superscript", "subscript"):
        return text
    if position == "subscript":
        return text.replace(core, f"_{core}")
    return text.replace(core, f"^{core}" if re.fullmatch(r"-?\d+", core) else f"^({core})")
