"""What `grader stats` prints: text for a terminal, or JSON."""

import json
import textwrap
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import asdict
from typing import Any

from grader.cohort.analysis import Analysis
from grader.feedback.cohort_words import coverage_note, decimal, percent, size_note, span
from grader.feedback.wording import mark, marks, printable
from grader.phrases import counted, some

_FORMAT = 1
_WIDTH = 100
_MOST_MISTAKES = 10


def cohort_json(analysis: Analysis, *, simulated: bool) -> str:
    lists: dict[str, Sequence[Any]] = {
        "warnings": analysis.warnings,
        "mistakes": analysis.mistakes,
        "groups": analysis.groups,
    }
    fields = {"format": _FORMAT, "simulated": simulated, **asdict(analysis.statistics)}
    fields |= {name: [asdict(each) for each in found] for name, found in lists.items()}
    return json.dumps(fields, indent=2, allow_nan=False)


def cohort_text(analysis: Analysis, *, simulated: bool) -> str:
    """What to act on comes last, where it is seen."""
    sections: list[Iterable[str]] = [_totals(analysis, simulated), _questions(analysis), _items(analysis)]
    sections += [_mistakes(analysis), *_groups(analysis), _warnings(analysis)]
    return printable("\n\n".join(text for lines in sections if (text := "\n".join(lines))))


def _columns(rows: Sequence[Sequence[str]]) -> Iterator[str]:
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    for first, *rest in rows:
        cells = (cell.rjust(width) for cell, width in zip(rest, widths[1:], strict=True))
        yield "  ".join([first.ljust(widths[0]), *cells]).rstrip()


def _totals(analysis: Analysis, simulated: bool) -> Iterator[str]:
    figures = analysis.statistics
    yield f"{analysis.table.outline.title}: {counted(figures.students, 'simulated ' * simulated + 'student')}"
    if figures.five_numbers:
        low, *_, high = map(mark, figures.five_numbers)
        yield (
            f"Mean {decimal(figures.mean, 1)} of {mark(figures.covers.out_of)}, "
            f"median {decimal(figures.median, 1)}, standard deviation {decimal(figures.sd, 1)}, "
            f"lowest {low}, highest {high}"
        )
        yield f"Cronbach’s alpha {decimal(figures.alpha)}, standard error {decimal(figures.sem, 1)}"
    for note in (coverage_note(figures), size_note(figures)):
        yield from textwrap.wrap(note, _WIDTH, break_on_hyphens=False)


def _questions(analysis: Analysis) -> Iterator[str]:
    questions = analysis.statistics.questions
    published = any(one.published_mean is not None for one in questions.values())
    mean = "Final mean" if analysis.statistics.pending else "Mean"
    rows = [["Question", "Attempted", "Scored 0", mean, "Out of", "Facility", "Discrimination", "Published"]]
    rows += [
        [
            *(name, f"{one.attempted:,} ({percent(one.popularity)})", f"{one.zeros:,}", span(one.mean_range)),
            *(mark(one.out_of), decimal(one.facility), decimal(one.discrimination)),
            decimal(one.published_mean, 1),
        ]
        for name, one in questions.items()
    ]
    return _columns([row if published else row[:-1] for row in rows])


def _items(analysis: Analysis) -> Iterator[str]:
    figures = analysis.statistics
    if len(figures.items) == len(figures.questions):
        return
    rows = [["Item", "Out of", "Facility", "Discrimination", "Pending"]]
    rows += [
        [name, mark(one.out_of), decimal(one.facility), decimal(one.discrimination), str(one.pending or "")]
        for name, one in figures.items.items()
    ]
    yield from _columns([row if figures.pending else row[:-1] for row in rows])


def _mistakes(analysis: Analysis) -> Iterator[str]:
    shown = analysis.mistakes[:_MOST_MISTAKES]
    rows = [[f"{one.question} {one.id}", f"{one.students:,}", mark(one.marks_lost)] for one in shown]
    if rows:
        yield from _columns([["Mistake", "Students", "Marks lost"], *rows])
    if more := len(analysis.mistakes) - len(shown):
        yield f"and {more} more, which --json lists"


def _groups(analysis: Analysis) -> Iterator[list[str]]:
    for group in analysis.groups:
        if group.entry:
            size, multiple = len(group.students), group.multiple_of_key
            answer = group.answers[0] if multiple is None else f"{multiple:.3g} times their own key"
            yield [
                f"{counted(size, 'student')} lost {marks(group.marks_lost)} on {group.item} with: {answer}",
                *filter(None, [group.slip]),
                f"They are {some(group.students)}.",
                f"Under `mistakes:` in {group.question}’s rubric, this explains {group.entry.credits:,}:",
                group.entry.text.rstrip(),
            ]


def _warnings(analysis: Analysis) -> Iterator[str]:
    for warning in analysis.warnings:
        yield f"{'Check the key of' if warning.serious else 'A weak sign on'} {warning.item}: {warning.text}"
