"""Marks and typed text as every page and the terminal show them."""

import re

# Control characters, line separators, overrides of the text's direction and lone surrogates.
_UNPRINTABLE = re.compile("[\x00-\x08\x0b-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069\ud800-\udfff]")
_CONTROL_PICTURES = 0x2400


def mark(value: float) -> str:
    return f"{round(value, 2) + 0.0:g}"


def marks(value: float) -> str:
    return f"{mark(value)} mark{'' if value == 1 else 's'}"


def printable(text: str) -> str:
    """Text that cannot steer a terminal or reorder a page. One sign stands for each such character."""
    if text.isprintable():
        return text
    return _UNPRINTABLE.sub(_stand_in, text.replace("\r\n", "\n"))


def _stand_in(match: re.Match[str]) -> str:
    return chr(_CONTROL_PICTURES + ord(match[0])) if match[0] < " " else "\ufffd"
