"""A marker's decisions from the command line. Each function saves one, and says what it changed."""

from pathlib import Path

from grader.errors import GraderError
from grader.records.markbook import decisions
from grader.records.markbook.book import Markbook, open_markbook
from grader.records.markbook.history import ALL
from grader.records.markbook.queue import history_of
from grader.workflow.listing import marks_text, total_line


def override(folder: Path, student: str, item: str, marks: float, *, who: str, why: str) -> list[str]:
    revision = decisions.decide(folder, [student], item, marks, who=who, why=why)
    with open_markbook(folder) as book:
        earlier = [entry for entry in history_of(book, student, item) if entry.revision < revision]
        replaced = [f"This replaces: {entry}" for entry in earlier[-1:] if entry.action == "decide"]
        return [*replaced, *_standing(book, student, item)]


def undo_latest(folder: Path, student: str, item: str | None, *, who: str, why: str) -> list[str]:
    """With no item, this takes back the student's withdrawal."""
    with open_markbook(folder) as book:
        book.automatic(student)
        if item:
            book.check_item(item)
        latest = book.decisions(student).get(item or ALL)
    if latest is None:
        cause = f"has no decision on {item}" if item else "is not withdrawn; to undo a mark, name its item"
        raise GraderError(f"Nothing to undo: {student} {cause}.")
    decisions.undo(folder, latest.revision, who=who, why=why, student=student)
    with open_markbook(folder) as book:
        return [f"Undone: {latest}", *_standing(book, student, item)]


def withdraw(folder: Path, student: str, *, who: str, why: str) -> list[str]:
    decisions.withdraw(folder, student, who=who, why=why)
    return [f"{student} is withdrawn from every output. The markbook keeps their script, should you --undo."]


def rule(folder: Path, item: str, ruling: decisions.Ruling, *, who: str, why: str) -> list[str]:
    decisions.rule(folder, item, ruling, who=who, why=why)
    with open_markbook(folder) as book:
        outline = book.outline
    effect = {"drop": "is dropped", "credit": "is credited to everyone", "restore": "counts as marked again"}
    lines = [f"{item} {effect[ruling]}. The paper is out of {outline.out_of:g}."]
    if ruling == "drop" and outline.best_of:
        lines.append(
            f"Only the best {outline.best_of} questions count, so students who chose this one can now "
            "score less than others. --credit avoids that."
        )
    return lines


def _standing(book: Markbook, student: str, item: str | None) -> list[str]:
    result = book.result(student)
    if not item:
        return [total_line(book, result)]
    automatic = marks_text(book.automatic(student).items[item])
    now = f"{student} {item}: {marks_text(result.items[item])} (automatic mark: {automatic})."
    return [now, total_line(book, result)]
