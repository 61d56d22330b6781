"""Who has which answer open, so that two markers on one item are sent to different answers."""

import time
from collections.abc import Callable
from typing import NamedTuple

from grader.web.markers.access import Marker

_FORGOTTEN_AFTER_SECONDS = 300


class _Visit(NamedTuple):
    name: str
    item: str
    script: int
    at: float


class Presence:
    """Only a courtesy: it is the markbook that refuses a decision made on an outdated view."""

    def __init__(self, clock: Callable[[], float] = time.monotonic) -> None:
        self._clock = clock
        self._visits: dict[str, _Visit] = {}

    def arrive(self, marker: Marker, item: str, script: int) -> None:
        self._visits[marker.browser] = _Visit(marker.name, item, script, self._clock())

    def leave(self, marker: Marker) -> None:
        self._visits.pop(marker.browser, None)

    def others(self, marker: Marker, item: str) -> dict[int, str]:
        """The scripts that other markers have open at this item, with those markers' names."""
        since = self._clock() - _FORGOTTEN_AFTER_SECONDS
        return {
            visit.script: visit.name
            for browser, visit in self._visits.copy().items()
            if browser != marker.browser and visit.item == item and visit.at > since
        }
