"""A cap on the requests from each address."""

import time
from collections import OrderedDict
from collections.abc import Callable
from threading import Lock

# A whole class opens its first page, with its styles and scripts, in the same moment.
_BURST_SECONDS = 8
_MOST_ADDRESSES = 10_000


class RateLimit:
    """A token bucket for each address, of which the longest unheard is forgotten first."""

    def __init__(self, per_second: int, clock: Callable[[], float] = time.monotonic) -> None:
        self._per_second = per_second
        self._full = float(per_second * _BURST_SECONDS)
        self._clock = clock
        self._buckets: OrderedDict[str, tuple[float, float]] = OrderedDict()
        self._lock = Lock()

    def admits(self, address: str) -> bool:
        with self._lock:
            now = self._clock()
            tokens, then = self._buckets.pop(address, (self._full, now))
            tokens = min(self._full, tokens + (now - then) * self._per_second)
            admitted = tokens >= 1
            self._buckets[address] = (tokens - admitted, now)
            if len(self._buckets) > _MOST_ADDRESSES:
                self._buckets.popitem(last=False)
            return admitted
