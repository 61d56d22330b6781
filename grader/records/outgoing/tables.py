"""`marks.csv` and `results.jsonl`."""

from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import Any, TextIO

from grader.bank.outline import Outline
from grader.marking.results import ItemResult, ScriptResult
from grader.records.markbook.book import Student
from grader.records.markbook.encoding import compact
from grader.records.outgoing.cells import number_cell, text_cell, write_csv

Rows = Iterable[tuple[Student, ScriptResult]]
_RESULTS_FORMAT = 1


def write_marks_and_results(marks: Path, results: Path, outline: Outline, rows: Rows) -> None:
    """Both in one pass, as reading the results is most of the work."""
    with results.open("w", encoding="utf-8", newline="\n") as lines:
        write_csv(marks, _marks_table(outline, _writing_lines(lines, rows)))


def _marks_table(outline: Outline, results: Iterable[ScriptResult]) -> Iterator[list[str]]:
    yield ["student", *map(text_cell, outline.items), "total", "pending"]
    maxima = [*(item.out_of for item in outline.items.values()), outline.out_of]
    yield ["out of", *map(number_cell, maxima), ""]
    for result in results:
        marks = [*(item.marks for item in result.items.values()), result.total, result.pending]
        yield [text_cell(result.student), *map(number_cell, marks)]


def _writing_lines(file: TextIO, rows: Rows) -> Iterator[ScriptResult]:
    for student, result in rows:
        line = {
            "format": _RESULTS_FORMAT,
            "student": result.student,
            "total": _tidy(result.total),
            "pending": _tidy(result.pending),
            "out_of": _tidy(result.out_of),
            "seed": result.seed,
            "simulated": student.simulated,
            "page": student.page,
            "items": {name: _item_fields(item) for name, item in result.items.items()},
        }
        file.write(compact(line) + "\n")
        yield result


def _item_fields(item: ItemResult) -> dict[str, Any]:
    return {
        "answer": item.answer,
        "verdict": item.verdict,
        "marks": _tidy(item.marks),
        "out_of": _tidy(item.out_of),
        "mistakes": item.mistakes,
        "slip": item.slip,
        "first_wrong_line": item.first_wrong_line,
        "reasons": [{"tag": one.tag, "text": one.text, "marks": _tidy(one.marks)} for one in item.reasons],
    }


def _tidy(marks: float | None) -> float | None:
    return marks if marks is None or marks % 1 else int(marks)
