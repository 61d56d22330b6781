"""Reading a markbook."""

import json
import sqlite3
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from grader.errors import GraderError, did_you_mean
from grader.marking.results import ScriptResult
from grader.records.markbook import database
from grader.records.markbook.counting import Counting
from grader.records.markbook.encoding import decode_outline, decode_result
from grader.records.markbook.history import ALL, Entry, read_history, standing

_ROWS_A_READ = 200


@dataclass(frozen=True, slots=True)
class Options:
    """How the latest run marked and reported. Paths are absolute."""

    reports: bool = True
    solutions: bool = True
    templates: str | None = None
    overlays: tuple[str, ...] = ()
    variants: bool = False


@dataclass(frozen=True, slots=True)
class Student:
    """`page` is the name of their feedback file; `identity` is what their script's file said of them."""

    id: str
    page: str
    source: str
    identity: Mapping[str, str]
    simulated: bool


class Markbook:
    """The markbook as it stood at `revision`. Decisions saved later do not show until it is opened again."""

    def __init__(self, folder: Path, connection: sqlite3.Connection) -> None:
        self.folder = folder
        self.connection = connection
        self.history = read_history(connection)
        self.revision = self.history[-1].revision
        self.run, self.paper_version, options, outline = connection.execute(
            "SELECT revision, version, options, outline FROM runs JOIN papers ON version = paper "
            "ORDER BY revision DESC LIMIT 1"
        ).fetchone()
        options = json.loads(options)
        self.options = Options(**options | {"overlays": tuple(options["overlays"])})
        self._standing = standing(self.history)
        self.counting = Counting(decode_outline(outline), self.decisions(ALL))
        self.outline = self.counting.outline

    def decisions(self, student: str) -> Mapping[str, Entry]:
        """What stands for a student, by item."""
        return self._standing.get(student, {})

    def is_withdrawn(self, student: str) -> bool:
        return ALL in self.decisions(student)

    def paper_sources(self) -> dict[str, str]:
        query = "SELECT sources FROM papers WHERE version = ?"
        return dict(json.loads(self.connection.execute(query, (self.paper_version,)).fetchone()[0]))

    def items_by_run(self) -> dict[int, set[str]]:
        """The items that the paper had in each run."""
        rows = self.connection.execute("SELECT revision, outline FROM runs JOIN papers ON version = paper")
        return {run: set(decode_outline(outline).items) for run, outline in rows.fetchall()}

    def students(self, *, withdrawn_too: bool = False) -> Iterator[Student]:
        for student, page, source, identity, simulated in self.rows("page, source, identity, simulated"):
            if withdrawn_too or not self.is_withdrawn(student):
                yield Student(student, page, source, json.loads(identity), bool(simulated))

    def is_simulated(self) -> bool:
        return any(student.simulated for student in self.students())

    def results(self) -> Iterator[ScriptResult]:
        """The result that counts for each of `students()`, in the same order, a few in memory at a time."""
        for student, stored in self.rows("result"):
            if not self.is_withdrawn(student):
                yield self.counting.script(decode_result(student, stored), self.decisions(student))

    def result(self, student: str) -> ScriptResult:
        return self.counting.script(self.automatic(student), self.decisions(student))

    def automatic(self, student: str) -> ScriptResult:
        return decode_result(student, self.cell("result", student))

    def check_item(self, item: str) -> None:
        if item not in self.outline.items:
            suggestion = did_you_mean(item, self.outline.items)
            raise GraderError(f"{self.folder}: {self.outline.id} has no item `{item}`{suggestion}")

    def cell(self, column: str, student: str) -> Any:
        """One stored value of a student who must be in the markbook."""
        for _, _, value in self._select(column, "students.student = ?", student):
            return value
        suggestion = did_you_mean(student, (known.id for known in self.students()))
        raise GraderError(f"{self.folder}: the markbook has no student `{student}`{suggestion}")

    def rows(self, columns: str) -> Iterator[list[Any]]:
        """Each student's id and stored columns, in short reads that never keep a marker waiting."""
        last = 0
        while rows := self._select(columns, f"number > ? ORDER BY number LIMIT {_ROWS_A_READ}", last):
            last = rows[-1][0]
            yield from (list(row[1:]) for row in rows)

    def _select(self, columns: str, condition: str, value: object) -> list[Any]:
        rows = self.connection.execute(
            f"SELECT number, students.student, {columns} FROM students LEFT JOIN marks USING (number) "
            f"LEFT JOIN scripts ON scripts.id = script WHERE {condition}",
            (value,),
        ).fetchall()
        if self.connection.execute("SELECT max(revision) FROM runs").fetchall() != [(self.run,)]:
            raise GraderError(f"{self.folder}: the scripts were re-marked while being read. Try again.")
        return rows


def has_markbook(folder: Path) -> bool:
    path = folder / database.FILE_NAME
    if not path.is_file():
        return False
    with database.connect(path) as connection:
        return database.has_tables(connection, path)


@contextmanager
def open_markbook(folder: Path, *, writing: bool = False) -> Iterator[Markbook]:
    """With `writing`, the whole block is one transaction, and no one else can write during it."""
    if not has_markbook(folder):
        raise GraderError(f"{folder}: there is no markbook here. Give the folder that `grader grade` wrote.")
    with database.connect(folder / database.FILE_NAME) as connection:
        with database.transaction(connection, writing=writing):
            book = Markbook(folder, connection)
            if writing:
                yield book
                return
        yield book
