"""The whole of `grader export`."""

import math
from dataclasses import dataclass
from pathlib import Path
from typing import Literal
from zipfile import ZIP_DEFLATED, ZipFile

from grader.errors import GraderError
from grader.phrases import counted, quoted, some
from grader.records.files import replacing
from grader.records.markbook.book import Markbook, open_markbook
from grader.records.outgoing import canvas, moodle
from grader.records.outgoing.cells import write_csv
from grader.records.outgoing.class_list import read_class_list
from grader.records.outgoing.grades import Grade, grades_of
from grader.records.outgoing.upload import Upload
from grader.records.outgoing.workbook import write_workbook
from grader.records.output_folder import OutputFolder
from grader.workflow.publishing import refresh_outputs
from grader.workflow.reporting import Reporter, stored_paper
from grader.workflow.watcher import UNWATCHED, Watcher

Format = Literal["xlsx", "moodle", "canvas", "moodle-worksheet"]


@dataclass(frozen=True, slots=True)
class Request:
    """`sheet` was downloaded from the gradebook. `name` is the assignment's; `out_of` is its maximum."""

    to: Format
    out: Path | None = None
    sheet: Path | None = None
    name: str | None = None
    out_of: float | None = None
    allow_pending: bool = False


@dataclass(frozen=True, slots=True)
class Exported:
    files: list[Path]
    students: int
    notes: list[str]
    left_out: list[str]


def export(folder: Path, request: Request, *, watcher: Watcher = UNWATCHED) -> Exported:
    path = request.out or folder / ("marks.xlsx" if request.to == "xlsx" else f"{request.to}.csv")
    _check(request, folder, path)
    notes = refresh_outputs(folder, watcher=watcher)
    with open_markbook(folder) as book:
        grades = grades_of(book, request.out_of)
        name = _labelled(book, grades, request, notes)
        if request.to == "xlsx":
            with replacing(path) as draft:
                write_workbook(draft, book, name)
            return Exported([path], len(grades), notes, [])
        upload, in_zip = _upload(request, grades, name, request.out_of or book.outline.out_of)
        files = [path]
        with replacing(path) as draft:
            write_csv(draft, upload.rows)
            if in_zip:
                files.append(path.with_name(f"{path.stem}-feedback.zip"))
                _write_zip(files[-1], book, in_zip, watcher)
    return Exported(files, upload.students, notes + upload.notes, upload.left_out)


def _check(request: Request, folder: Path, path: Path) -> None:
    if request.to == "moodle-worksheet" and request.sheet is None:
        raise GraderError("Give --sheet with the grading worksheet that you downloaded from the assignment.")
    if request.sheet is not None and request.to in ("xlsx", "moodle"):
        raise GraderError("--sheet goes with --to moodle-worksheet or --to canvas.")
    if request.out_of is not None and request.to == "xlsx":
        raise GraderError("--out-of scales marks for a gradebook. The workbook gives marks and percentages.")
    if request.out_of is not None and not 0 < request.out_of < math.inf:
        raise GraderError(f"--out-of must be a number above 0, not {request.out_of:g}.")
    if OutputFolder(folder).owns(path) or (request.sheet and path.resolve() == request.sheet.resolve()):
        raise GraderError(f"{path}: the export would overwrite this file. Choose another with --out.")
    if path.suffix.lower() != (suffix := ".xlsx" if request.to == "xlsx" else ".csv"):
        raise GraderError(f"{path}: --to {request.to} needs a file name that ends in {suffix}.")


def _labelled(book: Markbook, grades: list[Grade], request: Request, notes: list[str]) -> str:
    """The name to put on the marks. Refuses totals that are not final, unless they are allowed."""
    if not grades:
        raise GraderError(f"{book.folder}: every student is withdrawn, so there is nothing to export.")
    labels = []
    if waiting := [grade.student.id for grade in grades if grade.pending]:
        pending = f"Marks are pending for {counted(len(waiting), 'student')} ({some(waiting)})"
        if not request.allow_pending:
            folder = quoted(book.folder)
            raise GraderError(
                f"{pending}, so the totals are not final and nothing was exported. Settle them with "
                f"`grader serve --marking {folder}` or `grader override {folder}`, or give --allow-pending."
            )
        notes.append(f"{pending}: their totals are provisional, and count those marks as 0.")
        labels.append("provisional")
    if book.is_simulated():
        notes.append("These are the marks of a simulated cohort.")
        labels.append("simulated")
    # A gradebook finds its assignment by name, so a name that was asked for stays as it is.
    if request.name and request.to != "xlsx":
        return request.name
    return (request.name or book.outline.title) + (f" ({', '.join(labels)})" if labels else "")


def _upload(request: Request, grades: list[Grade], name: str, out_of: float) -> tuple[Upload, dict[str, str]]:
    if request.to == "moodle":
        return moodle.gradebook(grades, name), {}
    if request.sheet is None:
        return canvas.gradebook(grades, name, out_of), {}
    sheet = read_class_list(request.sheet)
    if request.to == "canvas":
        return canvas.gradebook_for(sheet, grades, name, out_of), {}
    return moodle.fill_worksheet(sheet, grades, out_of)


def _write_zip(path: Path, book: Markbook, names: dict[str, str], watcher: Watcher) -> None:
    """The pages are made afresh, so that they agree with the grades even while markers are at work."""
    reporter = Reporter(stored_paper(book), book.options)
    everyone = zip(book.students(), book.results(), strict=True)
    wanted = ((student, result) for student, result in everyone if student.id in names)
    with replacing(path) as draft, ZipFile(draft, "w", ZIP_DEFLATED) as archive:
        for student, result in watcher.track(wanted, "Packing feedback", len(names)):
            archive.writestr(names[student.id], reporter.student(result, simulated=student.simulated))
