"""What a student should work on: the few things that cost them most."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from grader.feedback.marked import MarkedItem
from grader.feedback.overview import MarkedQuestion
from grader.marking.results import ItemResult, ScriptResult

_MOST_ADVICE = 4
# Titles for the faults that a rubric does not list.
_FAULTS = {
    "unit-missing": "A unit is missing",
    "unit-wrong": "A unit is of the wrong kind",
    "direction-missing": "A vector’s direction is missing",
    "symbol-not-allowed": "An answer uses a symbol that it may not",
    "significant-figures": "The number of significant figures is not as asked",
    "decimal-places": "The number of decimal places is not as asked",
    "form": "An answer is not in the form asked for",
}


class Advice(NamedTuple):
    """One thing that cost marks. `text` is Markdown."""

    text: str
    items: tuple[str, ...]
    lost: float
    is_named: bool


def advice_for(questions: Sequence[MarkedQuestion], result: ScriptResult) -> list[Advice]:
    """The costliest few things. Named mistakes lead, as they are the easiest to put right."""
    gathered: dict[str, Advice] = {}
    for question in questions:
        for item in question.items if question.attempted else ():
            for text, lost, is_named in _losses(item, result.items[item.prompt.id]):
                so_far = gathered.get(text) or Advice(text, (), 0, is_named)
                gathered[text] = so_far._replace(
                    items=(*so_far.items, item.prompt.id), lost=so_far.lost + lost
                )
    by_cost = sorted(gathered.values(), key=lambda advice: -advice.lost)
    leading = [advice for advice in by_cost if advice.is_named][: _MOST_ADVICE - 1]
    return [*leading, *(advice for advice in by_cost if advice not in leading)][:_MOST_ADVICE]


def _losses(item: MarkedItem, result: ItemResult) -> Iterator[tuple[str, float, bool]]:
    if result.marks is None or (lost := result.out_of - result.marks) <= 0:
        return
    causes = [(mistake.title, mistake.cost) for mistake in item.outcome.mistakes]
    causes += _unlisted_faults(item, result)
    if item.outcome.status == "blank":
        yield "Parts left blank", lost, False
    elif not causes:
        yield f"Go back over the part that asks: “{item.prompt.ask.strip()}”", lost, False
    for title, cost in causes:
        yield title, cost or lost / len(causes), True


def _unlisted_faults(item: MarkedItem, result: ItemResult) -> Iterator[tuple[str, float]]:
    """Only those that the report still shows, since a marker may have overruled them."""
    shown = {point.text: -point.marks for point in item.outcome.points}
    for reason in result.reasons:
        title = _FAULTS.get(reason.tag.removeprefix("mistake:"))
        if title and reason.text in shown:
            yield title, shown[reason.text]
