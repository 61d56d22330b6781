"""What an answer that lost marks can still be told and still earn: slips, diagnoses and method marks."""

from dataclasses import replace

from grader.bank.model import Item, Question
from grader.marking.changes import step_title
from grader.marking.charges import Outcome
from grader.marking.diagnosis import diagnose
from grader.marking.offers import Offer
from grader.marking.results import Reason
from grader.marking.slip_table import Slip
from grader.marking.working import Working


def with_slip(
    outcome: Outcome,
    question: Question,
    item: Item,
    offer: Offer,
    slip: Slip | None,
    working: Working | None,
) -> Outcome:
    """A wrong answer, with the slip that explains it or else what is certain about it."""
    # A step that the working shows to be right is not where the slip was.
    if slip is None or (working and slip.step in working.reached and slip.step != item.step):
        text = diagnose(question, item, offer)
        return outcome.plus(Reason("diagnosis", text)) if text else outcome
    marks = round(item.out_of * question.rubric.keep_for_slip, 2)
    return outcome._replace(
        marks=marks, slip=slip.tag, reasons=(*outcome.reasons, Reason("slip", slip.text, marks))
    )


def with_working(outcome: Outcome, item: Item, working: Working) -> Outcome:
    """Method marks count instead of the share that a mistake or a slip keeps, where they come to more."""
    offered = item.rubric.method if outcome.marks < item.out_of else {}
    reasons, marks = list(outcome.reasons), outcome.marks
    if (line := working.first_wrong_line) is not None:
        reasons.append(Reason("working", f"Line {line} does not follow from the working before it."))
    reached = {step: worth for step, worth in offered.items() if step in working.reached}
    if reached and working.guessed:
        reasons.append(Reason("working", "A list of unconnected values earns no method marks."))
    elif (earned := min(sum(reached.values()), item.out_of)) > marks:
        reasons = [replace(reason, marks=0) for reason in reasons]
        marks = 0
        for step, worth in reached.items():
            text = f"Line {working.reached[step]} reaches the step {step_title(step)}."
            reasons.append(Reason(f"method:{step}", text, min(worth, earned - marks)))
            marks = round(marks + reasons[-1].marks, 2)
    return outcome._replace(marks=marks, reasons=tuple(reasons))
