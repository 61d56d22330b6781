"""How long work tells its caller what it is doing."""

from collections.abc import Iterable
from typing import TypeVar

Step = TypeVar("Step")


class Watcher:
    """This one shows nothing; the terminal has its own."""

    def track(self, steps: Iterable[Step], label: str, total: int) -> Iterable[Step]:
        return steps

    def waiting(self) -> None:
        """Another process is writing to the same folder."""


UNWATCHED = Watcher()
