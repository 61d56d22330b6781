"""What an answer that lost marks can still be told and still earn: slips, diagnoses and method marks."""

from collections.abc import Mapping
from dataclasses import replace

from grader.bank.model import Item, Question
from grader.marking.diagnosis import diagnose
from grader.marking.lines import TypedLine
from grader.marking.offers import DoubtError, Offer
from grader.marking.results import ItemResult, Reason
from grader.marking.slips import explain
from grader.marking.working import follow
from grader.maths.tree import Node


def with_slip(
    result: ItemResult, question: Question, item: Item, offer: Offer, typed: Node, carried: Mapping[str, Node]
) -> ItemResult:
    """A wrong answer, with the slip that explains it or else what is certain about it."""
    slip = explain(question, item, offer, typed, carried)
    if slip is None:
        text = diagnose(question, item, offer)
        return replace(result, reasons=(*result.reasons, Reason("diagnosis", text))) if text else result
    marks = round(item.out_of * question.rubric.keep_for_slip, 2)
    return replace(
        result, marks=marks, slip=slip.tag, reasons=(*result.reasons, Reason("slip", slip.text, marks))
    )


def with_working(
    result: ItemResult, question: Question, item: Item, lines: list[TypedLine], carried: Mapping[str, Node]
) -> ItemResult:
    """Method marks count instead of the share that a mistake or a slip keeps, where they come to more."""
    assert result.marks is not None
    offered = item.rubric.method if result.marks < item.out_of else {}
    try:
        working = follow(question, item, lines, carried)
    except DoubtError:
        if offered:
            raise
        return result
    reasons, marks = list(result.reasons), result.marks
    if (line := working.first_wrong_line) is not None:
        reasons.append(Reason("working", f"Line {line} does not follow from the working before it."))
    reached = {step: worth for step, worth in offered.items() if step in working.reached}
    if reached and working.guessed:
        reasons.append(Reason("working", "A list of unconnected values earns no method marks."))
    elif (earned := min(sum(reached.values()), item.out_of)) > marks:
        reasons = [replace(reason, marks=0) for reason in reasons]
        marks = 0
        for step, worth in reached.items():
            text = f"Line {working.reached[step]} reaches the step “{step.replace('_', ' ')}”."
            reasons.append(Reason(f"method:{step}", text, min(worth, earned - marks)))
            marks = round(marks + reasons[-1].marks, 2)
    return replace(result, marks=marks, reasons=tuple(reasons), first_wrong_line=working.first_wrong_line)
