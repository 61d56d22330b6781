"""Marks one item, given what the student has done earlier in the question."""

from collections.abc import Iterable
from contextlib import suppress
from typing import NamedTuple

from grader.bank.model import Item, Question
from grader.bank.solver import finished, pinned
from grader.marking.accounts import account_for, carried_into
from grader.marking.charges import Outcome, charge
from grader.marking.closing import has_numbers_put_in, key_of
from grader.marking.credit import with_slip, with_working
from grader.marking.kinds import kind_of
from grader.marking.lines import lines_of
from grader.marking.offers import DoubtError, Offer
from grader.marking.results import ItemResult, Reason, Verdict
from grader.marking.slips import explain
from grader.marking.trail import Carried, Trail, may_carry_wrong
from grader.marking.working import follow
from grader.maths import limits
from grader.maths.errors import MathsError, ReadError
from grader.maths.printing import plain
from grader.maths.reading import Reading
from grader.maths.rounding import has_rounded_figures
from grader.maths.tree import Node
from grader.maths.values import Tolerance

_WRONG = Outcome("wrong", 0, (Reason("wrong", "This is not the right answer."),))
_IDENTICAL = Tolerance(1e-9)
_MOST_RIGHT_ANSWERS = 500


class _Judged(NamedTuple):
    outcome: Outcome
    offer: Offer
    explained: bool
    # Whether its one plainest meaning is the key itself.
    is_key: bool


class _Right(NamedTuple):
    result: ItemResult
    carried: dict[str, Carried]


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
    if not trail.chosen and (known := _right_answers(question).get((item, answer))):
        trail.carried |= known.carried
        return known.result
    try:
        return _mark_maths(question, item, answer, trail, slips)
    except (ReadError, MathsError) as error:
        return _unreadable(item, answer, str(error))
    except DoubtError as doubt:
        return pending(item, answer, "review", "doubt", str(doubt))


def _mark_maths(question: Question, item: Item, answer: str, trail: Trail, slips: bool) -> ItemResult:
    lines = lines_of(answer)
    readings = kind_of(item).readings(item, lines[-1].text if lines else "")
    reading = next(readings)
    judged = _judge_reading(question, item, reading, trail)
    outcome = judged.outcome
    if outcome.marks < item.out_of:
        earlier = (reading._replace(tree=tree, earlier=()) for tree in reading.earlier[-1:])
        _check_other_readings(question, item, (*readings, *earlier), trail, outcome.marks)
    if not judged.explained and has_numbers_put_in(question, item, judged.offer.value):
        raise DoubtError("This is right for the given values, but it was asked for in symbols.")
    reasons = outcome.reasons + tuple([Reason("note", note) for note in reading.notes])
    result = ItemResult(answer, outcome.verdict, outcome.marks, item.out_of, reasons, outcome.ids)
    if not judged.explained or len(lines) > 1:
        carried = carried_into(question, item, trail)
        working = follow(question, item, lines, carried) if len(lines) > 1 and item.kind != "choice" else None
        if slips and not judged.explained:
            slip = explain(question, item, judged.offer, reading.tree, carried)
            result = with_slip(result, question, item, judged.offer, slip, working)
        if working:
            result = with_working(result, item, working)
        elif len(lines) > 1 and item.rubric.method and outcome.marks < item.out_of:
            raise DoubtError("The working is too long for us to follow, and may earn method marks.")
    _extend(trail, question, item, judged)
    if judged.is_key and not judged.offer.faults and len(lines) == 1 and not trail.chosen:
        _remember_right(question, item, result, trail)
    return result


def _right_answers(question: Question) -> dict[tuple[Item, str], _Right]:
    """Many students type the key alike, and it is right whatever they answered before."""
    found: dict[tuple[Item, str], _Right] = question.memo.setdefault("right answers", {})
    return found


def _remember_right(question: Question, item: Item, result: ItemResult, trail: Trail) -> None:
    known = _right_answers(question)
    if len(known) < _MOST_RIGHT_ANSWERS:
        carried = {step: each for step, each in trail.carried.items() if each.item == item.id}
        known[item, result.answer] = _Right(result, carried)


def _judge_reading(question: Question, item: Item, reading: Reading, trail: Trail) -> _Judged:
    guesses = kind_of(item).guesses(item, reading)
    if len(guesses) == 1:
        return _judge(question, item, guesses[0], trail)
    # Two answers pass only where both are right, as they are if either sign will do.
    judged = [_judge(question, item, guess, trail) for guess in guesses[:2]]
    if len(guesses) > 2 or any(each.outcome.verdict != "correct" for each in judged):
        raise DoubtError("This gives more than one answer.")
    return judged[0]._replace(is_key=False)


def _judge(question: Question, item: Item, reading: Reading, trail: Trail) -> _Judged:
    """The best of a reading's plain meanings."""
    best: _Judged | None = None
    for offer in kind_of(item).offers(question, item, reading):
        account = account_for(question, item, offer, trail)
        outcome = charge(question, item, offer, account, trail) if account else _WRONG
        if best is not None and offer.doubt:
            if outcome.marks > best.outcome.marks:
                raise DoubtError(offer.doubt)
        elif best is None or (outcome.marks, bool(account)) > (best.outcome.marks, best.explained):
            best = _Judged(outcome, offer, bool(account), bool(best is None and account and account.is_key))
        if best.outcome.marks == item.out_of:
            break
    assert best is not None
    return best


def _check_other_readings(
    question: Question, item: Item, readings: Iterable[Reading], trail: Trail, marks: float
) -> None:
    for reading in readings:
        other = 0.0
        with suppress(MathsError, DoubtError):
            other = _judge_reading(question, item, reading, trail).outcome.marks
        if other > marks:
            raise DoubtError(f"This could also be read as `{plain(reading.tree)}`, which would earn more.")


def _is_exact(item: Item, judged: _Judged) -> bool:
    """Whether a right formula can only be the key itself, with no need to compare again."""
    has_latitude = item.numeric or item.accept or item.tolerance.relative > _IDENTICAL.relative
    return judged.is_key and not has_latitude and not has_rounded_figures(judged.offer.value.tree)


def _extend(trail: Trail, question: Question, item: Item, judged: _Judged) -> None:
    outcome, offer, explained, _ = judged
    assert item.step is not None
    for mistake in outcome.charged:
        trail.charged.setdefault(mistake, item.id)
    formula: Node | None = offer.carry
    key = key_of(question, item)
    if formula is None or offer.value.shape != key.shape:
        return
    may_be_key = explained and outcome.verdict != "follow_through" and not item.spec.either_sign
    if may_be_key and (_is_exact(item, judged) or kind_of(item).matches(item, key, offer.value, _IDENTICAL)):
        formula = pinned(item.step)
    elif not (explained or may_carry_wrong(question, item, offer)):
        return
    elif formula is offer.value.tree and formula.args:
        formula = finished(formula)
    trail.carried[item.step] = Carried(item.id, formula, outcome.verdict == "correct")
    if item.spec.own_choice and outcome.verdict == "correct":
        trail.chosen[item.step] = formula
