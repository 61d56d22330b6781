"""Reads a plain table of marks: a `student` column, a column an item, and a row `out of`."""

import math
import re
import unicodedata
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from functools import lru_cache
from pathlib import Path

import numpy as np

from grader.bank.outline import ItemOutline, Outline, QuestionOutline
from grader.cohort.table import Floats, MarkTable
from grader.errors import GraderError
from grader.phrases import counted, some
from grader.records.incoming import Grid, read_grids
from grader.records.incoming.sheet import column_letters

_STUDENT = re.compile(r"(student|candidate)s?( ?(id|number|no))?")
_OUT_OF = re.compile(r"(marks? )?(out ?of|max(imum)?( marks?)?|points possible)")
_DERIVED = re.compile(r"(.* )?(sub)?total( .*)?|sum|overall|pending|percent(age)?|grade|")
_SUMMARY = re.compile(
    r"(class )?(mean|average|median|total|sum|sd|stdev|standard deviation|min(imum)?|facility)"
)
_QUESTION = re.compile(r"(?i)(?:q(?:uestion|u|n)?[. ]*)?0*(\d+)")
_NUMBER = re.compile(r"\+?([0-9]{1,9}(?:\.[0-9]*)?(?:[eE][-+]?[0-9]{1,2})?|\.[0-9]+)")
_FRACTIONS = {"½": ".5", "¼": ".25", "¾": ".75"}
_EMPTY, _PENDING = ("", "-", "–", "—", "n/a", "na", "abs", "absent"), ("pending", "?")
_MOST_FAULTS = 10
# No mark is negative, so this can stand for a blank cell.
_BLANK = -1.0


def read_marks(
    path: Path, *, best_of: int | None = None, encoding: str | None = None
) -> tuple[MarkTable, list[str]]:
    """The marks, and notes on how they were taken. Raises GraderError, naming the cells at fault."""
    sheets = [sheet for grid in read_grids(path, encoding=encoding) if (sheet := _find_table(grid))]
    if not sheets:
        raise GraderError(f"{path}: no column is headed `student`")
    usable = [sheet for sheet in sheets if sheet.rows_named(_OUT_OF)]
    if not usable:
        raise GraderError(f"{sheets[0].grid.name}: add a row whose student is `out of`, with each maximum")
    sheet = usable[0]
    if others := [other.grid.name for other in usable[1:]]:
        sheet.notes.append(f"Read {sheet.grid.name}, and not {some(others)}.")
    return sheet.table(path.stem, best_of), sheet.notes


def _words(cell: str) -> str:
    return " ".join(re.findall(r"[^\W_]+", unicodedata.normalize("NFKC", cell).casefold()))


@lru_cache(maxsize=4096)
def _mark(cell: str, out_of: float) -> float:
    """NaN if it is pending. Raises ValueError with the cause."""
    text = re.sub(r" ?([½¼¾])", lambda match: _FRACTIONS[match[1]], cell)
    text = unicodedata.normalize("NFKC", text).strip(" \t\r\n'\u200b\ufeff").casefold().replace(",", ".")
    if text in _EMPTY + _PENDING:
        return _BLANK if text in _EMPTY else math.nan
    if not _NUMBER.fullmatch(text):
        negative = text[0] in "-−" and _NUMBER.fullmatch(text[1:])
        raise ValueError("is below zero" if negative else "is not a number, `pending` or blank")
    if float(text) > out_of + 1e-9:
        raise ValueError(f"is above the maximum of {out_of:g}")
    return float(text)


def _find_table(grid: Grid) -> "_Sheet | None":
    for header, cells in enumerate(grid.rows[:30]):
        names = [_words(cell) for cell in cells]
        columns = [column for column, name in enumerate(names) if _STUDENT.fullmatch(name)]
        if columns and sum(map(bool, names)) > 1:
            return _Sheet(grid, header, names.index("student") if "student" in names else columns[0], names)
    return None


@dataclass
class _Sheet:
    """`header` and `student` are the places of that row and that column; `names` are plain headings."""

    grid: Grid
    header: int
    student: int
    names: list[str]
    notes: list[str] = field(default_factory=list)
    faults: list[str] = field(default_factory=list)

    def rows_named(self, pattern: re.Pattern[str]) -> list[int]:
        below = range(self.header + 1, len(self.grid.rows))
        return [row for row in below if pattern.fullmatch(_words(self.grid.rows[row][self.student]))]

    def table(self, name: str, best_of: int | None) -> MarkTable:
        # A student may be called Max, so the exact words come first.
        maxima = (self.rows_named(re.compile("out ?of")) or self.rows_named(_OUT_OF))[0]
        questions, columns = self._questions(maxima)
        outline = Outline(name, name, questions)
        self._stop_if_faulty()
        students = self._students(maxima)
        wanted = list(zip(columns, (item.out_of for item in outline.items.values()), strict=True))
        cells = np.array([[self._cell(row, *each) for each in wanted] for row in students.values()])
        self._stop_if_faulty()
        cells = cells.reshape(len(students), len(columns))
        present = (cells != _BLANK).any(axis=1)
        if absent := [student for student, sat in zip(students, present, strict=True) if not sat]:
            self.notes.append(f"Left out {counted(len(absent), 'student')} with no marks: {some(absent)}.")
            students = {name: students[name] for name, sat in zip(students, present, strict=True) if sat}
        if not students:
            raise GraderError(f"{self.grid.name}: no student has any marks")
        if (best_of or 0) > len(questions):
            raise GraderError(
                f"{self.grid.name}: --best-of is above its {counted(len(questions), 'question')}"
            )
        outline = replace(outline, best_of=best_of or self._implied_choice(outline, maxima))
        return self._totalled(outline, students, cells[present])

    def _heading(self, column: int) -> str:
        return " ".join(self.grid.rows[self.header][column].split()).removeprefix("'")

    def _fault(self, row: int, column: int, cause: str) -> None:
        heading = f" ({self._heading(column)})" if self._heading(column) else ""
        self.faults.append(
            f"{self.grid.name}, row {row + 1}, column {column_letters(column)}{heading}: {cause}"
        )

    def _stop_if_faulty(self) -> None:
        if self.faults:
            more = len(self.faults) - _MOST_FAULTS
            raise GraderError("\n".join(self.faults[:_MOST_FAULTS] + [f"and {more:,} more"] * (more > 0)))

    def _cell(self, row: int, column: int, out_of: float = math.inf) -> float:
        cell = self.grid.rows[row][column]
        try:
            return _mark(cell, out_of)
        except ValueError as error:
            self._fault(row, column, f"`{cell.strip()[:40]}` {error}")
            return math.nan

    def _questions(self, maxima: int) -> tuple[tuple[QuestionOutline, ...], list[int]]:
        """Items whose names begin with one number, such as 1a and Q1(b), make a question."""
        grouped: dict[str, dict[int, ItemOutline]] = defaultdict(dict)
        for column, item in self._items(maxima):
            number = _QUESTION.match(item.id)
            siblings = grouped[f"q{number[1]}" if number else item.id]
            if any(other.id == item.id for other in siblings.values()):
                self._fault(self.header, column, "another column has this heading")
            siblings[column] = item
        if not grouped and not self.faults:
            self._fault(maxima, self.student, "this row gives no item a maximum")
        questions = (QuestionOutline(name, "", tuple(items.values())) for name, items in grouped.items())
        return tuple(questions), [column for items in grouped.values() for column in items]

    def _items(self, maxima: int) -> Iterator[tuple[int, ItemOutline]]:
        ignored = []
        for column, name in enumerate(self.names):
            heading, stated = self._heading(column), self.grid.rows[maxima][column].strip()
            if column == self.student or (heading and _DERIVED.fullmatch(name)):
                continue
            if not stated:
                filled = any(cells[column].strip() for cells in self.grid.rows[self.header + 1 :])
                ignored += [heading or f"column {column_letters(column)}"] * filled
            elif not heading:
                self._fault(self.header, column, "this column has a maximum but no heading")
            elif not _NUMBER.fullmatch(stated.replace(",", ".")):
                self._fault(maxima, column, f"the maximum `{stated[:40]}` is not a number from zero up")
            else:
                yield column, ItemOutline(heading, self._cell(maxima, column))
        if ignored:
            self.notes.append(f"Left out the columns with no maximum: {some(ignored)}.")

    def _students(self, maxima: int) -> dict[str, int]:
        """Each student's row."""
        students: dict[str, int] = {}
        summaries = self.rows_named(_SUMMARY)
        for row, cells in enumerate(self.grid.rows[self.header + 1 :], self.header + 1):
            student = cells[self.student].strip()
            if (
                row == maxima
                or row in summaries
                or cells in (self.grid.rows[n] for n in (self.header, maxima))
            ):
                continue
            if not student:
                if any(_NUMBER.fullmatch(cell.strip().replace(",", ".")) for cell in cells):
                    self._fault(row, self.student, "this row has marks but no student")
            elif students.setdefault(student, row) != row:
                self._fault(row, self.student, f"`{student}` is also in row {students[student] + 1}")
        if summaries:
            names = [f"row {row + 1} ({self.grid.rows[row][self.student].strip()})" for row in summaries]
            self.notes.append(f"Left out as no student: {some(names)}.")
        return students

    def _total(self, row: int) -> float:
        """What the `total` column says; NaN if there is no number there."""
        text = self.grid.rows[row][self.names.index("total")] if "total" in self.names else ""
        return float(text) if _NUMBER.fullmatch(text := text.strip().replace(",", ".")) else math.nan

    def _implied_choice(self, outline: Outline, maxima: int) -> int | None:
        """A total below the sum of the maxima shows how many questions count."""
        for number in range(1, len(outline.questions)):
            if replace(outline, best_of=number).out_of == self._total(maxima) != outline.out_of:
                self.notes.append(
                    f"The total is out of {self._total(maxima):g}, so each best {number} count."
                )
                return number
        return None

    def _totalled(self, outline: Outline, students: dict[str, int], cells: Floats) -> MarkTable:
        marks, nobody = np.where(cells == _BLANK, 0, cells), np.empty((0, 0), dtype=bool)
        table = MarkTable(outline, list(students), marks, nobody, np.empty(0))
        # `grade` writes 0 for a question not attempted, and may round its totals.
        ours = self.names[-2:] == ["total", "pending"] and not (cells == _BLANK).any()
        tried = cells != (0 if ours and table.has_choice else _BLANK)
        table = replace(table, attempted=table.by_question(tried.astype(float)) > 0)
        scores = table.by_question(np.nan_to_num(marks))
        totals = (scores * table.counting(scores)).sum(axis=1)
        stated = np.array([self._total(row) for row in students.values()])
        if ours and (abs(stated - totals) < 1).all():
            totals = stated
        elif off := [name for name, gap in zip(students, abs(stated - totals), strict=True) if gap > 0.005]:
            self.notes.append(f"The total column differs from the marks, which are used, for: {some(off)}.")
        if ours and (table.by_question((cells != 0).astype(float)) == 0).any():
            self.notes.append("This file cannot tell a zero from no attempt. Give its folder, which can.")
        if not outline.best_of and not table.attempted.all(axis=1).any():
            self.notes.append("Nobody attempted every question. If there was a choice, give --best-of N.")
        return replace(table, totals=totals)
