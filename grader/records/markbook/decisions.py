"""What a marker can do. Each function is one transaction, and returns the revision that it saved."""

from collections.abc import Collection, Iterable, Sequence
from pathlib import Path
from typing import Literal

from grader.errors import GraderError
from grader.records.markbook.book import Markbook, open_markbook
from grader.records.markbook.history import ALL, Entry, append

Ruling = Literal["drop", "credit", "restore"]


class ConflictError(GraderError):
    """The markbook changed after the marker looked, so nothing was saved. `entries` are the changes."""

    def __init__(self, entries: Iterable[Entry]) -> None:
        self.entries = tuple(entries)
        super().__init__(self.entries)

    def __str__(self) -> str:
        more = f" (and {len(self.entries) - 1} more)" if len(self.entries) > 1 else ""
        return f"Not saved: since you looked, {self.entries[-1]}{more}"


def decide(
    folder: Path,
    students: Collection[str],
    item: str,
    marks: float,
    *,
    who: str,
    why: str = "",
    points: Sequence[str] = (),
    seen: int | None = None,
) -> int:
    """Give all these students one mark, with the key points ticked. `why` goes into their feedback.

    `seen` is the revision that the marker was shown. A later decision on any of these answers, a ruling on
    the item or a re-mark raises ConflictError.
    """
    if not students:
        raise GraderError("Name at least one student.")
    with open_markbook(folder, writing=True) as book:
        book.check_item(item)
        if seen is not None:
            _refuse_changes_after(book, seen, {ALL, *students}, item)
        if ruling := book.counting.rulings.get(item):
            raise GraderError(f"A mark for {item} would not count until the item is restored: {ruling}")
        out_of = book.outline.items[item].out_of
        if not 0 <= marks <= out_of:
            raise GraderError(
                f"{item} is out of {out_of:g}: give a mark from 0 to {out_of:g}, not {marks:g}."
            )
        revision = book.revision + 1
        results = [book.automatic(student) for student in set(students)]
        entries = [
            Entry(
                revision,
                result.student,
                item,
                "decide",
                who,
                why=why.strip(),
                marks=round(marks, 2),
                points=tuple(points),
                answer=result.items[item].answer,
                seed=result.seed,
                out_of=out_of,
            )
            for result in results
        ]
        append(book.connection, entries)
    return revision


def rule(folder: Path, item: str, ruling: Ruling, *, who: str, why: str) -> int:
    """Drop a faulty item or credit it to everyone, or restore it to ordinary marking."""
    with open_markbook(folder, writing=True) as book:
        book.check_item(item)
        if ruling == "restore" and item not in book.counting.rulings:
            raise GraderError(f"{item} is neither dropped nor credited, so there is nothing to restore.")
        append(book.connection, [Entry(book.revision + 1, ALL, item, ruling, who, why=why.strip())])
    return book.revision + 1


def withdraw(folder: Path, student: str, *, who: str, why: str) -> int:
    """Leave a student out of every output. Their scripts and marks stay in the markbook."""
    with open_markbook(folder, writing=True) as book:
        book.automatic(student)
        if book.is_withdrawn(student):
            raise GraderError(f"Nothing to do: {book.decisions(student)[ALL]}")
        append(book.connection, [Entry(book.revision + 1, student, ALL, "withdraw", who, why=why.strip())])
    return book.revision + 1


def undo(folder: Path, revision: int, *, who: str, why: str = "", student: str | None = None) -> int:
    """Take back a decision or withdrawal, for one student or for all whom it still governs.

    What stood before it stands again. If a later decision has replaced it, this raises ConflictError.
    """
    with open_markbook(folder, writing=True) as book:
        undone = {entry.student for entry in book.history if entry.undoes == revision}
        entries = [
            entry
            for entry in book.history
            if entry.revision == revision
            and entry.action in ("decide", "withdraw")
            and entry.student not in undone
            and student in (None, entry.student)
        ]
        if not entries:
            raise GraderError(f"Revision {revision} has no decision left to undo.")
        latest = [book.decisions(entry.student)[entry.item] for entry in entries]
        if replaced := [entry for entry in latest if entry.revision != revision]:
            raise ConflictError(replaced)
        new = book.revision + 1
        append(
            book.connection,
            (Entry(new, old.student, old.item, "undo", who, why=why, undoes=revision) for old in entries),
        )
    return new


def _refuse_changes_after(book: Markbook, seen: int, students: Collection[str], item: str) -> None:
    changes = [
        entry
        for entry in book.history
        if entry.revision > seen and entry.student in students and entry.item in (item, ALL)
    ]
    if changes:
        raise ConflictError(changes)
