"""What a student typed, and how it was read or where it could not be."""

import re
from dataclasses import dataclass
from typing import NamedTuple

from markupsafe import Markup

from grader.bank.model import Item
from grader.feedback.mathml import sentence
from grader.feedback.view import View
from grader.feedback.wording import printable
from grader.marking.lines import TypedLine, lines_of, read_line
from grader.maths import limits
from grader.maths.errors import MathsError, ReadError
from grader.maths.evaluate import quietly
from grader.maths.reading import Reading
from grader.maths.tree import Node

_UNREAD = Markup()
_WITH_ARGUMENT = re.compile(r"[\w'] ?\(")


class Line(NamedTuple):
    """`text` is plain. `caret` is the index of the character that could not be read."""

    number: int
    text: str
    is_first_wrong: bool = False
    caret: int | None = None


@dataclass(frozen=True, eq=False)
class Typed(View):
    """`maths` is the last line as it was read, or else `fault` says why not. Prose has neither.

    `fault` and `notes` are plain text with backticks, as reasons are.
    """

    lines: tuple[Line, ...]
    maths: Markup = _UNREAD
    fault: str = ""
    notes: tuple[str, ...] = ()


def as_typed(answer: str) -> Typed:
    """An answer as one block of text, unread."""
    text = printable(answer[: limits.PROSE_LENGTH].strip())
    if (rest := len(answer) - limits.PROSE_LENGTH) > 0:
        text += f" … and {rest:,} more characters"
    return Typed((Line(1, text),) if text else ())


@quietly
def typed_of(item: Item, answer: str, first_wrong_line: int | None = None) -> Typed:
    if item.step is None or not answer.strip():
        return as_typed(answer)
    try:
        *working, last = lines_of(answer) or [TypedLine(1, answer.strip())]
    except ReadError as error:
        return Typed(as_typed(answer).lines, fault=error.message)
    lines = [Line(number, printable(text), number == first_wrong_line) for number, text in (*working, last)]
    try:
        reading = read_line(item, last.text)
    except ReadError as error:
        lines[-1] = lines[-1]._replace(caret=None if item.kind == "choice" else error.position)
        return Typed(tuple(lines), fault=error.message)
    except MathsError as error:
        return Typed(tuple(lines), fault=str(error))
    return Typed(tuple(lines), _typeset(reading), notes=reading.notes)


def _typeset(reading: Reading) -> Markup:
    # As a formula, the label `v(t)` would be a product.
    left = Node("label", (), reading.label) if _WITH_ARGUMENT.search(reading.label) else reading.left
    named: tuple[Node | str, ...] = (left, "=") if reading.label and left else ()
    return sentence(*named, reading.tree, *([f" {reading.word}"] if reading.word else []))
