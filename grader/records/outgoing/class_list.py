"""A sheet downloaded from a gradebook, and which of its rows is which student."""

from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from itertools import dropwhile
from pathlib import Path

from grader.errors import GraderError
from grader.phrases import counted, some
from grader.records.incoming import read_grids
from grader.records.outgoing.grades import Grade

_FEWEST_HEADINGS = 3
_OWN_ID = "student id"
_OTHER_IDS = ("id_number", "sis_id", "canvas_id", "username", "email")


@dataclass(frozen=True, slots=True)
class ClassList:
    path: Path
    header: list[str]
    rows: list[list[str]]

    def column(self, *headings: str) -> int | None:
        wanted = {heading.casefold() for heading in headings}
        return next((n for n, cell in enumerate(self.header) if cell.strip().casefold() in wanted), None)


@dataclass(frozen=True, slots=True)
class Matches:
    by_row: dict[int, Grade]
    notes: list[str]
    left_out: list[str]


def read_class_list(path: Path) -> ClassList:
    rows = [row for row in read_grids(path)[0].rows if any(map(str.strip, row))]
    # A title may stand above the header.
    table = list(dropwhile(lambda row: sum(bool(cell.strip()) for cell in row) < _FEWEST_HEADINGS, rows))
    if len(table) < 2:
        raise GraderError(f"{path}: this is not a gradebook's sheet, or it lists no students.")
    return ClassList(path, table[0], table[1:])


def match(sheet: ClassList, columns: Iterable[int], grades: Sequence[Grade]) -> Matches:
    """Pair students and rows by the one column that identifies the most of them.

    Mixing columns could give a mark to the wrong person, since one student's id can be another's number
    in a different column. Names are not used unless they are the ids.
    """
    pairings = {
        (field, column): _pair(sheet, column, field, grades)
        for column in columns
        for field in (_OWN_ID, *_OTHER_IDS)
    }
    ranked = sorted(pairings, key=lambda way: -len(pairings[way]))
    if not ranked or not (best := pairings[ranked[0]]):
        raise GraderError(
            f"{sheet.path}: no column holds the students' ids (such as {grades[0].student.id}) or their "
            "email addresses. Download the sheet with a column that does."
        )
    heading = sheet.header[ranked[0][1]]
    for rival in ranked[1:]:
        if len(pairings[rival]) == len(best) and pairings[rival] != best:
            raise GraderError(
                f"{sheet.path}: the columns `{heading}` and `{sheet.header[rival[1]]}` fit equally well, but "
                "pick out different students. Empty the one that does not hold your ids."
            )
    found = {grade.student.id for grade in best.values()}
    missing = [grade.student.id for grade in grades if grade.student.id not in found]
    notes = [f"Matched {counted(len(best), 'student')} by the column `{heading}`."]
    if spare := len(sheet.rows) - len(best):
        notes.append(f"No mark was given to the other {counted(spare, 'row')} of the sheet.")
    left_out = [f"{sheet.path}: `{heading}` has no single row for {some(missing)}."] if missing else []
    return Matches(best, notes, left_out)


def _pair(sheet: ClassList, column: int, field: str, grades: Sequence[Grade]) -> dict[int, Grade]:
    theirs = _unique([row[column] for row in sheet.rows])
    students = (grade.student for grade in grades)
    ours = _unique([one.id if field == _OWN_ID else one.identity.get(field, "") for one in students])
    return {theirs[key]: grades[position] for key, position in ours.items() if key in theirs}


def _unique(values: Sequence[str]) -> dict[str, int]:
    """Where each value stands, if it stands only once. An email address's case does not matter."""
    keys = [value.strip().casefold() if "@" in value else value.strip() for value in values]
    times = Counter(keys)
    return {key: position for position, key in enumerate(keys) if key and times[key] == 1}
