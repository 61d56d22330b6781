"""Keeps the marks, feedback and cohort report in step with the markbook, without making a marker wait."""

from collections.abc import Iterator
from concurrent.futures import BrokenExecutor, Executor
from contextlib import contextmanager, suppress
from pathlib import Path
from threading import Lock, Timer

from grader.workflow.pool import other_processes
from grader.workflow.publishing import refresh_outputs

# Decisions made within this time share one rewriting.
_DELAY_SECONDS = 1.0


class Refresher:
    """`problems` is what the latest attempt could not write."""

    def __init__(self, folder: Path, worker: Executor | None = None) -> None:
        self.problems: list[str] = []
        self._folder = folder
        self._worker = worker
        self._timer: Timer | None = None
        self._scheduling, self._writing = Lock(), Lock()

    def soon(self) -> None:
        with self._scheduling:
            if self._timer is None:
                self._timer = Timer(_DELAY_SECONDS, self.now)
                self._timer.daemon = True
                self._timer.start()

    def now(self) -> list[str]:
        """Returns once every decision made before the call is in the outputs."""
        with self._writing:
            with self._scheduling:
                if self._timer is not None:
                    self._timer.cancel()
                self._timer = None
            self.problems = self._refresh()
            return self.problems

    def _refresh(self) -> list[str]:
        if self._worker is not None:
            with suppress(BrokenExecutor):
                return self._worker.submit(refresh_outputs, self._folder).result()
        return refresh_outputs(self._folder)


@contextmanager
def refreshing(folder: Path) -> Iterator[Refresher]:
    """The cohort report takes seconds, and would slow every page if this process wrote it."""
    with other_processes(1) as worker:
        yield Refresher(folder, worker)
