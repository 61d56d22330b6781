"""Notices a wrong choice of `--variants`, by marking a few scripts on the other numbers too."""

from collections.abc import Sequence
from contextlib import suppress
from functools import partial
from typing import NamedTuple

from grader.bank.paper import Paper
from grader.errors import PaperError
from grader.marking.item import mark_item
from grader.marking.results import ItemResult, Script, ScriptResult
from grader.marking.script import mark_question

_SAMPLE_SIZE = 12


class BothWays(NamedTuple):
    """Automatic marks on the questions that vary: as they were given, and on the other numbers."""

    given: float
    other: float


def is_sampled(place: int, cohort: int) -> bool:
    """True for a dozen places, spread evenly through the cohort."""
    return place * _SAMPLE_SIZE % cohort < _SAMPLE_SIZE


def both_ways(paper: Paper, script: Script, result: ScriptResult, other_seed: str | None) -> BothWays | None:
    """None if the other numbers could make no difference to this script."""
    if other_seed == result.seed:
        return None
    given: list[ItemResult] = []
    other: list[ItemResult] = []
    for name, question in paper.questions.items():
        if question.varies and any(script.answers.get(item) for item in question.items):
            with suppress(PaperError):
                other += mark_question(
                    paper.question(name, other_seed),
                    script.answers,
                    script.doubts,
                    mark=partial(mark_item, slips=False),
                ).values()
                given += [result.items[item] for item in question.items]
    if not given:
        return None
    return BothWays(*(sum(item.marks or 0 for item in items) for items in (given, other)))


def is_far_better(sample: Sequence[BothWays]) -> bool:
    """One student who used the wrong sheet is no sign, but a third of them, against few who lose, is."""
    gains = [each.other - each.given for each in sample if each.other > each.given]
    lost = sum(each.given - each.other for each in sample if each.other < each.given)
    return 3 * len(gains) >= len(sample) and sum(gains) > 2 * lost
