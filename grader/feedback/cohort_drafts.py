"""Picks out what an examiner's report on a question would mention. `cohort_draft.html` words it."""

from dataclasses import dataclass

from grader.bank.model import Question
from grader.cohort.analysis import Analysis, AnswerGroup
from grader.cohort.statistics import QuestionStatistics
from grader.cohort.tallies import MistakeCount

_WELL, _POORLY = 0.75, 0.5
_MOST_MENTIONED = 3


@dataclass(frozen=True, slots=True)
class Draft:
    """Items come with their facility, or with the share of attempts that left them blank."""

    question: Question
    figures: QuestionStatistics
    best: list[tuple[str, float]]
    worst: list[tuple[str, float]]
    skipped: list[tuple[str, float]]
    mistakes: list[MistakeCount]
    groups: list[AnswerGroup]
    slips: list[tuple[str, int]]
    followed_through: int


def draft_of(question: Question, analysis: Analysis) -> Draft:
    statistics = analysis.statistics
    figures = statistics.questions[question.id]
    facilities = {item: statistics.items[item].facility for item in question.items}
    ranked = sorted(((item, f) for item, f in facilities.items() if f is not None), key=lambda pair: pair[1])
    absent = statistics.students - figures.attempted
    blanks = [
        (item, (analysis.verdicts[item]["blank"] - absent) / max(figures.attempted, 1))
        for item in question.items
    ]
    groups = [group for group in analysis.groups if group.question == question.id and group.entry]
    return Draft(
        question,
        figures,
        best=[pair for pair in reversed(ranked) if pair[1] >= _WELL][:_MOST_MENTIONED],
        worst=[pair for pair in ranked if pair[1] < _POORLY][:_MOST_MENTIONED],
        skipped=sorted((pair for pair in blanks if pair[1] >= 0.25), key=lambda p: -p[1])[:_MOST_MENTIONED],
        mistakes=[each for each in analysis.mistakes if each.question == question.id][:_MOST_MENTIONED],
        groups=groups[:_MOST_MENTIONED],
        slips=analysis.slips[question.id].most_common(),
        followed_through=sum(analysis.verdicts[item]["follow_through"] for item in question.items),
    )
