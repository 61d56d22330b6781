"""Signs that an item's key may be wrong."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Literal

import numpy as np

from grader.cohort.statistics import Statistics
from grader.cohort.table import Flags, MarkTable

_STRONG_SHARE = 1 / 3
_FEWEST_AGREEING = 3
_FEWEST_MARKED = 10
# One-sided, so a sound item is called clearly negative at most one time in twenty.
_CLEAR = 1.645


@dataclass(frozen=True, slots=True)
class KeyWarning:
    """`text` is plain, with typed maths between backticks. One that is not `serious` may well be chance."""

    item: str
    cause: Literal["strong-students-agree", "negative-discrimination"]
    text: str
    serious: bool = True


def negative_discriminations(statistics: Statistics) -> Iterator[KeyWarning]:
    for item, figures in statistics.items.items():
        students, r = min(figures.marked, statistics.covers.students), figures.discrimination
        if r is not None and round(r, 2) < 0 and students >= _FEWEST_MARKED:
            serious = r * (students - 1) ** 0.5 < -_CLEAR
            text = f"Those who did well elsewhere did worse here (discrimination {r:.2f})."
            chance = "" if serious else f" Among {students:,} students, that may be chance."
            yield KeyWarning(item, "negative-discrimination", text + chance, serious)


def strong_students(table: MarkTable, item: str) -> Flags:
    """The top third of those who attempted its question, by their share of the other marks settled."""
    column = list(table.outline.items).index(item)
    others = table.attempted[:, table.owners] & ~table.pending
    others[:, column] = False
    available = others @ table.maxima
    eligible = table.attempted[:, table.owners[column]] & (available > 0)
    shares = np.where(others, table.marks, 0).sum(axis=1) / np.maximum(available, 1e-9)
    least = np.quantile(shares[eligible], 1 - _STRONG_SHARE) if eligible.any() else 0
    return np.asarray(eligible & (shares > 0) & (shares >= least))


def agreement(
    item: str, strong: Flags, agreeing: Sequence[int], right: Sequence[int], did: str
) -> KeyWarning | None:
    """A warning if many strong students `did` one thing, and more than gave the key's answer."""
    against, with_key, size = int(strong[list(agreeing)].sum()), int(strong[list(right)].sum()), strong.sum()
    if against < max(_FEWEST_AGREEING, size / 3) or against <= with_key:
        return None
    text = (
        f"{against:,} of the {size:,} strongest students {did}; {with_key or 'none'} gave the key’s answer."
    )
    return KeyWarning(item, "strong-students-agree", text)
