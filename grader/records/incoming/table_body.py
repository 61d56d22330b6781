"""Turns the rows under one header into attempts, and accounts for every row and column that is not one."""

import re
from collections.abc import Iterable
from dataclasses import replace

from grader.errors import GraderError
from grader.marking.results import Script
from grader.records.incoming.answers import Answers
from grader.records.incoming.cell_text import answer_text
from grader.records.incoming.intake import Attempt
from grader.records.incoming.job import Job, shortened
from grader.records.incoming.layouts import MOODLE, Layout
from grader.records.incoming.nodes import check_paper
from grader.records.incoming.parts import add_parts
from grader.records.incoming.sheet import Row, Sheet, column_letters
from grader.records.incoming.table_rows import RowReader, check_id

_SUMMARY = re.compile(
    r"out of|points possible|(?:overall |grand )?(?:average|mean|totals?|sum|count):?", re.I
)
_FOOTER = re.compile(
    r"(?:#|(?:end of|exported|generated|printed|downloaded|source:|note:|page \d)).* .*|\W{3,}", re.I
)
_EXAMPLES = 3


def _are_marks(texts: Iterable[str]) -> bool:
    return all(re.fullmatch(r"[=\d].*(?<![a-z])|#.*|pending", text) for text in texts)


class TableBody:
    def __init__(self, sheet: Sheet, layout: Layout, job: Job) -> None:
        self._sheet, self._layout, self._job = sheet, layout, job
        self._cells = RowReader(sheet, layout)
        self._scope = frozenset(item for items in layout.answers.values() for item in items)
        self._attempts: list[Attempt] = []
        self._long: dict[tuple[str, tuple[int, ...]], tuple[Attempt, Answers]] = {}
        self._labels: dict[str, tuple[str, ...] | None] = {}
        # What was found in each unmatched column, or under each unmatched item of a long table.
        self._strays: dict[int, list[str]] = {column: [] for column in layout.unmatched}
        self._unknown: dict[str, list[Row]] = {}
        self._overlong: set[str] = set()
        self._has_out_of = False
        self._previous_names: tuple[str, str] | None = None

    def add(self, row: Row) -> None:
        place = f"{self._sheet.name}, row {row.number}"
        if row.fault:
            raise GraderError(f"{place}: {row.fault}")
        row = self._fitted(row, place)
        student, column = self._cells.student(row)
        if self._is_not_a_script(row, student, place):
            return
        for stray, examples in self._strays.items():
            if len(examples) < _EXAMPLES and (text := self._cells.reading(row, stray).text):
                examples.append(text)
        if self._layout.platform == MOODLE and self._is_another_try(row, student):
            return
        if not student:
            self._without_id(row, place)
            return
        check_id(student, place)
        check_paper(place, self._cells.text(row, "paper"), self._job.outline)
        if self._cells.text(row, "simulated").lower() in ("yes", "true"):
            self._job.collector.simulated = True
        if column != self._layout.ids[0] and self._layout.platform == MOODLE:
            missing = shortened(self._layout.headings[self._layout.ids[0]])
            self._job.collector.notes.append(f"{place}: has no {missing}, so its id is `{student}`")
        if self._layout.is_long:
            self._add_long(row, student, place)
        else:
            self._attempts.append(self._attempt(row, self._cells.script(row, student), place))

    def finish(self) -> None:
        """Hand over the attempts, unless the table as a whole turns out to be the wrong one."""
        job, name = self._job, self._sheet.name
        texts = (text for attempt in self._attempts for text in attempt.script.answers.values())
        if self._has_out_of and _are_marks(texts):
            raise GraderError(f"{name}: holds marks, not answers (it has a row `out of`)")
        labels = [self._layout.headings[column] for column in self._strays] + list(self._unknown)
        scope = self._scope.union(*filter(None, self._labels.values()))
        if cause := job.names.wrong_paper(len(scope), labels):
            for column, examples in self._strays.items():
                job.ask_for_mapping(self._layout.headings[column], examples)
            raise GraderError(f"{name}: {cause}")
        self._report_strays()
        self._doubt_overlong_rows()
        for attempt, answers in self._long.values():
            script = answers.script(attempt.script.student, attempt.script.seed or "")
            self._attempts.append(replace(attempt, script=script, scope=scope))
        if not scope:
            raise GraderError(f"{name}: no column or row matches an item of {job.outline.id}")
        if not self._attempts:
            raise GraderError(f"{name}: has a header, but no scripts could be read below it")
        job.collector.attempts += self._attempts

    def _fitted(self, row: Row, place: str) -> Row:
        width = len(self._layout.headings)
        if len(row.cells) <= width:
            row.cells.extend([""] * (width - len(row.cells)))
            return row
        extra = next(filter(None, map(answer_text, row.cells[width:])), None)
        if extra and self._sheet.delimiter:
            raise GraderError(
                f"{place}: has more cells than the header, so answers may be in the wrong columns; "
                f"put double quotes round any answer that holds {self._sheet.delimiter!r}"
            )
        if extra:
            self._job.collector.left_out.append(f"{place}: {shortened(extra)} is in a column with no heading")
        elif self._sheet.delimiter:
            self._overlong.add(place)
        return row

    def _is_not_a_script(self, row: Row, student: str, place: str) -> bool:
        label = student or answer_text(row.cells[0])
        is_summary = _SUMMARY.fullmatch(label) and _are_marks(self._cells.answers(row).texts.values())
        if is_summary or (_FOOTER.fullmatch(label) and not any(row.cells[1:])):
            self._has_out_of |= label.lower() == "out of"
            cause = f"{shortened(label)} is not a student"
        elif self._layout.platform == MOODLE and student and self._never_began(row):
            cause = f"`{student}` made no attempt"
        else:
            return False
        self._job.collector.notes.append(f"{place}: passed over, as {cause}")
        return True

    def _never_began(self, row: Row) -> bool:
        status = self._layout.roles.get("status")
        if status is None or row.cells[status].strip() != "-":
            return False
        return not any(answer_text(row.cells[column]) for column in (*self._layout.answers, *self._strays))

    def _is_another_try(self, row: Row, student: str) -> bool:
        """In an "all tries" report, a row with no id carries on the attempt above it."""
        names = self._cells.text(row, "first_name"), self._cells.text(row, "last_name")
        if student or self._previous_names is None or (any(names) and names != self._previous_names):
            self._previous_names = names if student else None
            return False
        if not self._attempts:
            return False
        later, attempt = self._cells.answers(row), self._attempts[-1]
        earlier = attempt.script
        doubts = {item: why for item, why in (earlier.doubts or {}).items() if item not in later.texts}
        merged = Answers({**earlier.answers, **later.texts}, doubts | later.doubts)
        attempt.script = merged.script(earlier.student, earlier.seed or "")
        return True

    def _without_id(self, row: Row, place: str) -> None:
        columns = [self._layout.roles["answer"]] if self._layout.is_long else self._layout.answers
        if any(self._cells.reading(row, column).text for column in columns):
            heading = shortened(self._layout.headings[self._layout.ids[0]])
            self._job.collector.needs_student |= self._layout.platform not in (None, MOODLE)
            raise GraderError(f"{place}: has answers but no student id under {heading}")
        self._job.collector.notes.append(f"{place}: passed over, as it has no student id and no answers")

    def _attempt(self, row: Row, script: Script, place: str) -> Attempt:
        return Attempt(script, place, self._scope, self._cells.identity(row), self._cells.order(row))

    def _add_long(self, row: Row, student: str, place: str) -> None:
        number = self._cells.text(row, "attempt")
        key = student, self._cells.order(row) if number else ()
        if key not in self._long:
            self._long[key] = self._attempt(row, Script(student, {}), place), Answers()
        attempt, answers = self._long[key]
        if (seed := self._cells.text(row, "seed")) and seed != attempt.script.seed:
            if attempt.script.seed:
                raise GraderError(f"{place}: `{student}` has another seed at {attempt.source}")
            attempt.script = replace(attempt.script, seed=seed)
        label, reading = self._cells.text(row, "item"), self._cells.reading(row, self._layout.roles["answer"])
        if label not in self._labels:
            self._labels[label] = self._job.items_for(label)
        if (items := self._labels[label]) is not None:
            add_parts(answers, items, reading)
        elif reading.text:
            self._unknown.setdefault(label, []).append(Row(row.number, [reading.text]))

    def _doubt_overlong_rows(self) -> None:
        """A spare empty cell is a habit if most rows have one; otherwise an answer may have been split."""
        if 2 * len(self._overlong) > len(self._attempts):
            return
        cause = "its row has more cells than the header, so answers may be in the wrong columns"
        for attempt in self._attempts:
            if attempt.source in self._overlong and attempt.script.answers:
                attempt.script = replace(attempt.script, doubts=dict.fromkeys(attempt.script.answers, cause))

    def _report_strays(self) -> None:
        job, name = self._job, self._sheet.name
        for column, examples in self._strays.items():
            heading, place = self._layout.headings[column], f"{name}, column {column_letters(column)}"
            if heading and examples:
                job.collector.left_out.append(f"{place}: {shortened(heading)} {job.names.why_not(heading)}")
                job.ask_for_mapping(heading, examples)
            elif heading:
                job.collector.notes.append(f"{place}: {shortened(heading)} matches no item, and is empty")
            elif examples and not (column == 0 and "".join(examples) in ("012", "123", "01", "12", "0", "1")):
                job.collector.left_out.append(f"{place}: has no heading, but holds {shortened(examples[0])}")
        for label, rows in self._unknown.items():
            more = f" and {len(rows) - 1} more" if len(rows) > 1 else ""
            cause = f"{shortened(label)} {job.names.why_not(label)}" if label else "names no item"
            job.collector.left_out.append(f"{name}, row {rows[0].number}{more}: {cause}")
            if label:
                job.ask_for_mapping(label, [row.cells[0] for row in rows[:_EXAMPLES]])
