"""Seeded sample points over the declared domains, spread over many magnitudes."""

import math
import random
from collections.abc import Mapping, Sequence
from functools import cached_property, lru_cache
from typing import NamedTuple

import numpy as np

from grader.maths.errors import MathsError
from grader.maths.evaluate import NAN, Points, evaluate, quietly
from grader.maths.functions import Values
from grader.maths.tree import ZERO, Node, symbols


class Domain(NamedTuple):
    """Where a symbol lies. The bounds are open, and may mention other symbols."""

    low: Node | None = None
    high: Node | None = None
    integer: bool = False
    complex: bool = False

    def ends(self, points: Points) -> tuple[Values, Values]:
        low = -np.inf if self.low is None else evaluate(self.low, points)
        return low, np.inf if self.high is None else evaluate(self.high, points)


DOMAINS = {
    "real": Domain(),
    "positive": Domain(low=ZERO),
    "negative": Domain(high=ZERO),
    "integer": Domain(integer=True),
    "positive integer": Domain(low=ZERO, integer=True),
    "complex": Domain(complex=True),
}
# By identity, since hashing a domain's trees would cost more than the rest of a comparison's set-up.
_NAMES = {id(domain): name for name, domain in DOMAINS.items()}

# Bands of points: how many, and the powers of ten that they span. The first band rarely cancels or overflows.
_BANDS = ((16, -0.5, 0.5), (24, -2, 3), (12, -7, 7), (12, -30, 30))
_ORDINARY_POINTS, _ALL_POINTS = 40, 64
FEWEST_POINTS = 8


class Space:
    """The points at which formulas are compared. `extreme` adds magnitudes far from any real design."""

    def __init__(
        self, domains: Mapping[str, Domain], conditions: Sequence[Node] = (), *, extreme: bool
    ) -> None:
        self.domains = dict(domains)
        self.size = _ALL_POINTS if extreme else _ORDINARY_POINTS
        self.points = self._draw(0)
        if conditions:
            self._redraw_until(Node("and", tuple(conditions)))
        self._first: dict[int, Points] = {}
        self._single: dict[int, Points] = {}
        self._conditions = conditions

    @cached_property
    def complex(self) -> bool:
        return any(domain.complex for domain in self.domains.values())

    @cached_property
    def positive(self) -> frozenset[str]:
        def is_positive(name: str, hops: int) -> bool:
            low = self.domains[name].low if name in self.domains else None
            if low is None or not hops:
                return False
            return (
                is_positive(low.text, hops - 1) if low.op == "sym" else not low.args and bool(low.value >= 0)
            )

        return frozenset(name for name in self.domains if is_positive(name, len(self.domains)))

    def admits(self, points: Points) -> Values:
        """Where other points than our own keep to every domain and condition."""
        inside: Values = True
        for name, domain in self.domains.items():
            low, high = domain.ends(points)
            inside = inside & (points[name] > low) & (points[name] < high)
        for condition in self._conditions:
            inside = inside & (evaluate(condition, points) == 1)
        return inside

    def point(self, index: int) -> Points:
        if index not in self._single:
            self._single[index] = {name: values[index] for name, values in self.points.items()}
        return self._single[index]

    def first(self, count: int) -> Points:
        if count not in self._first:
            self._first[count] = {name: values[:count] for name, values in self.points.items()}
        return self._first[count]

    def _draw(self, attempt: int) -> dict[str, Values]:
        points: dict[str, Values] = {}
        waiting = {}
        for name, domain in self.domains.items():
            if kind := _NAMES.get(id(domain)):
                points[name] = _plain_sample(name, kind, attempt, self.size)
            else:
                waiting[name] = domain
        while waiting:
            blocked = {}
            for name, domain in waiting.items():
                if all(
                    other in points for end in domain[:2] if isinstance(end, Node) for other in symbols(end)
                ):
                    points[name] = _sample(name, domain, attempt, points, self.size)
                else:
                    blocked[name] = domain
            if len(blocked) == len(waiting):
                raise MathsError(f"the domains of {', '.join(blocked)} each need another to be known first")
            waiting = blocked
        return points

    @quietly
    def _redraw_until(self, condition: Node) -> None:
        for attempt in range(1, 101):
            failing = np.broadcast_to(evaluate(condition, self.points) != 1, self.size)
            if not failing.any():
                return
            fresh = self._draw(attempt) if attempt < 100 else dict.fromkeys(self.points, NAN)
            self.points = {name: np.where(failing, fresh[name], old) for name, old in self.points.items()}


@lru_cache(maxsize=2048)
def _plain_sample(name: str, kind: str, attempt: int, size: int) -> Values:
    return _sample(name, DOMAINS[kind], attempt, {}, size)


@quietly
def _sample(name: str, domain: Domain, attempt: int, points: Points, size: int) -> Values:
    fractions, magnitudes, signs = (values[:size] for values in _draws(name, attempt))
    low, high = domain.ends(points)
    if domain.complex:
        return magnitudes * np.exp(2j * np.pi * _draws(f"{name} angle", attempt)[0][:size])
    if domain.integer:
        magnitudes = np.floor(np.minimum(4 * magnitudes, 1e6 * (1 + fractions))) + (
            domain[:2] != (None, None)
        )
        low, high = np.floor(low), np.ceil(high)
    if domain.low is not None and domain.high is not None:
        inside = low + (high - low) * (0.002 + 0.996 * fractions)
        return np.clip(np.rint(inside), low + 1, high - 1) if domain.integer else inside
    if domain.low is None and domain.high is None:
        return signs * magnitudes
    end, direction = (low, 1) if domain.high is None else (high, -1)
    return end + direction * magnitudes * np.where((end == 0) | domain.integer, 1, abs(end))


@lru_cache(maxsize=2048)
def _draws(name: str, attempt: int) -> tuple[Values, Values, Values]:
    """Fractions, magnitudes and signs that cover each band evenly, in an order of this symbol's own."""
    # Python promises that `random()` gives the same stream for a seed in every version.
    uniform = random.Random(f"{name} {attempt}").random
    rows = []
    for count, low, high in _BANDS:
        for slot in sorted(range(count), key=lambda _: uniform()):
            fraction = (slot + uniform()) / count
            magnitude = float(f"{math.pow(10, low + (high - low) * fraction):.10e}")
            rows.append((fraction, magnitude, -1.0 if slot % 2 else 1.0))
    fractions, magnitudes, signs = np.array(rows).T.copy()
    return fractions, magnitudes, signs
