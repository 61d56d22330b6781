"""The append-only history, and which of its entries stand."""

import getpass
import json
import sqlite3
from collections import defaultdict
from collections.abc import Iterable
from dataclasses import asdict, dataclass, field, fields
from datetime import UTC, datetime
from typing import Any, Literal

from grader.records.markbook.encoding import compact

Action = Literal["grade", "decide", "drop", "credit", "restore", "withdraw", "undo"]
# An entry's student when it concerns everyone, and its item when it concerns the whole paper.
ALL = ""


def now() -> str:
    return datetime.now(UTC).isoformat(timespec="milliseconds")


def login_name() -> str:
    try:
        return getpass.getuser()
    except (OSError, KeyError, ImportError):  # an account with no name, as in many containers
        return "marker"


@dataclass(frozen=True, slots=True)
class Entry:
    """One row of the history. Entries that were saved together share a revision."""

    revision: int
    student: str
    item: str
    action: Action
    who: str
    at: str = field(default_factory=now)
    why: str = ""
    marks: float | None = None
    points: tuple[str, ...] = ()
    # What the marker was judging. The decision lapses if any of the three changes.
    answer: str | None = None
    seed: str | None = None
    out_of: float | None = None
    undoes: int | None = None

    def __str__(self) -> str:
        deed = {
            "grade": "marked the scripts",
            "decide": f"gave {self.student} {self.marks or 0:g} of {self.out_of or 0:g} for {self.item}",
            "drop": f"dropped {self.item}",
            "credit": f"credited {self.item} to everyone",
            "restore": f"restored {self.item}",
            "withdraw": f"withdrew {self.student}",
            "undo": f"undid revision {self.undoes}",
        }[self.action]
        why = f": {self.why}" if self.why else ""
        return f"{self.who} {deed} at {self.at[:16].replace('T', ' ')} UTC{why}"


_COLUMNS = [column.name for column in fields(Entry)]


def read_history(connection: sqlite3.Connection) -> list[Entry]:
    rows = connection.execute(f"SELECT {', '.join(_COLUMNS)} FROM history ORDER BY revision, student")
    return [_entry(dict(zip(_COLUMNS, row, strict=True))) for row in rows]


def _entry(row: dict[str, Any]) -> Entry:
    row.update(points=tuple(json.loads(row["points"])), answer=json.loads(row["answer"]))
    return Entry(**row)


def append(connection: sqlite3.Connection, entries: Iterable[Entry]) -> None:
    connection.executemany(
        f"INSERT INTO history ({', '.join(_COLUMNS)}) VALUES (:{', :'.join(_COLUMNS)})",
        (asdict(new) | {"points": compact(new.points), "answer": compact(new.answer)} for new in entries),
    )


def standing(history: Iterable[Entry]) -> dict[str, dict[str, Entry]]:
    """By student and then item, the latest entry that has not been undone."""
    stacks: defaultdict[tuple[str, str], list[Entry]] = defaultdict(list)
    for entry in history:
        if entry.action == "undo":
            stacks[entry.student, entry.item].pop()
        elif entry.action != "grade":
            stacks[entry.student, entry.item].append(entry)
    latest: dict[str, dict[str, Entry]] = {}
    for (student, item), stack in stacks.items():
        if stack and stack[-1].action != "restore":
            latest.setdefault(student, {})[item] = stack[-1]
    return latest
