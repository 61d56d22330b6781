"""Looks for one small change to the solver's steps that explains a wrong answer."""

from collections.abc import Iterator
from contextlib import suppress
from itertools import islice

from grader.bank.model import Item, Question
from grader.marking.accounts import Accounts
from grader.marking.keys import key_of
from grader.marking.kinds import kind_of
from grader.marking.lines import lines_of, read_line
from grader.marking.offers import PROBES, DoubtError, Offer, Value
from grader.marking.slip_table import Slip, SlipTable, slip_table, value_with
from grader.marking.trail import Trail
from grader.maths.errors import MathsError, ReadError
from grader.maths.evaluate import quietly
from grader.maths.forms import precision
from grader.maths.rounding import has_rounded_figures
from grader.maths.tree import Node
from grader.maths.values import Tolerance

_MOST_COMPARISONS = 10
# A figure is put down to a slip only if a figure picked at random nearby would seldom be.
_GREATEST_CHANCE = 0.06
# Allowed besides the last figure typed, for rounding along the way.
_CARRIED_ROUNDING = 0.0006
_EXACT = Tolerance(1e-7)
_UNSCALED = [1.0] * PROBES


@quietly
def slips_of(question: Question, item: Item) -> list[Slip]:
    """Every slip behind an item that gives it another answer, simplest first."""
    return slip_table(question, item, ()).slips


@quietly
def find_slip(question: Question, item: Item, answer: str) -> Slip | None:
    """The slip that explains an answer taken by itself."""
    with suppress(ReadError, MathsError, DoubtError, IndexError):
        reading = read_line(item, lines_of(answer)[-1].text)
        offer = kind_of(item).offers(question, item, reading)[0]
        return explain(Accounts(question, item, Trail()), offer, reading.tree)
    return None


def explain(accounts: Accounts, offer: Offer, typed: Node) -> Slip | None:
    """The simplest slip, on top of what is carried, that gives this answer."""
    item = accounts.item
    if item.kind == "choice" or "unit-wrong" in offer.faults or offer.value.is_zero:
        return None
    kind, offered, tolerance = kind_of(item), offer.value, _EXACT
    if item.numeric:
        tolerance = Tolerance(min(precision(typed) + _CARRIED_ROUNDING, 0.02))
    elif has_rounded_figures(offered.tree):
        tolerance = Tolerance(_EXACT.relative, 0, item.tolerance.rounding)
    table = slip_table(accounts.question, item, tuple(accounts.carried))
    with suppress(MathsError):
        places = _likely(accounts, table, offered, tolerance)
        values = _values(accounts, table, places)
        close = (pair for pair in values if kind.might_match(item, pair[1], offered, tolerance))
        for place, value in islice(close, None if item.numeric else _MOST_COMPARISONS) if places else ():
            if kind.matches(item, value, offered, tolerance):
                by_chance = item.numeric and table.chance(place, tolerance.relative) > _GREATEST_CHANCE
                return None if by_chance else table.slips[place]._replace(value=value)
    return None


def _likely(accounts: Accounts, table: SlipTable, offered: Value, tolerance: Tolerance) -> list[int]:
    """Most slips scale the answer by the same amount whatever is carried, so the table picks them out."""
    item, followed = accounts.item, accounts.followed
    kind, scales = kind_of(item), _UNSCALED
    if followed and not followed[0].values:
        return []
    if (sizes := kind.size(item, offered)) is None:
        places = set(range(len(table.slips))[: None if item.numeric else _MOST_COMPARISONS])
    else:
        if followed:
            ours, usual = (
                kind.size(item, followed[0].values[0]),
                kind.size(item, key_of(accounts.question, item)),
            )
            if ours and usual:
                scales = [size / other if other else 0 for size, other in zip(ours, usual, strict=True)]
        share = tolerance.relative + 10 * tolerance.rounding + (0.01 if followed else 1e-6)
        places = table.near(sizes, scales, share)
    if table.sensitive and not all(answer.correct for answer in accounts.carried.values()):
        places.update(table.sensitive)
    return sorted(places)


def _values(accounts: Accounts, table: SlipTable, places: list[int]) -> Iterator[tuple[int, Value]]:
    """The answer that each of these slips gives, on top of what is carried."""
    world = accounts.question.solver.key.replacing(accounts.formulas) if accounts.followed else None
    for place in places:
        slip = table.slips[place]
        if value := value_with(world, accounts.item, slip.step, slip.formula) if world else slip.value:
            yield place, value
