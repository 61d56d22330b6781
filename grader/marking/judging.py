"""Judges the last line of an answer, in every way that it could be read."""

from collections.abc import Iterable
from contextlib import suppress
from typing import NamedTuple

from grader.marking.accounts import Accounts
from grader.marking.charges import Outcome, charge
from grader.marking.closing import has_numbers_put_in
from grader.marking.kinds import kind_of
from grader.marking.offers import DoubtError, Offer
from grader.marking.results import Reason
from grader.maths.errors import MathsError
from grader.maths.printing import plain
from grader.maths.reading import Reading

_WRONG = Outcome("wrong", 0, (Reason("wrong", "This is not the right answer."),))


class Judged(NamedTuple):
    outcome: Outcome
    offer: Offer
    explained: bool
    # Whether its one plainest meaning is the key itself.
    is_key: bool


def judge_line(accounts: Accounts, text: str) -> tuple[Reading, Judged]:
    """The usual reading and its marks. Raises ReadError, MathsError, or DoubtError if those may be unfair."""
    item = accounts.item
    readings = kind_of(item).readings(item, text)
    reading = next(readings)
    judged = _judge_reading(accounts, reading)
    if judged.outcome.marks < item.out_of:
        others = list(readings)
        if reading.earlier:
            others.append(reading._replace(tree=reading.earlier[-1], earlier=()))
        _check_other_readings(accounts, others, judged.outcome.marks)
    if not judged.explained and has_numbers_put_in(accounts.question, item, judged.offer.value):
        raise DoubtError("This is right for the given values, but it was asked for in symbols.")
    return reading, judged


def _judge_reading(accounts: Accounts, reading: Reading) -> Judged:
    guesses = kind_of(accounts.item).guesses(accounts.item, reading)
    if len(guesses) == 1:
        return _judge(accounts, guesses[0])
    # Two answers pass only where both are right, as they are if either sign will do.
    judged = [_judge(accounts, guess) for guess in guesses[:2]]
    if len(guesses) > 2 or any(each.outcome.verdict != "correct" for each in judged):
        raise DoubtError("This gives more than one answer.")
    return judged[0]._replace(is_key=False)


def _judge(accounts: Accounts, reading: Reading) -> Judged:
    """The best of a reading's plain meanings."""
    question, item = accounts.question, accounts.item
    best: Judged | None = None
    for offer in kind_of(item).offers(question, item, reading):
        account = accounts.of(offer.value)
        outcome = charge(question, item, offer, account, accounts.trail) if account else _WRONG
        if best is not None and offer.doubt:
            if outcome.marks > best.outcome.marks:
                raise DoubtError(offer.doubt)
        elif best is None or (outcome.marks, bool(account)) > (best.outcome.marks, best.explained):
            best = Judged(outcome, offer, bool(account), bool(best is None and account and account.is_key))
        if best.outcome.marks == item.out_of:
            break
    assert best is not None
    return best


def _check_other_readings(accounts: Accounts, readings: Iterable[Reading], marks: float) -> None:
    for reading in readings:
        other = 0.0
        with suppress(MathsError, DoubtError):
            other = _judge_reading(accounts, reading).outcome.marks
        if other > marks:
            raise DoubtError(f"This could also be read as `{plain(reading.tree)}`, which would earn more.")
