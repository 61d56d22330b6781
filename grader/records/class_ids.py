"""The students who need a question sheet. Their ids must be the ones that `grade` will read."""

from collections.abc import Iterator, Sequence
from pathlib import Path

from grader.bank.outline import Outline
from grader.errors import GraderError
from grader.records.incoming import Grid, read_grids
from grader.records.incoming.cell_text import answer_text
from grader.records.incoming.intake import Collector
from grader.records.incoming.item_names import ItemNames
from grader.records.incoming.job import Job
from grader.records.incoming.layouts import find_layout
from grader.records.incoming.mapping import ColumnMap
from grader.records.incoming.table_rows import check_id

_TABLES = (".csv", ".tsv", ".txt", ".xlsx", ".xls", ".ods")
_TITLE_ROWS = 10


def student_ids(outline: Outline, arguments: Sequence[str]) -> list[str]:
    """Each argument is an id, or a file: a table with a column of ids, or one id a line."""
    ids: list[str] = []
    for argument in arguments:
        if argument.lower().endswith(_TABLES) or (len(argument) < 200 and Path(argument).is_file()):
            listed = list(_listed(outline, read_grids(Path(argument))[0]))
            if not listed:
                raise GraderError(f"{argument}: lists no students")
            ids += listed
        elif student := answer_text(argument):
            ids.append(student)
        else:
            raise GraderError("a student's id cannot be empty")
    return list(dict.fromkeys(ids))


def _listed(outline: Outline, grid: Grid) -> Iterator[str]:
    first, columns = _id_columns(outline, grid)
    for number, row in enumerate(grid.rows[first:], first):
        place = f"{grid.name}, row {number + 1}"
        column = next((column for column in columns if answer_text(row[column])), None)
        if column is None:
            if any(map(answer_text, row)):
                raise GraderError(f"{place}: has no student id")
            continue
        if doubt := grid.doubts.get((number, column)):
            raise GraderError(f"{place}: {doubt}")
        check_id(student := answer_text(row[column]), place)
        yield student


def _id_columns(outline: Outline, grid: Grid) -> tuple[int, list[int]]:
    """The first row of students, and the columns that name them, best first."""
    job = Job(outline, ItemNames(outline), ColumnMap(), Collector(), None)
    for number, row in enumerate(grid.rows[:_TITLE_ROWS]):
        if columns := find_layout([answer_text(cell) for cell in row], job).ids:
            return number + 1, columns
    if len(grid.rows[0]) > 1:
        raise GraderError(f"{grid.name}: cannot tell which column holds the ids; head it `student`")
    return 0, [0]
