"""Saving one run of `grade`: the paper, any new scripts and everyone's automatic marks, all or nothing."""

import sqlite3
from collections.abc import Iterable, Mapping
from dataclasses import asdict, dataclass
from importlib.metadata import version
from pathlib import Path
from typing import Protocol

from grader.bank.outline import Outline
from grader.records.markbook import database
from grader.records.markbook.book import Options
from grader.records.markbook.encoding import compact, encode_outline
from grader.records.markbook.history import ALL, Entry, append
from grader.records.page_names import claim_page_name


class StoredPaper(Protocol):
    @property
    def outline(self) -> Outline: ...
    @property
    def sources(self) -> Mapping[str, str]: ...
    @property
    def version(self) -> str: ...


@dataclass(frozen=True, slots=True)
class Arrival:
    """What a file gave for one student. `attempts` is encoded."""

    attempts: str
    source: str
    identity: Mapping[str, str]
    simulated: bool


def save_run(
    folder: Path,
    paper: StoredPaper,
    options: Options,
    arrivals: Mapping[str, Arrival],
    results: Iterable[tuple[str, str]],
    *,
    who: str,
) -> None:
    """`arrivals` has the new and changed scripts; `results` has every student and their encoded result."""
    path = folder / database.FILE_NAME
    with database.connect(path) as connection, database.transaction(connection, writing=True):
        if not database.has_tables(connection, path):
            database.create_tables(connection)
        run = _add_run(connection, paper, options, who)
        taken = {page.lower() for (page,) in connection.execute("SELECT page FROM students")}
        for student, arrival in arrivals.items():
            _add_script(connection, run, student, arrival, taken)
        connection.executemany(
            "INSERT INTO marks SELECT number, ? FROM students WHERE student = ? "
            "ON CONFLICT (number) DO UPDATE SET result = excluded.result WHERE result != excluded.result",
            ((result, student) for student, result in results),
        )


def _add_run(connection: sqlite3.Connection, paper: StoredPaper, options: Options, who: str) -> int:
    connection.execute(
        "INSERT OR IGNORE INTO papers VALUES (?, ?, ?, ?)",
        (paper.version, paper.outline.id, encode_outline(paper.outline), compact(dict(paper.sources))),
    )
    run: int = connection.execute("SELECT coalesce(max(revision), 0) + 1 FROM history").fetchone()[0]
    append(connection, [Entry(run, ALL, ALL, "grade", who)])
    connection.execute(
        "INSERT INTO runs VALUES (?, ?, ?, ?)",
        (run, paper.version, version("grader"), compact(asdict(options))),
    )
    return run


def _add_script(
    connection: sqlite3.Connection, run: int, student: str, arrival: Arrival, taken: set[str]
) -> None:
    script = connection.execute(
        "INSERT INTO scripts VALUES (NULL, ?, ?, ?, ?, ?, ?)",
        (student, run, arrival.source, compact(dict(arrival.identity)), arrival.simulated, arrival.attempts),
    ).lastrowid
    if not connection.execute("UPDATE students SET script = ? WHERE student = ?", (script, student)).rowcount:
        page = claim_page_name(student, taken)
        connection.execute("INSERT INTO students VALUES (NULL, ?, ?, ?)", (student, page, script))
