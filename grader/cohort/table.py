"""A cohort's marks as one table, whether they come from results or from a marks file."""

from array import array
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from grader.bank.outline import Outline
from grader.marking.results import ScriptResult

Floats = NDArray[np.float64]
Flags = NDArray[np.bool_]


@dataclass(frozen=True)
class MarkTable:
    """A row a student. `marks` has a column an item, NaN while pending; `attempted` has one a question.

    `totals` are those awarded so far, after the paper's rules on choice and rounding.
    """

    outline: Outline
    students: Sequence[str]
    marks: Floats
    attempted: Flags
    totals: Floats

    @cached_property
    def maxima(self) -> Floats:
        return np.array([item.out_of for item in self.outline.items.values()], dtype=float)

    @cached_property
    def owners(self) -> NDArray[np.intp]:
        """The place of each item's question."""
        sizes = [len(question.items) for question in self.outline.questions]
        return np.repeat(np.arange(len(sizes)), sizes)

    @cached_property
    def pending(self) -> Flags:
        return np.isnan(self.marks)

    @property
    def has_choice(self) -> bool:
        return 0 < (self.outline.best_of or 0) < len(self.outline.questions)

    def by_question(self, marks: Floats) -> Floats:
        """Sums a table of items' marks into one of questions' marks."""
        places = range(len(self.outline.questions))
        return np.stack([marks[:, self.owners == place].sum(axis=1) for place in places], axis=1)

    def counting(self, scores: Floats) -> Flags:
        """Which questions count for each student, given their marks on each."""
        if not self.has_choice:
            return np.ones_like(self.attempted)
        best_first = np.argsort(np.where(self.attempted, -scores, np.inf), axis=1, kind="stable")
        return self.attempted & (best_first.argsort(axis=1) < (self.outline.best_of or 0))


class TableBuilder:
    """Takes results one at a time, and keeps only their marks."""

    def __init__(self, outline: Outline) -> None:
        self._outline = outline
        self._students: list[str] = []
        self._marks, self._totals, self._attempted = array("d"), array("d"), array("b")

    def add(self, result: ScriptResult) -> None:
        if not self._students:
            self._outline = _as_counted(self._outline, result)
        self._students.append(result.student)
        self._totals.append(result.total)
        for question in self._outline.questions:
            items = [result.items[item.id] for item in question.items]
            self._marks.extend([np.nan if item.marks is None else item.marks for item in items])
            # A marker may have marked a sketch on paper. Marks given to everyone are no attempt.
            self._attempted.append(
                any(
                    item.verdict != "blank" or any(reason.tag == "marker" for reason in item.reasons)
                    for item in items
                )
            )

    def table(self) -> MarkTable:
        outline, size = self._outline, len(self._students)
        return MarkTable(
            outline,
            self._students,
            np.array(self._marks, dtype=float).reshape(size, len(outline.items)),
            np.array(self._attempted, dtype=bool).reshape(size, len(outline.questions)),
            np.array(self._totals, dtype=float),
        )


def _as_counted(outline: Outline, result: ScriptResult) -> Outline:
    """An item that was dropped for everyone is out of nothing in every result."""
    questions = tuple(
        replace(
            question,
            items=tuple(replace(item, out_of=result.items[item.id].out_of) for item in question.items),
        )
        for question in outline.questions
    )
    return replace(outline, questions=questions)
