"""The part of a table that is fully marked, which is what totals and reliability are taken from."""

from dataclasses import dataclass

import numpy as np

from grader.cohort.table import Flags, Floats, MarkTable


@dataclass(frozen=True, slots=True)
class Covered:
    """`items` and `scripts` meet in no pending mark. The arrays have a row for every student.

    `marks` is zero outside `items`; `scores` sums it by question, and `sums` over the questions that count.
    """

    items: Flags
    scripts: Flags
    marks: Floats
    scores: Floats
    counting: Flags
    sums: Floats


def cover(table: MarkTable) -> Covered:
    items = _items_kept(table)
    marks = np.where(items, np.nan_to_num(table.marks), 0)
    scores = table.by_question(marks)
    counting = table.counting(scores)
    scripts = np.asarray(~table.pending[:, items].any(axis=1))
    return Covered(items, scripts, marks, scores, counting, (scores * counting).sum(axis=1))


def _items_kept(table: MarkTable) -> Flags:
    """Sets aside the items with the most pending, for as long as that keeps more marks in all."""
    waiting = table.pending.sum(axis=0) / np.maximum(table.attempted.sum(axis=0), 1)[table.owners]
    best, most = table.maxima > 0, -1.0
    for limit in sorted({0.0, *waiting.tolist()}, reverse=True):
        items = (table.maxima > 0) & (waiting <= limit)
        complete = ~table.pending[:, items].any(axis=1)
        # Skipping a question leaves nothing pending, which must not make a script stand for the cohort.
        kept = float(table.attempted[complete].sum(axis=0)[table.owners] @ (table.maxima * items))
        if kept > most:
            best, most = items, kept
    return best
