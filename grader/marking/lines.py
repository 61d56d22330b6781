"""An answer's lines: the last is the answer, and the others are working."""

import re
from typing import NamedTuple

from grader.bank.model import Item
from grader.marking.kinds import kind_of
from grader.maths import limits
from grader.maths.errors import ReadError
from grader.maths.reading import Reading

_ONLY_DELIMITERS = re.compile(r"(?:\s|\$|\\\[|\\\]|[\u200b\ufeff])*")
_BREAK = re.compile(r"\r\n|[\r\n\u2028]")


class TypedLine(NamedTuple):
    """`number` counts from 1, over every line that was typed."""

    number: int
    text: str


def lines_of(answer: str) -> list[TypedLine]:
    """The lines that hold anything. Raises ReadError past the limits."""
    if len(answer) <= limits.LINE_LENGTH and answer.isprintable() and (text := answer.strip())[-1:].isalnum():
        return [TypedLine(1, text)]
    if len(answer) > limits.LINES * (limits.LINE_LENGTH + 2):
        raise ReadError(f"an answer may not pass {limits.LINES} lines of {limits.LINE_LENGTH:,} characters")
    typed = _BREAK.split(answer.rstrip())
    if len(typed) > limits.LINES:
        raise ReadError(f"an answer may not pass {limits.LINES} lines")
    lines: list[TypedLine] = []
    for number, text in enumerate(typed, 1):
        if len(text) > limits.LINE_LENGTH:
            raise ReadError(f"line {number} passes {limits.LINE_LENGTH:,} characters", limits.LINE_LENGTH)
        # A LaTeX matrix is one line, however it is laid out.
        if lines and lines[-1].text.count("matrix}") % 2:
            lines[-1] = TypedLine(lines[-1].number, f"{lines[-1].text} {text.strip()}")
        elif not _ONLY_DELIMITERS.fullmatch(text):
            lines.append(TypedLine(number, text.strip()))
    return lines


def read_line(item: Item, text: str) -> Reading:
    """How one line is read for an item that is marked automatically. Raises ReadError."""
    return next(kind_of(item).readings(item, text))
