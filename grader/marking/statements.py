"""Reads a line of working, which may be about anything in the question, not just the item's answer."""

from contextlib import suppress
from typing import NamedTuple

from grader.bank.memo import per_question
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
from grader.maths.tree import Node, call, computed, rewrite, symbol, symbols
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

    A line that `continues` starts with an = sign. `equation` is the line as a condition on the symbols,
    where it can be taken so; one that can be nothing else has that as its only side.
    """

    number: int
    subject: str
    continues: bool
    sides: tuple[Side, ...]
    equation: Node | None


def read_statement(question: Question, item: Item, line: TypedLine) -> Statement | None:
    """None for a line of words, a hedge, or anything else that we cannot read."""
    formulas = _formula_vocabulary(question) if item.numeric else item.vocabulary
    found = []
    for vocabulary in (item.vocabulary, _FIGURES, formulas) if item.numeric else (formulas, _FIGURES):
        with suppress(ReadError, MathsError, DoubtError):
            reading = Line(line.text, vocabulary, "value", item.words).reading
            found.append(_statement(question, item, line, reading))
    # In `0.4 V^3 = 150` the V is the question's symbol, not a volt.
    equations = (each for each in found if is_relation(each.sides[0].tree))
    return next(equations, found[0] if found else None)


@per_question
def _formula_vocabulary(question: Question) -> Vocabulary:
    return Vocabulary(question.spec.names, aliases=question.spec.aliases)


def _statement(question: Question, item: Item, line: TypedLine, reading: Reading) -> Statement:
    continues = line.text.lstrip("$& ").startswith(("=", "≈", "\\approx"))
    subject, trees = reading.label, [*reading.earlier, reading.tree]
    equation = None if continues else _equation(question, item, reading)
    try:
        solved = solved_for_label(question, item, reading.tree, reading)[0]
    except DoubtError:
        if equation is None:
            raise
        return Statement(line.number, "", continues, (Side(equation, None, 0),), equation)
    if solved is not reading.tree:
        subject, trees = ANSWER, [solved]
    elif (item.label and reading.left == item.label) or (subject and subject == item.spec.label):
        subject = ANSWER
    elif equation and _only_an_equation(item, reading, equation):
        subject, trees = "", [equation]
    elif subject and reading.left is not None and reading.left.op == "sym":
        subject = reading.left.text
    elif " " in subject:  # a phrase, as in `Try V = 45`
        subject = f"line {line.number}"
    if any(len(members(tree)) > 1 for tree in trees):
        raise DoubtError
    return Statement(
        line.number, subject, continues, tuple(_side(question, item, tree) for tree in trees), equation
    )


def _equation(question: Question, item: Item, reading: Reading) -> Node | None:
    left = reading.left or (symbol(reading.label) if reading.label in question.solver.space.points else None)
    if left is None or not symbols(left) or len(reading.earlier) > (not reading.label):
        return None
    try:
        return close(question, item, rewrite(call("=", left, reading.tree), in_si))
    except MathsError:
        return None


def _only_an_equation(item: Item, reading: Reading, equation: Node) -> bool:
    """Whether it is neither a named value nor one formula rearranged into another."""
    if reading.label:
        return item.kind == "equation" and equation.args[0].op != "sym"
    left, right = (symbols(side).keys() for side in equation.args)
    return bool(left or right) and (item.kind == "equation" or left != right or len(left) == 1)


def _side(question: Question, item: Item, tree: Node) -> Side:
    if is_relation(tree):
        return Side(close(question, item, rewrite(tree, in_si)), None, 0)
    figure, unit = split_unit(tree)
    closed = close(question, item, figure)
    if unit is not None:
        closed = spread(call("mul", closed, computed(unit.factor)))
        closed = call("add", closed, computed(unit.offset)) if unit.offset else closed
    return Side(closed, unit.dimensions if unit else None, precision(figure))
