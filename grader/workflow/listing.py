"""What a markbook holds, as lines for a marker to read before deciding."""

from collections.abc import Iterator
from pathlib import Path
from textwrap import indent

from grader.feedback.plain_text import plain_markdown
from grader.marking.results import ItemResult, ScriptResult
from grader.phrases import some
from grader.records.markbook.book import Markbook, open_markbook
from grader.records.markbook.queue import answer_of, history_of

_ANSWER_WIDTH = 60


def describe(folder: Path, student: str | None, item: str | None) -> list[str]:
    """What is pending; or one student's marks; or one answer, with its reasons and history."""
    with open_markbook(folder) as book:
        if student is None:
            return list(_pending(book))
        return list(_script(book, student) if item is None else _answer(book, student, item))


def marks_text(result: ItemResult) -> str:
    return "pending" if result.marks is None else f"{result.marks:g} of {result.out_of:g}"


def total_line(book: Markbook, result: ScriptResult) -> str:
    pending = f", with {result.pending:g} pending" if result.pending else ""
    withdrawn = " They are withdrawn." if book.is_withdrawn(result.student) else ""
    return f"{result.student} has {result.total:g} of {result.out_of:g}{pending}.{withdrawn}"


def _pending(book: Markbook) -> Iterator[str]:
    waiting: dict[str, list[str]] = {item: [] for item in book.outline.items}
    for result in book.results():
        for name, item in result.items.items():
            if item.marks is None:
                waiting[name].append(result.student)
    for name, students in waiting.items():
        if students:
            yield f"{name}: {len(students):,} pending: {some(students)}"
    if not any(waiting.values()):
        yield "Nothing is pending."
    yield from map(str, book.counting.rulings.values())
    if withdrawn := [one.id for one in book.students(withdrawn_too=True) if book.is_withdrawn(one.id)]:
        yield f"Withdrawn: {some(withdrawn)}"


def _script(book: Markbook, student: str) -> Iterator[str]:
    result = book.result(student)
    width = max(map(len, result.items))
    for name, item in result.items.items():
        verdict = "marker" if name in book.decisions(student) and item.marks is not None else item.verdict
        answer = " ".join(item.answer.split())
        answer = answer if len(answer) <= _ANSWER_WIDTH else f"{answer[: _ANSWER_WIDTH - 1]}…"
        yield f"{name:<{width}}  {marks_text(item):<10}  {verdict:<14}  {answer}".rstrip()
    yield total_line(book, result)


def _answer(book: Markbook, student: str, item: str) -> Iterator[str]:
    answer, asked = answer_of(book, student, item), book.outline.items[item]
    yield f"{item}, out of {asked.out_of:g}: {plain_markdown(asked.ask)}"
    yield f"{student} wrote ({book.cell('source', student)}):"
    yield indent(answer.result.answer or "(nothing)", "  ")
    yield f"Mark: {marks_text(answer.result)} (automatic verdict: {answer.automatic.verdict})"
    yield from (f"  {reason.marks:+g}  {reason.tag}: {reason.text}" for reason in answer.result.reasons)
    if history := history_of(book, student, item):
        yield "History:"
        yield from (f"  {entry.revision}. {entry}" for entry in history)
