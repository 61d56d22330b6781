"""Canvas's gradebook import."""

import re
from collections.abc import Sequence

from grader.errors import GraderError, did_you_mean
from grader.records.outgoing.cells import number_cell, text_cell
from grader.records.outgoing.class_list import ClassList, match
from grader.records.outgoing.grades import Grade
from grader.records.outgoing.upload import Upload, check_maximum

_IDENTITY = ("Student", "ID", "SIS User ID", "SIS Login ID", "Section")
_POINTS = "Points Possible"
_IGNORED_TITLE = re.compile(r"(Current|Final) (Score|Points|Grade)|Override (Score|Grade)")


def gradebook(grades: Sequence[Grade], name: str, out_of: float) -> Upload:
    return Upload(_table([(_identity(grade), grade) for grade in grades], name, out_of), len(grades))


def gradebook_for(sheet: ClassList, grades: Sequence[Grade], name: str, out_of: float) -> Upload:
    """Identify students and the assignment as a gradebook export does. Other assignments are left out."""
    columns = [sheet.column(heading) for heading in _IDENTITY]
    if sheet.column("ID") is None or sheet.column("Section") is None:
        raise GraderError(f"{sheet.path}: a Canvas gradebook export has the columns `ID` and `Section`.")
    points = next((row for row in sheet.rows if row[0].strip() == _POINTS), None)
    students = ClassList(
        sheet.path, sheet.header, [row for row in sheet.rows if row[columns[1] or 0].strip()]
    )
    matches = match(students, [column for column in columns[:-1] if column is not None], grades)
    titles = {re.sub(r" \(\d+\)$", "", heading): n for n, heading in enumerate(sheet.header)}
    assignment = titles.get(name, sheet.column(name))
    if assignment is None:
        matches.notes.append(
            f"Canvas will offer `{name}` as a new assignment{did_you_mean(name, titles) or '.'}"
        )
    else:
        name = sheet.header[assignment]
        if points is not None:
            check_maximum(sheet, points[assignment], out_of)
    rows = [
        (["" if column is None else students.rows[number][column] for column in columns], grade)
        for number, grade in sorted(matches.by_row.items())
    ]
    return Upload(_table(rows, name, out_of), len(rows), matches.notes, matches.left_out)


def _identity(grade: Grade) -> list[str]:
    """An id that did not come from Canvas is taken as a SIS id, unless it is a username or email address."""
    student, known = grade.student.id, grade.student.identity
    ids = [known.get("canvas_id", ""), known.get("sis_id", known.get("id_number", "")), ""]
    if not any(ids):
        ids[2 if "@" in student or student == known.get("username") else 1] = student
    return [known.get("name", student), *ids, known.get("section", "")]


def _table(students: Sequence[tuple[list[str], Grade]], name: str, out_of: float) -> list[list[str]]:
    if ignored := _IGNORED_TITLE.search(name):
        raise GraderError(f"Canvas ignores a column with `{ignored[0]}` in its title. Choose another --name.")
    rows = [[*map(text_cell, who), number_cell(grade.total)] for who, grade in students]
    return [[*_IDENTITY, text_cell(name)], [_POINTS, "", "", "", "", number_cell(out_of)], *rows]
