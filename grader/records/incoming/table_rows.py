"""Reads the cells of one row under a known header: who it is, and what they answered."""

import re

from grader.errors import GraderError
from grader.marking.results import Script
from grader.records.incoming.answers import Answers
from grader.records.incoming.attempt_order import attempt_order
from grader.records.incoming.cell_text import answer_text, encoding_doubt, is_unremarkable, spreadsheet_damage
from grader.records.incoming.headings import IDENTITIES
from grader.records.incoming.layouts import CANVAS, GOOGLE, NEW_CANVAS, Layout
from grader.records.incoming.packed import answers_by_item
from grader.records.incoming.parts import add_parts, canvas_answer
from grader.records.incoming.sheet import Reading, Row, Sheet

_SPOILT_ID = re.compile(r"\d(?:[.,]\d+)?E\+\d\d|\d\.\d+e\d\d|#[A-Z/0]+[?!]|#N/A")
_REMEMBERED = 30_000
_PACK_AFTER_ROW = 20_000


def check_id(student: str, place: str) -> None:
    if _SPOILT_ID.fullmatch(student):
        raise GraderError(f"{place}: a spreadsheet has turned the student's id into `{student}`")


class _Cleaned(dict[str, str]):
    """Cells to their answers. A cohort repeats itself, so each is cleaned once and its text shared."""

    def __init__(self, sheet: Sheet) -> None:
        self._encoding = sheet.encoding
        self.doubts: dict[str, str] = {}

    def __missing__(self, cell: str) -> str:
        if len(self) > _REMEMBERED:
            self.clear()
        if is_unremarkable(cell):
            self[cell] = cell
            return cell
        text = self[cell] = answer_text(cell)
        damage = spreadsheet_damage(text) if len(text) < 25 else None
        if doubt := damage.doubt if damage else encoding_doubt(text, self._encoding):
            self.doubts[text] = doubt
        return text


class RowReader:
    def __init__(self, sheet: Sheet, layout: Layout) -> None:
        self._layout = layout
        self._cleaned = _Cleaned(sheet)
        self._columns = list(layout.answers)
        self._items = [item for items in layout.answers.values() for item in items]
        one_each = len(set(self._items)) == len(self._items) == len(self._columns)
        self._is_plain = one_each and not layout.platform
        self._is_canvas = layout.platform in (CANVAS, NEW_CANVAS)
        self._identities = {role: layout.roles[role] for role in IDENTITIES if role in layout.roles}
        if "student_number" in layout.roles:
            self._identities.setdefault("id_number", layout.roles["student_number"])

    def text(self, row: Row, role: str) -> str:
        column = self._layout.roles.get(role)
        return "" if column is None else answer_text(row.cells[column])

    def student(self, row: Row) -> tuple[str, int]:
        """The student's id and the column that gave it, or an empty id."""
        for column in self._layout.ids:
            student = answer_text(row.cells[column])
            if student and not (self._layout.platform and student.lower() == "anonymous"):
                return student, column
        return "", -1

    def identity(self, row: Row) -> dict[str, str] | None:
        found = {role: answer_text(row.cells[column]) for role, column in self._identities.items()}
        # Google heads the address that it collects `Username`.
        if self._layout.platform == GOOGLE and "@" in found.get("username", ""):
            found["email"] = found.pop("username")
        return {role: text for role, text in found.items() if text and text != "anonymous"} or None

    def order(self, row: Row) -> tuple[int, ...]:
        return attempt_order(self.text(row, "attempt"), self.text(row, "time"))

    def reading(self, row: Row, column: int) -> Reading:
        if row.typed and column in row.typed:
            return row.typed[column]
        text = self._cleaned[row.cells[column]]
        reading = Reading(text, self._cleaned.doubts.get(text))
        return canvas_answer(reading) if self._is_canvas else reading

    def script(self, row: Row, student: str) -> Script:
        seed = self.text(row, "seed")
        if self._is_plain and not row.typed:
            texts = list(map(self._cleaned.__getitem__, map(row.cells.__getitem__, self._columns)))
            if self._cleaned.doubts.keys().isdisjoint(texts):
                answers = answers_by_item(self._items, texts, pack=row.number > _PACK_AFTER_ROW)
                return Script(student, answers, seed or None)
        return self.answers(row).script(student, seed)

    def answers(self, row: Row) -> Answers:
        answers = Answers()
        for column, items in self._layout.answers.items():
            add_parts(answers, items, self.reading(row, column), commas=self._is_canvas)
        return answers
