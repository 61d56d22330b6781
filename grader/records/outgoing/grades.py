"""Each student's final mark, as a gradebook takes it."""

from dataclasses import dataclass
from decimal import ROUND_HALF_UP, Decimal

from grader.bank.outline import Outline
from grader.errors import GraderError
from grader.marking.results import ScriptResult
from grader.records.markbook.book import Markbook, Student

# Our comments begin with this, which tells them from a marker's own in a worksheet.
COMMENT_START = "Marks by question: "


@dataclass(frozen=True, slots=True)
class Grade:
    student: Student
    total: float
    pending: float
    comment: str


def grades_of(book: Markbook, out_of: float | None = None) -> list[Grade]:
    """With `out_of`, totals are scaled to that maximum and rounded to two decimal places."""
    if out_of is not None and not book.outline.out_of:
        raise GraderError("Every item is dropped, so the totals cannot be scaled.")
    return [
        Grade(student, _scaled(result, out_of), result.pending, _comment(book.outline, result))
        for student, result in zip(book.students(), book.results(), strict=True)
    ]


def _scaled(result: ScriptResult, out_of: float | None) -> float:
    if out_of is None:
        return result.total
    scaled = Decimal(str(result.total)) * Decimal(str(out_of)) / Decimal(str(result.out_of))
    return min(float(scaled.quantize(Decimal("0.01"), ROUND_HALF_UP)), out_of)


def _comment(outline: Outline, result: ScriptResult) -> str:
    marks = {name: item.marks for name, item in result.items.items()}
    totals, counted = outline.question_totals(marks), outline.counted(marks)
    parts = [
        f"{question.id} {totals[question.id]:g}/{question.out_of:g}"
        + ("" if question.id in counted else " (not counted)")
        for question in outline.questions
    ]
    provisional = f" Provisional: up to {result.pending:g} more to be marked." if result.pending else ""
    return f"{COMMENT_START}{', '.join(parts)}.{provisional}"
