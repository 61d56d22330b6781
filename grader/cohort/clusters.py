"""Gathers one item's wrong answers into sets that say the same thing."""

from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field

import numpy as np

from grader.cohort.fingerprints import Fingerprint
from grader.maths.values import Tolerance

# Figures further apart than this are different answers, however wide the item's tolerance.
WIDEST_SHARE = 0.01
# Looking for only the largest sets keeps the work in proportion to the number of answers.
_MOST_TRIES = 12
_CELL, _NEAR = 0.004, 0.012
_SURROUNDINGS = 10


@dataclass(slots=True)
class Answer:
    """One last line as typed, with the rows of the students who gave it."""

    text: str
    seed: str | None
    fingerprint: Fingerprint | None
    rows: list[int] = field(default_factory=list)


# Its first answer is the one that the others were compared with.
Cluster = list[Answer]
Same = Callable[[Answer, Answer], bool]


def headcount(answers: Sequence[Answer]) -> int:
    return sum(len(answer.rows) for answer in answers)


def clusters_of(answers: Sequence[Answer], tolerance: Tolerance, same: Same, least: int) -> Iterator[Cluster]:
    """The largest sets, of `least` students or more. `same` confirms what fingerprints suggest."""
    comparable: dict[object, list[tuple[Answer, Fingerprint]]] = defaultdict(list)
    for answer in answers:
        if answer.fingerprint:
            comparable[answer.fingerprint.context].append((answer, answer.fingerprint))
        elif len(answer.rows) >= least:
            yield [answer]
    for pairs in comparable.values():
        members, prints = zip(*pairs, strict=True)
        if prints[0].rounding is not None:
            yield from _of_figures(members, prints, tolerance, least)
        elif headcount(members) >= least:
            yield from _of_formulas(members, prints, same, least)


def _of_formulas(
    answers: Sequence[Answer], prints: Sequence[Fingerprint], same: Same, least: int
) -> Iterator[Cluster]:
    logs = np.log(np.array([each.sizes or (1.0,) for each in prints]) + 1e-300)
    cells = np.unique(np.rint(logs / _CELL), axis=0, return_inverse=True)[1].ravel()
    weights = np.array([len(answer.rows) for answer in answers])
    for _ in range(_MOST_TRIES):
        crowds = np.bincount(cells, weights)
        if crowds.max() < 2:
            return
        leader = _likeliest(np.flatnonzero((cells == crowds.argmax()) & (weights > 0)), logs[:, 0], weights)
        near = np.flatnonzero((abs(logs - logs[leader]) <= _NEAR).all(axis=1) & (weights > 0)).tolist()
        rivals = [place for place in near if place != leader] if weights[near].sum() >= least else []
        places = [leader, *(place for place in rivals if same(answers[leader], answers[place]))]
        if weights[places].sum() >= least:
            yield [answers[place] for place in places]
        weights[places] = 0


def _likeliest(places: np.ndarray, sizes: np.ndarray, weights: np.ndarray) -> int:
    """The answer whose exact value most students share."""
    values = np.unique(sizes[places].round(7), return_inverse=True)[1]
    commonest = places[values == np.bincount(values, weights[places]).argmax()]
    return int(commonest[weights[commonest].argmax()])


def _of_figures(
    answers: Sequence[Answer], prints: Sequence[Fingerprint], tolerance: Tolerance, least: int
) -> Iterator[Cluster]:
    order = sorted(range(len(answers)), key=lambda place: prints[place].sizes[0])
    sizes = np.array([prints[place].sizes[0] for place in order])
    weights = np.array([len(answers[place].rows) for place in order])
    widths = np.minimum(tolerance.relative * abs(sizes) + tolerance.absolute, WIDEST_SHARE * abs(sizes))
    roundings = abs(sizes) * [prints[place].rounding or 0 for place in order] * (1 + 1e-9)
    starts, ends = np.searchsorted(sizes, sizes - widths), np.searchsorted(sizes, sizes + widths, "right")
    ungrouped = weights.copy()
    for _ in range(_MOST_TRIES):
        if not weights.any():
            return
        running = np.concatenate([[0], weights.cumsum()])
        densest = int(((running[ends] - running[starts]) * (weights > 0)).argmax())
        centre = int(np.searchsorted(running, (running[starts[densest]] + running[ends[densest]]) / 2)) - 1
        gaps = abs(sizes - sizes[centre])
        inside = (gaps <= np.maximum(widths[centre], roundings)) & (weights > 0)
        # In a large cohort, unrelated figures fall close together by chance.
        by_chance = ungrouped[~inside & (gaps <= _SURROUNDINGS * widths[centre])].sum() / (_SURROUNDINGS - 1)
        if weights[inside].sum() >= max(least, 2 + by_chance + 4 * by_chance**0.5):
            others = (place for place in np.flatnonzero(inside).tolist() if place != centre)
            yield [answers[order[place]] for place in (centre, *others)]
            ungrouped[inside] = 0
        weights[inside] = 0
