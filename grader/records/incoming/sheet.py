"""What every table reader yields: rows of text, streamed so that a large file is never held whole."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from typing import NamedTuple

from grader.records.incoming.decoding import Encoding


class Reading(NamedTuple):
    """A cell's text and, if it may not be what was typed, the reason."""

    text: str
    doubt: str | None = None


class Row(NamedTuple):
    """`number` is as a spreadsheet shows it. `cells` are values; `typed` overrides them as answers.

    A row with a `fault` could not be split into cells.
    """

    number: int
    cells: list[str]
    typed: Mapping[int, Reading] | None = None
    fault: str | None = None


@dataclass(frozen=True, slots=True)
class Sheet:
    """`delimiter` is None for a workbook, whose cells cannot slip into the wrong column."""

    name: str
    rows: Iterator[Row]
    encoding: Encoding = field(default_factory=Encoding)
    delimiter: str | None = None
    hidden: bool = False


def column_letters(index: int) -> str:
    """0 is A and 26 is AA."""
    before, last = divmod(index, 26)
    return (column_letters(before - 1) if before else "") + chr(ord("A") + last)
