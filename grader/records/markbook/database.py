"""The SQLite file: its tables, its format number and its transactions.

It uses a rollback journal, not a write-ahead log, so that it is one file and needs no shared memory.
A reader therefore holds up writers, and must keep each read short.
"""

import sqlite3
from collections.abc import Iterator
from contextlib import closing, contextmanager
from pathlib import Path

from grader.errors import GraderError

FILE_NAME = "markbook.sqlite"
FORMAT = 1
_APPLICATION_ID = int.from_bytes(b"GRDR")
_PATIENCE_SECONDS = 120

_TABLES = {
    "papers": "version TEXT PRIMARY KEY, id TEXT NOT NULL, outline TEXT NOT NULL, sources TEXT NOT NULL",
    "history": """revision INTEGER NOT NULL, student TEXT NOT NULL, item TEXT NOT NULL,
        action TEXT NOT NULL, who TEXT NOT NULL, at TEXT NOT NULL, why TEXT NOT NULL, marks REAL,
        points TEXT NOT NULL, answer TEXT, seed TEXT, out_of REAL, undoes INTEGER,
        PRIMARY KEY (revision, student)""",
    "runs": """revision INTEGER PRIMARY KEY, paper TEXT NOT NULL REFERENCES papers,
        release TEXT NOT NULL, options TEXT NOT NULL""",
    "scripts": """id INTEGER PRIMARY KEY, student TEXT NOT NULL, run INTEGER NOT NULL REFERENCES runs,
        source TEXT NOT NULL, identity TEXT NOT NULL, simulated INTEGER NOT NULL, attempts TEXT NOT NULL""",
    "students": """number INTEGER PRIMARY KEY, student TEXT NOT NULL UNIQUE, page TEXT NOT NULL,
        script INTEGER NOT NULL REFERENCES scripts""",
    "marks": "number INTEGER PRIMARY KEY REFERENCES students, result TEXT NOT NULL",
}
_APPEND_ONLY = ("papers", "history", "runs", "scripts")

_CAUSES = {
    "SQLITE_BUSY": "another program is holding it; close that program and try again",
    "SQLITE_FULL": "the disk is full",
    "SQLITE_IOERR": "the disk refused to read or write; it may be full",
    "SQLITE_READONLY": "it is read-only",
    "SQLITE_CANTOPEN": "it cannot be opened; check the permissions of the file and its folder",
    "SQLITE_NOTADB": "this is not a markbook",
    "SQLITE_CORRUPT": "it is damaged; restore it from a backup",
}


@contextmanager
def connect(path: Path) -> Iterator[sqlite3.Connection]:
    """Open the file, making an empty one if need be. What the disk refuses becomes a GraderError."""
    try:
        with closing(sqlite3.connect(path, timeout=_PATIENCE_SECONDS, isolation_level=None)) as connection:
            # A decision that was acknowledged must outlive a power cut.
            connection.execute("PRAGMA synchronous = EXTRA")
            connection.execute("PRAGMA fullfsync = ON")
            yield connection
    except sqlite3.DatabaseError as error:
        name = getattr(error, "sqlite_errorname", "")
        cause = next((cause for prefix, cause in _CAUSES.items() if name.startswith(prefix)), error)
        raise GraderError(f"{path}: {cause}. The markbook was not changed.") from error


@contextmanager
def transaction(connection: sqlite3.Connection, *, writing: bool) -> Iterator[None]:
    """A writer takes its lock before it reads, so that what it checks is still true when it commits."""
    connection.execute("BEGIN IMMEDIATE" if writing else "BEGIN")
    with connection:
        yield


def has_tables(connection: sqlite3.Connection, path: Path) -> bool:
    """False for the empty file that an interrupted first run leaves. Refuses a file that we must not use."""
    if connection.execute("SELECT count(*) FROM sqlite_master").fetchone() == (0,):
        return False
    (found,) = connection.execute("PRAGMA user_version").fetchone()
    if connection.execute("PRAGMA application_id").fetchone() != (_APPLICATION_ID,):
        raise GraderError(f"{path}: this database is not a markbook. It was not changed.")
    if found > FORMAT:
        raise GraderError(
            f"{path}: a newer release of grader wrote this markbook (format {found}; this release reads "
            f"format {FORMAT}). Upgrade grader. The markbook was not changed."
        )
    return True


def create_tables(connection: sqlite3.Connection) -> None:
    connection.execute(f"PRAGMA application_id = {_APPLICATION_ID}")
    connection.execute(f"PRAGMA user_version = {FORMAT}")
    for table, columns in _TABLES.items():
        connection.execute(f"CREATE TABLE {table} ({' '.join(columns.split())})")
    for table in _APPEND_ONLY:
        for change in ("UPDATE", "DELETE"):
            connection.execute(
                f"CREATE TRIGGER {table}_no_{change.lower()} BEFORE {change} ON {table} "
                f"BEGIN SELECT RAISE(ABORT, '{table} is append-only'); END"
            )
