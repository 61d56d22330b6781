"""The students of a markbook as the pages name them."""

from dataclasses import dataclass, replace

from werkzeug.exceptions import NotFound

from grader.records.markbook.book import Markbook
from grader.records.markbook.history import ALL, Entry


@dataclass(frozen=True, slots=True)
class Candidate:
    """Pages and addresses carry `number` and `label`, so that no response need hold a hidden id."""

    number: int
    id: str
    label: str
    page: str


class Register:
    """Scripts are numbered as they joined the markbook, which never forgets one, so numbers do not move."""

    def __init__(self, book: Markbook, *, hide_ids: bool) -> None:
        self._book = book
        self._everyone = [
            Candidate(number, student.id, f"Script {number}" if hide_ids else student.id, student.page)
            for number, student in enumerate(book.students(withdrawn_too=True), 1)
        ]
        self.by_id = {candidate.id: candidate for candidate in self._everyone}

    def numbered(self, number: int) -> Candidate:
        if not 1 <= number <= len(self._everyone):
            raise NotFound("The markbook has no such script.")
        candidate = self._everyone[number - 1]
        if self._book.is_withdrawn(candidate.id):
            raise NotFound(f"{candidate.label} has been withdrawn.")
        return candidate

    def told(self, entry: Entry) -> str:
        """An entry of the history, in words."""
        return str(entry if entry.student == ALL else replace(entry, student=self.by_id[entry.student].label))
