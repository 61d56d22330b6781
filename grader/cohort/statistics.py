"""The statistics of a table of marks. The names of these fields are those of `grader stats --json`."""

from dataclasses import dataclass

import numpy as np

from grader.cohort import measures
from grader.cohort.coverage import Covered, cover
from grader.cohort.table import Floats, MarkTable


@dataclass(frozen=True, slots=True)
class ItemStatistics:
    """`marked` and `pending` count those who attempted the item's question."""

    facility: float | None
    discrimination: float | None
    mean: float | None
    out_of: float
    marked: int
    pending: int


@dataclass(frozen=True, slots=True)
class QuestionStatistics:
    """Of those who attempted it. `mean` is out of `covered_out_of`, and `mean_range` out of `out_of`."""

    title: str
    attempted: int
    popularity: float | None
    zeros: int
    mean: float | None
    facility: float | None
    discrimination: float | None
    five_numbers: list[float] | None
    out_of: float
    covered_out_of: float
    pending: int
    mean_range: tuple[float, float] | None
    published_mean: float | None


@dataclass(frozen=True, slots=True)
class Coverage:
    """The scripts and marks that the totals' figures rest on."""

    students: int
    out_of: float
    items_left_out: list[str]


@dataclass(frozen=True, slots=True)
class Statistics:
    """`mean_range` is where the whole paper's mean must lie, however the pending answers are marked."""

    students: int
    mean: float | None
    median: float | None
    sd: float | None
    alpha: float | None
    sem: float | None
    five_numbers: list[float] | None
    out_of: float
    pending: int
    mean_range: tuple[float, float] | None
    covers: Coverage
    questions: dict[str, QuestionStatistics]
    items: dict[str, ItemStatistics]


def statistics_of(table: MarkTable) -> Statistics:
    covered, outline = cover(table), table.outline
    totals = covered_totals(table, covered)
    spread, sd, alpha = measures.five_numbers(totals), measures.deviation(totals), _alpha(table, covered)
    return Statistics(
        students=len(table.students),
        mean=measures.mean(totals),
        median=spread[2] if spread else None,
        sd=sd,
        alpha=alpha,
        sem=None if sd is None or alpha is None else sd * (1 - alpha) ** 0.5,
        five_numbers=spread,
        out_of=outline.out_of,
        pending=int(table.pending.sum()),
        mean_range=_paper_range(table),
        covers=_coverage(table, covered, len(totals)),
        questions={one.id: _question(table, covered, place) for place, one in enumerate(outline.questions)},
        items={item: _item(table, covered, column) for column, item in enumerate(outline.items)},
    )


def covered_totals(table: MarkTable, covered: Covered) -> Floats:
    """The totals that the mean, the median and the spread describe."""
    if not covered.items.any():
        return np.empty(0)
    whole_paper = (covered.items == (table.maxima > 0)).all()
    return (table.totals if whole_paper else covered.sums)[covered.scripts]


def _coverage(table: MarkTable, covered: Covered, students: int) -> Coverage:
    maxima = table.by_question((table.maxima * covered.items)[np.newaxis])[0]
    out_of = sum(sorted(maxima.tolist(), reverse=True)[: table.outline.best_of])
    left_out = (table.maxima > 0) & ~covered.items
    names = [item for item, out in zip(table.outline.items, left_out, strict=True) if out]
    return Coverage(students, round(out_of, 6), names)


def _alpha(table: MarkTable, covered: Covered) -> float | None:
    block = np.ix_(covered.scripts, covered.items)
    return measures.alpha(covered.marks[block], covered.counting[:, table.owners][block])


def _at_most(table: MarkTable) -> Floats:
    """Each question's marks if every pending answer earned all of its own."""
    return table.by_question(np.where(table.pending, table.maxima, table.marks))


def _paper_range(table: MarkTable) -> tuple[float, float] | None:
    if not table.students:
        return None
    scores = _at_most(table)
    most = np.where(table.pending.any(axis=1), (scores * table.counting(scores)).sum(axis=1), table.totals)
    return float(table.totals.mean()), float(np.maximum(most, table.totals).mean())


def _item(table: MarkTable, covered: Covered, column: int) -> ItemStatistics:
    owner, out_of, marks = table.owners[column], float(table.maxima[column]), table.marks[:, column]
    marked = table.attempted[:, owner] & ~table.pending[:, column]
    settled, pending = int(marked.sum()), int(table.pending[:, column].sum())
    # Until a marker has read some prose, its only marks are the zeros of those who left it blank.
    if not out_of or pending > settled or not (covered.items[column] or marks[marked].any()):
        return ItemStatistics(None, None, None, out_of, settled, pending)
    rest = covered.sums - covered.marks[:, column] * covered.counting[:, owner]
    rows, mean = marked & covered.scripts, measures.mean(marks[marked])
    discrimination = measures.correlation(marks[rows], rest[rows])
    return ItemStatistics(_share(mean, out_of), discrimination, mean, out_of, settled, pending)


def _question(table: MarkTable, covered: Covered, place: int) -> QuestionStatistics:
    question, own, attempted = (
        table.outline.questions[place],
        table.owners == place,
        table.attempted[:, place],
    )
    scores, out_of = covered.scores[:, place], round(float(table.maxima[own & covered.items].sum()), 6)
    marked = attempted & ~table.pending[:, own & covered.items].any(axis=1) & (out_of > 0)
    rest, rows = covered.sums - scores * covered.counting[:, place], marked & covered.scripts
    marks, mean = table.marks[np.ix_(attempted, own)], measures.mean(scores[marked])
    least = measures.mean(np.nansum(marks, axis=1))
    most = measures.mean(np.where(np.isnan(marks), table.maxima[own], marks).sum(axis=1))
    return QuestionStatistics(
        title=question.title,
        attempted=int(attempted.sum()),
        popularity=measures.mean(attempted.astype(float)),
        zeros=int((marks.sum(axis=1) == 0).sum()),
        mean=mean,
        facility=_share(mean, out_of),
        discrimination=measures.correlation(scores[rows], rest[rows]),
        five_numbers=measures.five_numbers(scores[marked]),
        out_of=question.out_of,
        covered_out_of=out_of,
        pending=int(np.isnan(marks).sum()),
        mean_range=None if least is None or most is None else (least, most),
        published_mean=question.published_mean,
    )


def _share(mean: float | None, out_of: float) -> float | None:
    return None if mean is None else mean / out_of
