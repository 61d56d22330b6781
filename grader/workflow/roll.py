"""Who is to be marked: the students in the markbook, with the scripts that have just arrived laid over."""

import json
from collections import Counter
from collections.abc import Iterator
from dataclasses import replace

from grader.bank.outline import Outline
from grader.marking.results import Script
from grader.phrases import counted, some
from grader.records.incoming.intake import Intake, loose_id
from grader.records.markbook.book import Markbook
from grader.records.markbook.encoding import decode_attempts, encode_attempts
from grader.records.markbook.runs import Arrival
from grader.workflow.remarking import Job


def take_arrivals(intake: Intake) -> dict[str, Arrival]:
    """Empties the intake's scripts as it goes, because a large cohort would not fit in memory twice."""
    attempts: dict[str, list[Script]] = {}
    for script in intake.scripts:
        attempts.setdefault(script.student, []).append(script)
    intake.scripts.clear()
    return {
        student: Arrival(
            encode_attempts(attempts.pop(student)),
            # A file's name need not be valid Unicode.
            intake.sources.get(student, "").encode(errors="replace").decode(),
            intake.identities.get(student, {}),
            intake.simulated,
        )
        for student in list(attempts)
    }


class Roll:
    """Reading `jobs()` to its end fills the other fields, and drops arrivals that the markbook has."""

    def __init__(self, outline: Outline, book: Markbook | None, arrivals: dict[str, Arrival]) -> None:
        self._outline = outline
        self._book = book
        self.arrivals = arrivals
        known = {student for student, _ in book.rows("number")} if book else set()
        self.new = [student for student in arrivals if student not in known]
        self.size = len(known) + len(self.new)
        lookalikes = {loose_id(student): student for student in known}
        self._twins = [f"{new} and {old}" for new in self.new if (old := lookalikes.get(loose_id(new)))]
        self.replaced = 0
        self.simulated = any(arrival.simulated for arrival in arrivals.values())
        self._unread: Counter[str] = Counter()
        self._emptied: list[str] = []
        self._withdrawn = [student for student in arrivals if book and book.is_withdrawn(student)]

    def jobs(self) -> Iterator[Job]:
        if self._book is not None:
            yield from self._known_jobs(self._book)
        for student in self.new:
            arrival = self.arrivals[student]
            yield Job(student, arrival.attempts, None, {}, arrival.simulated)

    def notes(self) -> Iterator[str]:
        if self._unread:
            yield (
                f"The paper has gained {some(list(self._unread))} since "
                f"{counted(max(self._unread.values()), 'script')} arrived, so those answers are pending. "
                "Give the script files again to have them read."
            )
        if self._book and (gone := [i for i in self._book.outline.items if i not in self._outline.items]):
            yield f"The paper no longer has {some(gone)}. Answers and decisions there are kept, but unused."
        if self._emptied:
            yield (
                f"A new script replaces the whole of the old one, so items that were answered are now blank "
                f"for {some(self._emptied)}. To join files of different questions, give them in one run."
            )
        if self._twins:
            yield (
                f"New ids differ from earlier ones only in case or leading zeros: {some(self._twins)}. "
                "Each pair is marked as two students; `grader override --withdraw` removes one."
            )
        if self._withdrawn:
            yield f"Still withdrawn, and so in no output: {some(self._withdrawn)}."

    def _known_jobs(self, book: Markbook) -> Iterator[Job]:
        gained = {
            run: tuple(item for item in self._outline.items if item not in items)
            for run, items in book.items_by_run().items()
        }
        rows = book.rows("run, identity, simulated, attempts, result")
        for student, run, identity, simulated, attempts, result in rows:
            unread = gained[run]
            if arrival := self.arrivals.get(student):
                held = Arrival(attempts, arrival.source, json.loads(identity), bool(simulated))
                self._receive(student, arrival, held, keep=bool(unread))
                attempts, simulated, unread = arrival.attempts, arrival.simulated, ()
            elif simulated and not book.is_withdrawn(student):
                self.simulated = True
            self._unread.update(unread)
            yield Job(student, attempts, result, book.decisions(student), bool(simulated), unread)

    def _receive(self, student: str, arrival: Arrival, held: Arrival, *, keep: bool) -> None:
        self.arrivals[student] = replace(arrival, identity={**held.identity, **arrival.identity})
        if self.arrivals[student] == held and not keep:
            del self.arrivals[student]
        elif arrival.attempts != held.attempts:
            self.replaced += 1
            if self._answered(student, held) - self._answered(student, arrival):
                self._emptied.append(student)

    def _answered(self, student: str, arrival: Arrival) -> set[str]:
        answers = (script.answers for script in decode_attempts(student, arrival.attempts))
        return {item for each in answers for item in self._outline.items if each.get(item)}
