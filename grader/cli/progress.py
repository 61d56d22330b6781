"""Progress bars on standard error."""

import sys
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from typing import TYPE_CHECKING

from grader.cli.screen import say
from grader.workflow.watcher import Step, Watcher

if TYPE_CHECKING:
    from rich.progress import Progress


class _Messages(Watcher):
    def waiting(self) -> None:
        say("Waiting for another grader process that is writing to this folder.")


class _Bars(_Messages):
    def __init__(self, bars: "Progress") -> None:
        self._bars = bars

    def track(self, steps: Iterable[Step], label: str, total: int) -> Iterable[Step]:
        return self._bars.track(steps, total=total, description=label)


@contextmanager
def terminal_progress() -> Iterator[Watcher]:
    """Bars appear only on a terminal, and go when the work is done."""
    if not sys.stderr.isatty():
        yield _Messages()
        return
    from rich.console import Console
    from rich.progress import BarColumn, MofNCompleteColumn, Progress, TimeRemainingColumn

    columns = ("{task.description}", BarColumn(), MofNCompleteColumn(), TimeRemainingColumn())
    with Progress(*columns, console=Console(stderr=True), transient=True) as bars:
        yield _Bars(bars)
