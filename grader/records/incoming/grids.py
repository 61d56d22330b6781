"""Any table file to rows of text. The kind of file is told from its content, since names mislead."""

import re
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from pathlib import Path

from grader.errors import GraderError
from grader.records.incoming import limits
from grader.records.incoming.decoding import check_encoding
from grader.records.incoming.delimited import delimited_sheets
from grader.records.incoming.ods import ods_sheets
from grader.records.incoming.sheet import Row, Sheet
from grader.records.incoming.sources import Source, explained, file_source, open_archive
from grader.records.incoming.xlsx import xlsx_sheets

_SAVE_AS = "save it as .xlsx or CSV"
_NOT_TABLES = {
    rb"\xd0\xcf\x11\xe0": f"is an old .xls workbook or has a password; {_SAVE_AS}, without a password",
    rb"%PDF|\x89PNG|\xff\xd8\xff": "is a PDF or a picture; only typed answers can be marked",
    rb"(?i)(\xef\xbb\xbf)?\s*<(!doctype|html|\?xml|table)": f"is a web page or XML; {_SAVE_AS}",
}


@dataclass(frozen=True)
class Grid:
    """One sheet. `rows[0]` is row 1; cells are as saved, and every row has the same length.

    A formula gives its value. `doubts` maps (row index, column index) to what a spreadsheet did to a cell.
    """

    name: str
    rows: list[list[str]]
    doubts: dict[tuple[int, int], str] = field(default_factory=dict)


def read_grids(path: Path, *, encoding: str | None = None) -> list[Grid]:
    """The visible sheets that hold anything, from a CSV, TSV, xlsx or ods file; there is at least one."""
    check_encoding(encoding)
    with explained(str(path)):
        grids = [_grid(sheet) for sheet in read_sheets(file_source(path), encoding) if not sheet.hidden]
    if filled := [grid for grid in grids if grid.rows]:
        return filled
    raise GraderError(f"{path}: the file is empty")


def read_sheets(source: Source, encoding: str | None) -> Iterator[Sheet]:
    """Each sheet in turn, without its empty rows. Read a sheet's rows before asking for the next."""
    start = source.start(64)
    for signature, cause in _NOT_TABLES.items():
        if re.match(signature, start):
            raise GraderError(f"{source.name}: {cause}")
    is_zip = start.startswith(b"PK\x03\x04")
    for sheet in _workbook_sheets(source) if is_zip else delimited_sheets(source, encoding):
        yield replace(sheet, rows=_bounded(sheet))


def _workbook_sheets(source: Source) -> Iterator[Sheet]:
    with source.open() as file, open_archive(source.name, file) as archive, _well_formed(source.name):
        parts = archive.namelist()
        if "xl/workbook.xml" in parts:
            yield from xlsx_sheets(source.name, archive)
        elif "content.xml" in parts:
            yield from ods_sheets(source.name, archive)
        else:
            raise GraderError(f"{source.name}: is not an xlsx or ods workbook; {_SAVE_AS}")


@contextmanager
def _well_formed(name: str) -> Iterator[None]:
    try:
        yield
    except (LookupError, ValueError, ArithmeticError) as error:
        raise GraderError(f"{name}: the workbook is damaged ({error}); save it again") from error


def _bounded(sheet: Sheet) -> Iterator[Row]:
    cells = 0
    with _well_formed(sheet.name):
        for row in sheet.rows:
            cells += len(row.cells)
            if not 0 < row.number <= limits.ROWS or len(row.cells) > limits.COLUMNS or cells > limits.CELLS:
                raise _too_large(sheet.name)
            if row.fault or row.typed or any(cell.strip(" \t\xa0\x1a\0\ufeff") for cell in row.cells):
                yield row


def _grid(sheet: Sheet) -> Grid:
    grid = Grid(sheet.name, [])
    for row in sheet.rows:
        if row.fault:
            raise GraderError(f"{sheet.name}, row {row.number}: {row.fault}")
        grid.rows.extend([] for _ in range(row.number - 1 - len(grid.rows)))
        for column, reading in (row.typed or {}).items():
            if reading.doubt and reading.text == row.cells[column]:
                grid.doubts[len(grid.rows), column] = reading.doubt
        grid.rows.append(list(row.cells))
    width = max(map(len, grid.rows), default=0)
    if width * len(grid.rows) > limits.CELLS:
        raise _too_large(sheet.name)
    for cells in grid.rows:
        cells += [""] * (width - len(cells))
    return grid


def _too_large(name: str) -> GraderError:
    return GraderError(
        f"{name}: is above the limit of {limits.ROWS:,} rows, {limits.COLUMNS:,} columns "
        f"or {limits.CELLS:,} cells"
    )
