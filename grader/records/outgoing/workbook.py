"""The marks as a workbook: totals, by question, by item, and the markers' history."""

from collections.abc import Iterator
from pathlib import Path
from tempfile import TemporaryDirectory

from xlsxwriter import Workbook
from xlsxwriter.exceptions import FileCreateError

from grader.bank.outline import Outline
from grader.marking.results import ScriptResult
from grader.records.markbook.book import Markbook
from grader.records.outgoing.cells import PENDING
from grader.records.outgoing.styled_sheet import Cell, Column, StyledSheet

_STUDENT = Column("Student", width=18)
_PENDING_KEY = "Yellow: marks are still pending."


def write_workbook(path: Path, book: Markbook, title: str) -> None:
    try:
        with (
            TemporaryDirectory(ignore_cleanup_errors=True) as scratch,
            Workbook(path, {"constant_memory": True, "tmpdir": scratch}) as workbook,
        ):
            _add_marks(workbook, book, title)
            _add_history(workbook, book, title)
    except FileCreateError as error:
        raise error.args[0] from error


def _add_marks(workbook: Workbook, book: Markbook, title: str) -> None:
    outline, students = book.outline, list(book.students())
    details = list(dict.fromkeys(field for student in students for field in student.identity))
    total = Column("Total", out_of=outline.out_of)

    columns = [_STUDENT, *(Column(_heading(field), width=26) for field in details)]
    columns += [total, Column("Percent"), Column("Pending"), Column("Feedback file", width=26)]
    totals = StyledSheet(workbook, "Totals", title, _PENDING_KEY, columns)

    columns = [_STUDENT, *(Column(question.id, out_of=question.out_of) for question in outline.questions)]
    best = f" Struck out: not among the best {outline.best_of}." if outline.best_of else ""
    by_question = StyledSheet(workbook, "By question", title, _PENDING_KEY + best, [*columns, total])

    columns = [_STUDENT, *(Column(item.id, out_of=item.out_of) for item in outline.items.values())]
    key = f"{_PENDING_KEY} Blue: a marker's decision."
    by_item = StyledSheet(workbook, "By item", title, key, [*columns, total])

    for student, result in zip(students, book.results(), strict=True):
        marks: Cell = (result.total, "pending" if result.pending else "total")
        share: Cell = (result.total / result.out_of, "percent") if result.out_of else None
        page = student.page if book.options.reports else None
        totals.add([student.id, *map(student.identity.get, details), marks, share, result.pending, page])
        by_question.add([student.id, *_question_cells(outline, result), marks])
        by_item.add([student.id, *_item_cells(book, result), marks])
    for sheet in (totals, by_question, by_item):
        sheet.finish()


def _heading(field: str) -> str:
    words = field.capitalize().split("_")
    return " ".join(word.upper() if word.lower() in ("id", "sis") else word for word in words)


def _question_cells(outline: Outline, result: ScriptResult) -> Iterator[Cell]:
    marks = {name: item.marks for name, item in result.items.items()}
    totals, counted = outline.question_totals(marks), outline.counted(marks)
    for question in outline.questions:
        if any(marks[item.id] is None for item in question.items):
            yield totals[question.id], "pending"
        else:
            yield totals[question.id], "plain" if question.id in counted else "uncounted"


def _item_cells(book: Markbook, result: ScriptResult) -> Iterator[Cell]:
    decided = book.decisions(result.student).keys() | book.counting.rulings.keys()
    for name, item in result.items.items():
        if item.marks is None:
            yield PENDING, "pending"
        else:
            yield item.marks, "decided" if name in decided else "plain"


def _add_history(workbook: Workbook, book: Markbook, title: str) -> None:
    widths = {"Revision": 0, "When (UTC)": 23, "Who": 14, "What": 12, "Student": 18, "Item": 16, "Marks": 0}
    columns = [*(Column(*pair) for pair in widths.items()), Column("Why", width=70)]
    sheet = StyledSheet(workbook, "History", title, "Every run and decision, oldest first.", columns)
    for entry in book.history:
        when = entry.at[:19].replace("T", " ")
        what = f"undo {entry.undoes}" if entry.undoes else entry.action
        about = [entry.student or None, entry.item or None, entry.marks, entry.why or None]
        sheet.add([entry.revision, when, entry.who, what, *about])
    sheet.finish()
