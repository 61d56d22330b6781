"""Bringing a folder's outputs up to date with its markbook."""

from collections.abc import Callable, Iterable, Mapping
from concurrent.futures import BrokenExecutor, Executor
from contextlib import suppress
from functools import cached_property
from itertools import chain
from pathlib import Path

from grader.errors import GraderError
from grader.records.markbook.book import Markbook, Student, open_markbook
from grader.records.markbook.counting import Counting
from grader.records.markbook.encoding import decode_result
from grader.records.markbook.history import ALL, Entry
from grader.records.outgoing.tables import write_marks_and_results
from grader.records.output_folder import COHORT, FEEDBACK, MARKS, RESULTS, OutputFolder
from grader.workflow.batch import spread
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
    """One updating of the outputs. The caller holds the folder's lock."""

    def __init__(self, book: Markbook, watcher: Watcher, executor: Executor | None = None) -> None:
        self._book = book
        self._watcher = watcher
        self._executor = executor
        self._folder = OutputFolder(book.folder)
        self._changed = {entry.student for entry in self._folder.unpublished(book)}
        self._students = list(book.students())
        self._faults: list[str] = []
        self._pages: Iterable[str | None] = ()
        self._pages_due = 0

    def write(self) -> list[str]:
        stages = [self._write_tables, self._remove_outdated]
        if self._book.options.reports:
            # The workers go on with the feedback while this process writes the rest.
            stages = [self._begin_feedback, *stages, self._write_cohort, self._finish_feedback]
        failures = [failure for stage in stages if (failure := _attempt(stage))]
        if self._changed and not failures and (failure := _attempt(self._note_published)):
            failures.append(failure)
        return [*dict.fromkeys(failures), *self._faults]

    @cached_property
    def _reporter(self) -> Reporter:
        return Reporter(stored_paper(self._book), self._book.options)

    def _is_due(self, *names: str) -> bool:
        return bool(self._changed) or not all((self._folder.path / name).exists() for name in names)

    def _write_tables(self) -> None:
        if self._is_due(MARKS, RESULTS):
            results = self._watcher.track(self._book.results(), "Writing marks", len(self._students))
            with self._folder.writing(MARKS) as marks, self._folder.writing(RESULTS) as lines:
                rows = zip(self._students, results, strict=True)
                write_marks_and_results(marks, lines, self._book.outline, rows)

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

    def _begin_feedback(self) -> None:
        pages = self._folder.pages()
        due = {
            student.id: student
            for student in self._students
            if ALL in self._changed or student.id in self._changed or student.page not in pages
        }
        if not due:
            return
        (self._folder.path / FEEDBACK).mkdir(exist_ok=True)
        jobs = (
            (due[student], stored, self._book.decisions(student))
            for student, stored in self._book.rows("result")
            if student in due
        )
        shared = (self._reporter, self._book.counting, self._folder)
        faults = spread(_write_page, shared, jobs, self._executor)
        self._pages, self._pages_due = chain([next(faults)], faults), len(due)

    def _finish_feedback(self) -> None:
        if self._pages_due:
            self._faults += filter(
                None, self._watcher.track(self._pages, "Writing feedback", self._pages_due)
            )

    def _write_cohort(self) -> None:
        if self._is_due(COHORT):
            results = self._watcher.track(self._book.results(), "Writing cohort report", len(self._students))
            html = self._reporter.cohort(results, simulated=self._book.is_simulated())
            with self._folder.writing(COHORT) as draft:
                draft.write_bytes(html)

    def _note_published(self) -> None:
        self._folder.note_published(self._book)


def _attempt(stage: Callable[[], None]) -> str | None:
    """One output that cannot be written must not hold back the others."""
    try:
        stage()
    except (GraderError, OSError) as error:
        return str(error)
    except BrokenExecutor:
        return "A worker process died while writing feedback."
    return None


def _write_page(
    shared: tuple[Reporter, Counting, OutputFolder], job: tuple[Student, str, Mapping[str, Entry]]
) -> str | None:
    """Returns the fault, if this one student's page cannot be made."""
    reporter, counting, folder = shared
    student, stored, decisions = job
    name = f"{FEEDBACK}/{student.page}"
    try:
        html = reporter.student(student, counting.script(decode_result(student.id, stored), decisions))
    except ReportFault as fault:
        (folder.path / name).unlink(missing_ok=True)
        return str(fault)
    with folder.writing(name, durable=False) as draft:
        draft.write_bytes(html)
    return None
