"""Writing a file so that it is either whole or as it was."""

import os
import sqlite3
from collections.abc import Callable, Iterator
from contextlib import closing, contextmanager, suppress
from pathlib import Path
from uuid import uuid4

from grader.errors import GraderError


@contextmanager
def replacing(path: Path, *, drafts: Path | None = None, durable: bool = True) -> Iterator[Path]:
    """Give a draft to write, which becomes `path` if all goes well. `drafts` must be on the same disk."""
    draft = (drafts or path.parent) / f".{uuid4().hex}.draft"
    try:
        yield draft
        if durable:
            with draft.open("rb+") as file:
                os.fsync(file.fileno())
        draft.replace(path)
    except OSError as error:
        advice = " (if a spreadsheet has it open, close it)" if isinstance(error, PermissionError) else ""
        raise GraderError(f"{path} could not be written: {error.strerror or error}{advice}.") from error
    finally:
        with suppress(OSError):
            draft.unlink()


@contextmanager
def locked(path: Path, on_wait: Callable[[], object]) -> Iterator[None]:
    """Keep out other threads and processes. SQLite's lock is portable, and dies with its holder."""
    try:
        connection = sqlite3.connect(path, timeout=0.2, isolation_level=None)
    except sqlite3.OperationalError as error:
        raise GraderError(f"{path.parent}: cannot write in this folder ({error}).") from error
    with closing(connection):
        if not _take_lock(connection, path):
            on_wait()
            while not _take_lock(connection, path):
                pass
        yield


def _take_lock(connection: sqlite3.Connection, path: Path) -> bool:
    try:
        connection.execute("PRAGMA journal_mode = MEMORY")
        connection.execute("BEGIN EXCLUSIVE")
    except sqlite3.DatabaseError as error:
        if error.sqlite_errorname.startswith("SQLITE_BUSY"):
            return False
        raise GraderError(f"{path}: cannot lock this file ({error}).") from error
    return True
