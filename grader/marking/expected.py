"""The author's `expect`, as a way of writing the key. No mark rests on its value."""

from contextlib import suppress
from typing import NamedTuple

from grader.bank.memo import per_question
from grader.bank.model import Item, Question
from grader.marking.keys import key_of
from grader.marking.kinds import kind_of
from grader.marking.lines import read_line
from grader.marking.offers import DoubtError
from grader.maths.errors import MathsError, ReadError
from grader.maths.tree import Node
from grader.maths.values import IDENTICAL, Tolerance


class Expected(NamedTuple):
    """`written` is as the author wrote it, and `formula` has its shorthands written out, in SI."""

    written: Node
    formula: Node


@per_question
def expected_form(question: Question, item: Item) -> Expected | None:
    """None if there is none, or if it does not equal the key for these numbers. Call it inside `quietly`."""
    kind, strict = kind_of(item), Tolerance(IDENTICAL.relative, 0, item.tolerance.rounding)
    with suppress(ReadError, MathsError, DoubtError):
        reading = read_line(item, " ".join((item.spec.expect or "").split()))
        offer = kind.offers(question, item, kind.guesses(item, reading)[0])[0]
        if (
            offer.carry
            and not reading.word
            and kind.matches(item, key_of(question, item), offer.value, strict)
        ):
            return Expected(reading.tree, offer.carry)
    return None
