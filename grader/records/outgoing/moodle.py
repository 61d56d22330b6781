"""Moodle's gradebook import, and an assignment's offline worksheet with its feedback zip."""

import html
import re
from collections.abc import Sequence

from grader.errors import GraderError
from grader.phrases import counted, some
from grader.records.outgoing.cells import number_cell, text_cell
from grader.records.outgoing.class_list import ClassList, match
from grader.records.outgoing.grades import COMMENT_START, Grade
from grader.records.outgoing.upload import Upload, check_maximum

_PARTICIPANT = re.compile(r"\D+(\d+)")
_USER_FIELDS = {"id_number": "ID number", "username": "Username", "email": "Email address"}
_NO = {"no", "non", "nein", "não", "nee"}


def gradebook(grades: Sequence[Grade], name: str) -> Upload:
    ids = [grade.student.id for grade in grades]
    known = {
        name: [one.student.identity.get(key, "") for one in grades] for key, name in _USER_FIELDS.items()
    }
    # One unknown user stops the whole import, so a column is offered only if it has everyone.
    columns = {heading: cells for heading, cells in known.items() if all(cells)}
    if ids not in columns.values():
        heading = "Email address" if all("@" in student for student in ids) else "ID number"
        columns = {"Student" if heading in columns else heading: ids} | columns
    rows = [[*columns, text_cell(name), text_cell(f"{name} feedback")]]
    for grade, *who in zip(grades, *columns.values(), strict=True):
        rows.append([*map(text_cell, who), number_cell(grade.total), _comment(grade)])
    return Upload(rows, len(grades))


def fill_worksheet(sheet: ClassList, grades: Sequence[Grade], out_of: float) -> tuple[Upload, dict[str, str]]:
    """The worksheet with our grades in, and each student's file name in the feedback zip."""
    grade_at, modified_at = _grade_columns(sheet)
    comment_at = modified_at + 1 if "".join(sheet.header[modified_at + 1 :]) else None
    matches = match(sheet, range(grade_at), grades)
    # The comments go back into Moodle as they are; it reads none of the other text.
    rows = [
        [cell if n == comment_at else text_cell(cell) for n, cell in enumerate(row)] for row in sheet.rows
    ]
    names, locked, replaced, commented = {}, [], 0, 0
    for number, grade in matches.by_row.items():
        row = rows[number]
        maximum = row[grade_at + 1]
        check_maximum(sheet, maximum, out_of)
        if any(cell.strip().casefold() in _NO for cell in row[grade_at:modified_at]):
            locked.append(grade.student.id)
            continue
        replaced += row[grade_at].strip() not in ("", "-")
        row[grade_at] = number_cell(grade.total).replace(".", "," if "," in maximum else ".")
        if comment_at is not None and (not row[comment_at].strip() or _is_ours(row[comment_at])):
            row[comment_at] = _comment(grade)
        elif comment_at is not None:
            commented += 1
        names[grade.student.id] = _zip_name(sheet, row)
    notes, left_out = matches.notes, matches.left_out
    if replaced:
        notes.append(f"Replaced {counted(replaced, 'grade')} that the worksheet already had.")
    if commented:
        notes.append(f"Kept {counted(commented, 'comment')} that the worksheet already had.")
    if locked:
        left_out.append(f"{sheet.path}: Moodle has locked the grade of {some(locked)}.")
    return Upload([sheet.header, *rows], len(names), notes, left_out), names


def _grade_columns(sheet: ClassList) -> tuple[int, int]:
    """`Grade` and `Last modified (grade)`, in any language: the second ends with the first in brackets."""
    for position, heading in reversed(list(enumerate(sheet.header))):
        if bracketed := re.search(r"\((.+)\)\s*$", heading):
            grade = sheet.column(bracketed[1])
            if grade is not None and 0 < grade < position:
                return grade, position
    raise GraderError(
        f"{sheet.path}: this is not a Moodle grading worksheet: it needs the columns `Identifier`, `Grade` "
        "and `Last modified (grade)`, in that order. Use the assignment's `Download grading worksheet`."
    )


def _comment(grade: Grade) -> str:
    return html.escape(grade.comment, quote=False)


def _is_ours(comment: str) -> bool:
    return (
        re.fullmatch(rf"{COMMENT_START}[^.]*(\.\w[^.]*)*\.( Provisional: .* marked\.)?", comment) is not None
    )


def _zip_name(sheet: ClassList, row: Sequence[str]) -> str:
    participant = _PARTICIPANT.fullmatch(row[0].strip())
    if participant is None:
        raise GraderError(f"{sheet.path}: `{row[0]}` is not an identifier such as `Participant 7310`.")
    # Moodle goes by the number alone, which it finds by splitting the name at underscores.
    name = " ".join(re.findall(r"[^\W_]+", row[1]))[:60] or "Participant"
    return f"{name}_{participant[1]}_assignsubmission_file/feedback.html"
