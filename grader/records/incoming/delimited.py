"""CSV and its relatives."""

import csv
import re
from collections import Counter, deque
from collections.abc import Iterable, Iterator
from itertools import chain, islice

from grader.records.incoming import limits
from grader.records.incoming.decoding import find_encoding
from grader.records.incoming.headings import role_of
from grader.records.incoming.sheet import Row, Sheet
from grader.records.incoming.sources import Source

# In order of preference where two fit equally, as commas also occur in numbers and names.
_DELIMITERS = "\t;,|"
_SAMPLE_LINES = 60


def delimited_sheets(source: Source, stated_encoding: str | None) -> Iterator[Sheet]:
    encoding = find_encoding(source, stated_encoding)
    with encoding.open(source) as file:
        sample = list(islice(file, _SAMPLE_LINES))
        if sample and (declared := re.fullmatch(r'"?sep=(.)"?[,;\s]*', sample[0], re.IGNORECASE)):
            delimiter = declared[1] if declared[1] != '"' else ","
            del sample[0]
        else:
            delimiter = max(_DELIMITERS, key=lambda candidate: _fit(sample, candidate))
        yield Sheet(source.name, _rows(chain(sample, file), delimiter), encoding, delimiter)


def _fit(sample: list[str], delimiter: str) -> tuple[bool, int]:
    """Whether the delimiter sets a known heading apart, then how many rows it splits alike."""
    rows = [row.cells for row in _rows(sample, delimiter) if len(row.cells) > 1]
    has_heading = any(role_of(cell) == "student" for cells in rows for cell in cells if cell.isalpha())
    alike = max(Counter(map(len, rows)).values(), default=0)
    return has_heading or any(sum(bool(role_of(cell)) for cell in cells) > 1 for cells in rows), alike


class _Lines:
    """Lines that can be handed back, so that one stray quote does not swallow the rows below it."""

    def __init__(self, lines: Iterable[str]) -> None:
        self._lines = iter(lines)
        self.again: deque[str] = deque()
        self.taken: list[str] = []

    def __iter__(self) -> "_Lines":
        return self

    def __next__(self) -> str:
        line = self.again.popleft() if self.again else next(self._lines)
        self.taken.append(line)
        return line


def _rows(text: Iterable[str], delimiter: str) -> Iterator[Row]:
    lines = _Lines(text)
    reader = csv.reader(lines, delimiter=delimiter, skipinitialspace=True, strict=True)
    number = 0
    while True:
        number += 1
        lines.taken.clear()
        try:
            yield Row(number, next(reader))
        except StopIteration:
            return
        except csv.Error:
            yield _badly_quoted(number, lines, delimiter)


def _badly_quoted(number: int, lines: _Lines, delimiter: str) -> Row:
    record = "".join(lines.taken)
    if len(record) <= limits.CELL_CHARACTERS:
        # Spaces between a closing quote and the delimiter are the one harmless case.
        tidied = re.sub(rf'" +(?={re.escape(delimiter)}|$)', '"', record)
        try:
            [cells] = csv.reader([tidied], delimiter=delimiter, skipinitialspace=True, strict=True)
            return Row(number, cells)
        except csv.Error:
            pass
    first, *rest = lines.taken
    lines.again.extendleft(reversed(rest))
    if len(first) > limits.CELL_CHARACTERS:
        return Row(number, [], fault=f"a cell is longer than {limits.CELL_CHARACTERS:,} characters")
    fault = f'a quotation mark (") is not closed at the end of its cell, in `{first.strip()[:60]}`'
    return Row(number, [], fault=fault)
