"""Messages and progress bars on standard error."""

import re
import shlex
import subprocess
import sys
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from typing import TYPE_CHECKING

from grader.workflow.watcher import Step, Watcher

if TYPE_CHECKING:
    from rich.progress import Progress

_CONTROL = re.compile(r"[\x00-\x08\x0b-\x1f\x7f-\x9f]")


def printable(text: str) -> str:
    """Students' text must not be able to move the cursor or recolour the terminal."""
    return _CONTROL.sub("�", text.replace("\r\n", "\n"))


def say(*lines: str) -> None:
    for line in lines:
        print(printable(line), file=sys.stderr)


def quoted(argument: object) -> str:
    """An argument of a suggested command, ready to paste into this system's shell."""
    return subprocess.list2cmdline([str(argument)]) if sys.platform == "win32" else shlex.quote(str(argument))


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
