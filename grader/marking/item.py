"""Marks one item, given what the student has done earlier in the question."""

from grader.bank.model import Item, Question
from grader.marking.accounts import Accounts
from grader.marking.carrying import extend
from grader.marking.credit import with_slip, with_working
from grader.marking.judging import judge_line
from grader.marking.lines import lines_of
from grader.marking.offers import DoubtError
from grader.marking.results import ItemResult, Reason, Verdict
from grader.marking.right_answers import recall_right, remember_right
from grader.marking.slips import explain
from grader.marking.trail import Trail
from grader.marking.working import follow
from grader.maths import limits
from grader.maths.errors import MathsError, ReadError


def pending(item: Item, answer: str, verdict: Verdict, tag: str, text: str) -> ItemResult:
    return ItemResult(answer, verdict, None, item.out_of, (Reason(tag, text),))


def _unreadable(item: Item, answer: str, cause: str) -> ItemResult:
    stop = "" if cause.endswith("?") else "."
    return pending(item, answer, "unreadable", "unreadable", f"We could not read this: {cause}{stop}")


def mark_item(question: Question, item: Item, answer: str, trail: Trail, *, slips: bool = True) -> ItemResult:
    """Adds to the trail whatever later items need to know. Call it inside `quietly`."""
    if not answer.strip():
        return ItemResult(answer, "blank", 0, item.out_of, (Reason("blank", "No answer was given."),))
    if item.step is None:
        if len(answer) > limits.PROSE_LENGTH:
            return _unreadable(item, answer, f"prose may not pass {limits.PROSE_LENGTH:,} characters")
        return pending(item, answer, "review", "for-marker", "A marker reads this against the key points.")
    if known := recall_right(question, item, answer, trail):
        return known
    try:
        return _mark_maths(question, item, answer, trail, slips)
    except (ReadError, MathsError) as error:
        return _unreadable(item, answer, str(error))
    except DoubtError as doubt:
        return pending(item, answer, "review", "doubt", str(doubt))


def _mark_maths(question: Question, item: Item, answer: str, trail: Trail, slips: bool) -> ItemResult:
    lines, accounts = lines_of(answer), Accounts(question, item, trail)
    reading, judged = judge_line(accounts, lines[-1].text if lines else "")
    outcome, has_working = judged.outcome, len(lines) > 1
    working = (
        follow(question, item, lines, accounts.carried) if has_working and item.kind != "choice" else None
    )
    if reading.notes:
        outcome = outcome.plus(*(Reason("note", note) for note in reading.notes))
    if slips and not judged.explained:
        slip = explain(accounts, judged.offer, reading.tree)
        outcome = with_slip(outcome, question, item, judged.offer, slip, working)
    if working:
        outcome = with_working(outcome, item, working)
    elif has_working and item.rubric.method and judged.outcome.marks < item.out_of:
        raise DoubtError("The working is too long for us to follow, and may earn method marks.")
    verdict, marks, reasons, mistakes, _, slip_tag = outcome
    wrong_line = working.first_wrong_line if working else None
    result = ItemResult(answer, verdict, marks, item.out_of, reasons, mistakes, slip_tag, wrong_line)
    extend(trail, question, item, judged)
    if judged.is_key and not (judged.offer.faults or has_working or trail.chosen):
        remember_right(question, item, result, trail)
    return result
