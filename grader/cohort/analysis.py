"""All that can be said of a marked cohort, from one pass over its results."""

from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cache, partial

from grader.bank.paper import Paper
from grader.cohort.entries import Drafter, Entry
from grader.cohort.fingerprints import Fingerprints
from grader.cohort.groups import Gathering, WrongAnswers
from grader.cohort.key_checks import KeyWarning, agreement, negative_discriminations, strong_students
from grader.cohort.statistics import Statistics, statistics_of
from grader.cohort.table import MarkTable, TableBuilder
from grader.cohort.tallies import MistakeCount, Tallies
from grader.marking.results import ScriptResult
from grader.marking.slips import find_slip
from grader.maths.evaluate import quietly
from grader.maths.printing import figure

_MOST_GROUPS, _MOST_ENTRIES, _MOST_SPELLINGS = 30, 10, 4
# A large group has this many students, and this share of those who attempted the question.
_LARGE, _LARGE_SHARE = 3, 0.01


@dataclass(frozen=True, slots=True)
class AnswerGroup:
    """`answers` are its commonest spellings. `seed` is the first one's, if right answers differ by student.

    `slip` and `entry` are looked for only if the group is large.
    """

    question: str
    item: str
    students: list[str]
    answers: list[str]
    seed: str | None
    multiple_of_key: float | None
    marks_lost: float
    slip: str | None
    entry: Entry | None


@dataclass(frozen=True, slots=True)
class Analysis:
    """`verdicts` are by item and `slips` by question. A marks file gives only the first three fields."""

    table: MarkTable
    statistics: Statistics
    warnings: list[KeyWarning]
    mistakes: list[MistakeCount] = field(default_factory=list)
    groups: list[AnswerGroup] = field(default_factory=list)
    verdicts: Mapping[str, Counter[str]] = field(default_factory=dict)
    slips: Mapping[str, Counter[str]] = field(default_factory=dict)


def analyse_marks(table: MarkTable) -> Analysis:
    statistics = statistics_of(table)
    return Analysis(table, statistics, list(negative_discriminations(statistics)))


@quietly
def analyse(paper: Paper, results: Iterable[ScriptResult], taken: Fingerprints | None = None) -> Analysis:
    """`taken` are any fingerprints that need not be taken again."""
    builder, tallies, wrong = TableBuilder(paper.outline), Tallies(paper), WrongAnswers(paper, taken or {})
    for row, result in enumerate(results):
        builder.add(result)
        for name, item in result.items.items():
            # The examiner has already dealt with an item that was dropped or credited.
            if item.reasons and item.reasons[-1].tag in ("dropped", "credited"):
                continue
            tallies.add(row, name, item)
            if item.verdict == "wrong":
                wrong.add(row, name, item.answer, result.seed)
    table, mistakes = builder.table(), tallies.mistakes()
    statistics = statistics_of(table)
    gatherings = wrong.gatherings(max(2, round(_LARGE_SHARE / 2 * statistics.students)))
    warnings = [*_agreements(table, gatherings, tallies, mistakes), *negative_discriminations(statistics)]
    groups = list(_groups(paper, table, tallies, gatherings[:_MOST_GROUPS]))
    return Analysis(table, statistics, warnings, mistakes, groups, tallies.verdicts, tallies.slips)


def _groups(
    paper: Paper, table: MarkTable, tallies: Tallies, gatherings: Sequence[Gathering]
) -> Iterator[AnswerGroup]:
    drafter, columns = Drafter(paper), list(table.outline.items)
    drafted = 0
    for group in gatherings:
        rows, item, first = group.rows, group.item.id, group.answers[0]
        attempts = table.attempted[:, table.owners[columns.index(item)]].sum()
        # Some students pick every wrong option, so one stands out only if it beats the right one.
        least = len(tallies.right[item]) if group.item.kind == "choice" else _LARGE_SHARE * attempts
        large = drafted < _MOST_ENTRIES and len(rows) >= max(_LARGE, least)
        drafted += large
        slip = find_slip(*paper.find(item, first.seed), first.text) if large else None
        others = sorted(group.answers[1:], key=lambda answer: -len(answer.rows))
        yield AnswerGroup(
            question=group.question.id,
            item=item,
            students=[table.students[row] for row in rows],
            answers=list(dict.fromkeys(answer.text for answer in (first, *others)))[:_MOST_SPELLINGS],
            seed=first.seed,
            multiple_of_key=group.multiple_of_key,
            marks_lost=round(float((group.item.out_of - table.marks[rows, columns.index(item)]).sum()), 2),
            slip=slip.text if slip else None,
            entry=drafter.entry(group, slip) if large else None,
        )


def _agreements(
    table: MarkTable, gatherings: Sequence[Gathering], tallies: Tallies, mistakes: Sequence[MistakeCount]
) -> Iterator[KeyWarning]:
    rivals = [(group.item.id, group.rows, _what_they_gave(group)) for group in gatherings]
    rivals += [
        (item, tallies.mistaken[item, mistake.id], f"lost marks for “{mistake.title}”")
        for mistake in mistakes
        for item in mistake.items
    ]
    strong = cache(partial(strong_students, table))
    for item, rows, did in rivals:
        if warning := agreement(item, strong(item), rows, tallies.right[item], did):
            yield warning


def _what_they_gave(group: Gathering) -> str:
    if group.multiple_of_key is not None:
        return f"gave {figure(group.multiple_of_key, 3)} times their own key"
    return f"agree on `{group.answers[0].text.replace('`', '')}`"
