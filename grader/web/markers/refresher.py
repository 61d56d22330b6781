"""Keeps the marks, feedback and cohort report in step with the markbook, without making a marker wait."""

from pathlib import Path
from threading import Lock, Timer

from grader.workflow.publishing import refresh_outputs

# Decisions made within this time share one rewriting.
_DELAY_SECONDS = 1.0


class Refresher:
    """`problems` is what the latest attempt could not write."""

    def __init__(self, folder: Path) -> None:
        self.problems: list[str] = []
        self._folder = folder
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
            self.problems = refresh_outputs(self._folder)
            return self.problems
