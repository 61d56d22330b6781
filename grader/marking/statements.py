"""Reads a line of working, which may be about anything in the question, not just the item's answer."""

from contextlib import suppress
from typing import NamedTuple

from grader.bank.model import Item, Question
from grader.marking.closing import close
from grader.marking.kinds.formula import solved_for_label
from grader.marking.lines import TypedLine
from grader.marking.offers import DoubtError
from grader.maths.dimensions import in_si, split_unit
from grader.maths.equality import is_relation, members
from grader.maths.errors import MathsError, ReadError
from grader.maths.forms import precision
from grader.maths.reading import Line, Reading
from grader.maths.tree import Node, call, computed, rewrite, symbols
from grader.maths.units import Dimensions
from grader.maths.vectors import spread
from grader.maths.vocabulary import Vocabulary

_FIGURES = Vocabulary(units=True)
# The subject of a line that is about the item's own answer.
ANSWER = "the answer"


class Side(NamedTuple):
    """A closed tree in SI. `dimensions` are those of its unit, and `rounding` the share it may be out by."""

    tree: Node
    dimensions: Dimensions | None
    rounding: float


class Statement(NamedTuple):
    """`sides` are said to be equal. `subject` is what they are called, if anything.

    A line that `continues` starts with an = sign. An equation has one side, which is the whole of it.
    """

    number: int
    subject: str
    continues: bool
    sides: tuple[Side, ...]


def read_statement(question: Question, item: Item, line: TypedLine) -> Statement | None:
    """None for a line of words, a hedge, or anything else that we cannot read."""
    formulas = _formula_vocabulary(question, item)
    for vocabulary in (item.vocabulary, _FIGURES, formulas) if item.numeric else (formulas, _FIGURES):
        with suppress(ReadError, MathsError, DoubtError):
            return _statement(question, item, line, Line(line.text, vocabulary, "value", item.words).reading)
    return None


def _formula_vocabulary(question: Question, item: Item) -> Vocabulary:
    if not item.numeric:
        return item.vocabulary
    if "working vocabulary" not in question.memo:
        declared = question.spec.parameters | question.spec.shorthands
        aliases = {alias: name for name, spec in declared.items() for alias in spec.aliases}
        question.memo["working vocabulary"] = Vocabulary(declared, aliases=aliases)
    found: Vocabulary = question.memo["working vocabulary"]
    return found


def _statement(question: Question, item: Item, line: TypedLine, reading: Reading) -> Statement:
    continues = line.text.lstrip("$& ").startswith(("=", "≈", "\\approx"))
    subject, trees = reading.label.replace(" ", ""), [*reading.earlier, reading.tree]
    solved = solved_for_label(item, reading.tree, reading)[0]
    if solved is not reading.tree:
        subject, trees = ANSWER, [solved]
    elif (item.label and reading.left == item.label) or (subject and subject == item.spec.label):
        subject = ANSWER
    elif reading.left is not None and _is_equation(item, reading, continues):
        subject, trees = "", [call("=", reading.left, reading.tree)]
    elif subject and reading.left is not None and reading.left.op == "sym":
        subject = reading.left.text
    if any(len(members(tree)) > 1 for tree in trees):
        raise DoubtError
    return Statement(line.number, subject, continues, tuple(_side(question, item, tree) for tree in trees))


def _is_equation(item: Item, reading: Reading, continues: bool) -> bool:
    if continues or reading.left is None or len(reading.earlier) > (not reading.label):
        return False
    if reading.label:
        return item.kind == "equation" and reading.left.op != "sym"
    return bool(symbols(reading.left)) and (
        item.kind == "equation" or symbols(reading.left).keys() != symbols(reading.tree).keys()
    )


def _side(question: Question, item: Item, tree: Node) -> Side:
    if is_relation(tree):
        return Side(close(question, item, rewrite(tree, in_si)), None, 0)
    figure, unit = split_unit(tree)
    closed = close(question, item, figure)
    if unit is not None:
        closed = spread(call("mul", closed, computed(unit.factor)))
        closed = call("add", closed, computed(unit.offset)) if unit.offset else closed
    return Side(closed, unit.dimensions if unit else None, precision(figure))
