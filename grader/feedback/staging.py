"""Help for a student who is practising, a stage at a time: a hint, the mistake, and then the solution."""

from typing import Literal, NamedTuple

from grader.bank.model import Item, Question
from grader.bank.placeholders import fill
from grader.feedback.outcome import NamedMistake, Outcome, Point, outcome_of
from grader.marking.results import ItemResult

Stage = Literal["hint", "mistake", "solution"]

# Reasons that say what went wrong wait until the student has had a hint.
_TELLING = frozenset({"mistake", "slip", "diagnosis", "otherwise-follows"})


class Help(NamedTuple):
    """`outcome` is shown at once, and `stages` are those that have something more to say, in order.

    The hint stage shows `hints`. The mistake stage shows `mistakes` and `points`. The solution stage
    shows `solution_of(question, item)`, which for prose and sketches is the key points.
    """

    outcome: Outcome
    stages: tuple[Stage, ...]
    hints: tuple[str, ...]
    mistakes: tuple[NamedMistake, ...]
    points: tuple[Point, ...]


def help_for(question: Question, item: Item, result: ItemResult, *, solutions: bool = True) -> Help:
    outcome = outcome_of(question, item, result)
    points = tuple(point for point in outcome.points if point.tag in _TELLING)
    at_once = outcome._replace(mistakes=(), points=tuple(p for p in outcome.points if p not in points))
    hints = tuple(dict.fromkeys(mistake.hint for mistake in outcome.mistakes if mistake.hint))
    # The item's own hint is no use to someone whose method was right.
    if not hints and item.rubric.hint and outcome.status != "good" and result.verdict != "mistake":
        hints = (fill(item.rubric.hint, question),)
    offered: dict[Stage, object] = {
        "hint": hints,
        "mistake": outcome.mistakes or points,
        "solution": solutions and (item.step or item.rubric.points or item.rubric.note),
    }
    stages = tuple(stage for stage, content in offered.items() if content)
    return Help(at_once, stages, hints, outcome.mistakes, points)
