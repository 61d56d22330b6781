"""Where each mark of the cohort report's charts goes. The template `cohort_charts.html` draws them.

Places are percentages, so that a chart fits any width while its text keeps its size.
"""

import math
from collections.abc import Mapping
from typing import NamedTuple

import numpy as np

from grader.cohort.statistics import ItemStatistics
from grader.cohort.table import Floats

_MOST_BARS = 20
# About the room that a label takes on a narrow chart.
_LETTER_WIDTH, _LINE_HEIGHT = 2.4, 4.0


class Tick(NamedTuple):
    place: float
    value: float


class Bar(NamedTuple):
    """It counts totals from `low` up to `high`."""

    x: float
    width: float
    height: float
    low: float
    high: float
    students: int


class Histogram(NamedTuple):
    bars: list[Bar]
    across: list[Tick]
    up: list[Tick]


class Point(NamedTuple):
    """`side` is where its label goes: 1 right, -1 left, or 0 for none."""

    item: str
    x: float
    y: float
    side: int
    figures: ItemStatistics


class Scatter(NamedTuple):
    points: list[Point]
    up: list[Tick]


def histogram(totals: Floats, out_of: float) -> Histogram:
    step = _round_step(out_of / _MOST_BARS, least=1 if out_of >= 5 else 0)
    bins = max(1, math.ceil(out_of / step - 1e-9))
    counts = np.bincount(np.minimum(totals / step + 1e-9, bins - 1).astype(int), minlength=bins).tolist()
    rise = _round_step(max(counts) / 4, least=1)
    top, width = rise * max(1, math.ceil(max(counts) / rise)), 100 / bins
    bars = [
        Bar(n * width, width, 100 * count / top, n * step, min(out_of, (n + 1) * step), count)
        for n, count in enumerate(counts)
        if count
    ]
    return Histogram(bars, _ticks(0, bins * step, step * math.ceil(bins / 8)), _ticks(0, top, rise))


def scatter(items: Mapping[str, ItemStatistics]) -> Scatter:
    """The items that most need a look are labelled first, and no label covers a point or a label."""
    known = [
        (figures.discrimination, figures.facility, item, figures)
        for item, figures in items.items()
        if figures.facility is not None and figures.discrimination is not None
    ]
    low = min([0.0, *(math.floor(round(row[0], 2) * 4) / 4 for row in known)])
    points = [
        Point(item, 100 * facility, 100 * (discrimination - low) / (1 - low), 0, figures)
        for discrimination, facility, item, figures in sorted(
            known, key=lambda row: min(row[0], row[1] - 0.3)
        )
    ]
    for place, point in enumerate(points):
        tries = (point._replace(side=side) for side in (-1, 1))
        others = [*points[:place], *points[place + 1 :]]
        points[place] = next((each for each in tries if _has_room(each, others)), point)
    return Scatter(points, _ticks(low, 1, 0.25))


def _has_room(point: Point, others: list[Point]) -> bool:
    start, end = _reach(point)
    rivals = (_reach(other) for other in others if abs(other.y - point.y) < _LINE_HEIGHT)
    return start >= 0 and end <= 103 and all(end < left or right < start for left, right in rivals)


def _reach(point: Point) -> list[float]:
    return sorted([point.x, point.x + point.side * (len(point.item) + 1) * _LETTER_WIDTH])


def _round_step(rough: float, least: float) -> float:
    """The first of 1, 2, 5, 10 and so on that is large enough."""
    rough = max(rough, least, 1e-3)
    scale = 10.0 ** math.floor(math.log10(rough))
    return next(scale * size for size in (1, 2, 5, 10) if scale * size >= rough)


def _ticks(low: float, high: float, step: float) -> list[Tick]:
    values = (low + n * step for n in range(math.floor((high - low) / step + 1e-9) + 1))
    return [Tick(100 * (value - low) / (high - low), value) for value in values]
