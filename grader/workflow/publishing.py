"""Bringing a folder's outputs up to date with its markbook."""

from collections.abc import Callable
from concurrent.futures import BrokenExecutor, Executor
from contextlib import suppress
from functools import cached_property
from pathlib import Path

from grader.bank.paper import Paper
from grader.errors import GraderError
from grader.records.markbook.book import Markbook, Student, open_markbook
from grader.records.markbook.history import ALL
from grader.records.outgoing.tables import write_marks_and_results
from grader.records.output_folder import COHORT, FEEDBACK, MARKS, RESULTS, OutputFolder
from grader.workflow.drafting import Drafts
from grader.workflow.reporting import Reporter, ReportFault, stored_paper
from grader.workflow.watcher import UNWATCHED, Watcher


def refresh_outputs(folder: Path, *, watcher: Watcher = UNWATCHED) -> list[str]:
    """Rewrite whatever is missing or behind the markbook, and return what could not be written.

    Any number of threads and processes may call this at once. It costs little when all is up to date.
    """
    with open_markbook(folder):  # a folder that is not ours is refused before the lock is made in it
        pass
    try:
        with OutputFolder(folder).lock(watcher.waiting), open_markbook(folder) as book:
            return Publication(book, watcher).write()
    except (GraderError, OSError) as error:
        return [str(error)]


class Publication:
    """One updating of the outputs. The caller holds the folder's lock, and may have the paper and drafts."""

    def __init__(
        self, book: Markbook, watcher: Watcher, paper: Paper | None = None, drafts: Drafts | None = None
    ) -> None:
        self._book = book
        self._watcher = watcher
        self._paper = paper
        self._drafts = drafts or Drafts()
        self._folder = OutputFolder(book.folder)
        self._changed = {entry.student for entry in self._folder.unpublished(book)}
        self._students = list(book.students())
        self._faults: list[str] = []

    def write(self, helper: Executor | None = None) -> list[str]:
        """What could not be written. A `helper` writes the tables while this process makes the reports."""
        reports = [self._write_feedback, self._write_cohort] if self._book.options.reports else []
        if helper and reports:
            stages = [self._remove_outdated, *reports, self._begin_tables(helper)]
        else:
            stages = [self._write_tables, self._remove_outdated, *reports]
        failures = [failure for stage in stages if (failure := _attempt(stage))]
        if self._changed and not failures and (failure := _attempt(self._note_published)):
            failures.append(failure)
        return [*dict.fromkeys(failures), *self._faults]

    @cached_property
    def _reporter(self) -> Reporter:
        return Reporter(self._paper or stored_paper(self._book), self._book.options)

    def _is_due(self, *names: str) -> bool:
        return bool(self._changed) or not all((self._folder.path / name).exists() for name in names)

    def _write_tables(self) -> None:
        if self._is_due(MARKS, RESULTS):
            _tables_from_book(self._book, self._watcher)

    def _begin_tables(self, helper: Executor) -> Callable[[], None]:
        """Gives the stage that waits for them."""
        try:
            begun = helper.submit(_tables_from_folder, self._folder.path)
        except BrokenExecutor:
            return self._write_tables
        return lambda: self._write_tables() if begun.exception() else None

    def _remove_outdated(self) -> None:
        """Reports that will not be rewritten would go on showing old marks."""
        book, pages = self._book, self._folder.pages()
        for student in book.students(withdrawn_too=True) if pages else ():
            if student.page in pages and (book.is_withdrawn(student.id) or not book.options.reports):
                (book.folder / FEEDBACK / student.page).unlink()
        if not book.options.reports:
            (book.folder / COHORT).unlink(missing_ok=True)
            with suppress(OSError):
                (book.folder / FEEDBACK).rmdir()

    def _write_feedback(self) -> None:
        pages = self._folder.pages()
        due = [
            student
            for student in self._students
            if ALL in self._changed or student.id in self._changed or student.page not in pages
        ]
        if due:
            (self._folder.path / FEEDBACK).mkdir(exist_ok=True)
            for student in self._watcher.track(due, "Writing feedback", len(due)):
                self._write_page(student)

    def _write_page(self, student: Student) -> None:
        name, draft = f"{FEEDBACK}/{student.page}", self._drafts.pages.get(student.id)
        if draft and self._folder.adopt(draft, name):
            return
        try:
            html = self._reporter.student(self._book.result(student.id), simulated=student.simulated)
        except ReportFault as fault:
            (self._folder.path / name).unlink(missing_ok=True)
            self._faults.append(str(fault))
            return
        with self._folder.writing(name, durable=False) as file:
            file.write_bytes(html)

    def _write_cohort(self) -> None:
        if self._is_due(COHORT):
            results = self._watcher.track(self._book.results(), "Writing cohort report", len(self._students))
            html = self._reporter.cohort(
                results, self._drafts.fingerprints, simulated=self._book.is_simulated()
            )
            with self._folder.writing(COHORT) as draft:
                draft.write_bytes(html)

    def _note_published(self) -> None:
        self._folder.note_published(self._book)


def _tables_from_book(book: Markbook, watcher: Watcher) -> None:
    folder, students = OutputFolder(book.folder), list(book.students())
    results = watcher.track(book.results(), "Writing marks", len(students))
    with folder.writing(MARKS) as marks, folder.writing(RESULTS) as lines:
        write_marks_and_results(marks, lines, book.outline, zip(students, results, strict=True))


def _tables_from_folder(folder: Path) -> None:
    """They may show a later decision than the reports do, which the next updating puts right."""
    with open_markbook(folder) as book:
        _tables_from_book(book, UNWATCHED)


def _attempt(stage: Callable[[], None]) -> str | None:
    """One output that cannot be written must not hold back the others."""
    try:
        stage()
    except (GraderError, OSError) as error:
        return str(error)
    return None
