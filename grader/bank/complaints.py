"""Puts the complaints of YAML and pydantic into words that an author can act on."""

import re
from collections.abc import Mapping
from typing import Any, NamedTuple

import yaml

from grader.errors import Problem, did_you_mean

BACKSLASHES = "double quotes swallow a backslash; put text that holds LaTeX in 'single quotes'"
QUOTE_COMMAS = "inside { }, quote text that holds a comma"
REQUIRED = "this key is required"
_WANTED = {
    "missing": REQUIRED,
    "string_pattern_mismatch": "this may not be empty",
    "too_short": "this needs at least {min_length} {entries}",
    "too_long": "this may not have more than {max_length} entries",
    "greater_than": "this must be more than {gt:g}",
    "greater_than_equal": "this may not be less than {ge:g}",
    "less_than_equal": "this may not be more than {le:g}",
    "list_type": "a list should stand here, each entry on a line that starts with `- `; not {found}",
    "tuple_type": "two values should stand here, as in `[1, 2]`; not {found}",
    **dict.fromkeys(("model_type", "dict_type"), "keys and their values should stand here, not {found}"),
    **dict.fromkeys(("bool_parsing", "bool_type"), "write true or false, not {found}"),
    **dict.fromkeys(("int_parsing", "int_type"), "a whole number should stand here, not {found}"),
    **dict.fromkeys(
        ("float_parsing", "float_type", "finite_number"),
        "a number such as 2 or 0.5 should stand here, not {found}",
    ),
    "string_type": "text should stand here, not {found}; quote text that holds `: ` or starts with [ or {{",
}


class UnknownKey(NamedTuple):
    """Stands for the value of a key that is not among those `known` at its place."""

    known: list[str]
    value: Any


def schema_fault(fault: Mapping[str, Any]) -> tuple[tuple[str | int, ...], str]:
    """The key and the cause of one of pydantic's errors."""
    key, kind, found = tuple(fault["loc"]), fault["type"], fault["input"]
    message = fault["msg"].removeprefix("Value error, ")
    if kind == "literal_error":
        options = fault["ctx"]["expected"].replace(" or ", ", ").replace("'", "").split(", ")
        message = f"must be one of {', '.join(options)}{did_you_mean(str(found), options)}"
    elif isinstance(found, UnknownKey):
        message = f"unknown key{_meant(str(key[-1]), found)}"
    elif kind == "missing" and isinstance(key[-1], int):
        key, message = key[:-1], _WANTED["tuple_type"].format(found="fewer")
    elif found == "" and ":" in str(key[-1]):
        message = "put a space after the colon"
    elif kind in _WANTED:
        context = fault.get("ctx", {})
        entries = "entry" if context.get("min_length") == 1 else "entries"
        message = _WANTED[kind].format(**context, found=_described(found), entries=entries)
    return key, message[0].lower() + message[1:]


def _meant(key: str, found: UnknownKey) -> str:
    near = did_you_mean(key, found.known)
    listing = near or f"; the keys here are {', '.join(found.known)}"
    if found.value == "":
        return "; put a space after the colon" if ":" in key else f"; {QUOTE_COMMAS}{listing}"
    # A key point or a comment that holds a colon has been taken for a key.
    return "; quote text that holds `: `" if "says" in found.known and not near else listing


def _described(value: Any) -> str:
    if isinstance(value, dict | list):
        return "keys and values" if isinstance(value, dict) else "a list"
    return f"`{str(value)[:40]}`" if value else "nothing"


def syntax_problem(file: str, text: str, error: yaml.MarkedYAMLError) -> Problem:
    cause, context = str(error.problem), str(error.context)
    # An unclosed bracket or quote is noticed well after the line that opened it.
    unclosed = (
        any(part in context for part in ("flow", "quoted scalar", "simple key")) and "escape" not in cause
    )
    mark = (error.context_mark if unclosed else None) or error.problem_mark
    line = mark.line if mark else 0
    typed = "".join(text.split("\n")[line : line + 1])
    if "escape" in cause or "hexdecimal" in cause or "hexadecimal" in cause:
        advice = BACKSLASHES
    elif "\u00a0" in "".join(text.split("\n")[max(line - 1, 0) : line + 1]):
        advice = "retype the spaces here and on the line above: one is a no-break space"
    elif typed.startswith("```"):
        advice = "remove the ``` lines round it"
    elif re.match(r" *\t", typed):
        advice = "indent with spaces, not tabs"
    elif "nesting" in cause:
        advice = "these brackets are nested too deeply"
    elif "simple key" in context:
        advice = "a key needs a colon and then a space"
    elif unclosed:
        advice = "close the bracket or quote that opens here, and quote any text inside that holds , : [ or {"
    else:
        advice = "check the indentation here and above, and quote text that holds `: ` or starts with a sign"
    return Problem(file, line + 1, "", f"this is not valid YAML ({cause}); {advice}")
