"""Follows a student's working: where it first goes wrong, and which of the solver's steps it reaches."""

import math
from collections.abc import Iterator, Mapping
from contextlib import suppress
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from grader.bank.model import Item, Question
from grader.marking.closing import key_of
from grader.marking.lines import TypedLine
from grader.marking.offers import Value
from grader.marking.statements import ANSWER, Side, Statement, read_statement
from grader.marking.trail import Carried
from grader.maths.equality import is_relation
from grader.maths.errors import MathsError
from grader.maths.relations import same_relation
from grader.maths.tree import Node, substitute, symbols
from grader.maths.units import Dimensions, same_dimensions
from grader.maths.values import Tolerance, has_rounded_figures

# How much working is followed. These keep the longest answer within its time.
_MOST_CHARACTERS, _MOST_RELATIONS = 3000, 24
_FIGURE_TOLERANCE = 0.015
# This many values that come from nowhere make a list of guesses.
_GUESSES = 3


class Working(NamedTuple):
    """`reached` maps each solver step that a line matches to that line's number."""

    first_wrong_line: int | None
    reached: Mapping[str, int]
    guessed: bool


def follow(
    question: Question, item: Item, lines: list[TypedLine], carried: Mapping[str, Carried]
) -> Working | None:
    """None if there is too much to follow."""
    if sum(len(line.text) for line in lines) > _MOST_CHARACTERS:
        return None
    follower = _Follower(question, item, {step: answer.formula for step, answer in carried.items()})
    statements = [found for line in lines if (found := read_statement(question, item, line))]
    for place, statement in enumerate(statements):
        follower.take(statement, statements[place + 1 :], is_last=statement.number == lines[-1].number)
    guessed = follower.guesses >= _GUESSES or follower.loose >= 2 * _GUESSES
    return Working(follower.first_wrong, follower.reached, guessed)


class _Follower:
    def __init__(self, question: Question, item: Item, carried: Mapping[str, Node]) -> None:
        self.question, self.item, self.space = question, item, question.solver.space
        self.steps = list(_step_values(question, item, carried))
        # What the student, or failing that the key, says that each unknown is.
        self.defined = {
            other.label.text: key_of(question, other).tree
            for other in question.items.values()
            if other.kind == "expression"
            and other.label
            and other.label.op == "sym"
            and other.label != item.label
        }
        self.threads: dict[str, Side] = {}
        self.previous = ANSWER
        self.first_wrong: int | None = None
        self.reached: dict[str, int] = {}
        self.guesses = self.loose = self.relations = 0

    def take(self, statement: Statement, later: list[Statement], *, is_last: bool) -> None:
        first, last = statement.sides[0], statement.sides[-1]
        thread = self.thread_of(statement, is_last)
        explicit = statement.continues or bool(statement.subject)
        matched = [
            name for side in statement.sides for name, value in self.steps if self.is_step(side, name, value)
        ]
        for name in matched:
            self.reached.setdefault(name, statement.number)
        before = self.threads.get(thread)
        follows = self.follows(before, first, explicit or is_last) if before else None
        if (
            before
            and follows is False
            and self.is_aside(before, statement, matched, later, explicit or is_last)
        ):
            follows = None
            thread = thread if explicit or matched or is_last else ""
        within = [self.follows(left, right, explicit=True) for left, right in pairwise(statement.sides)]
        if follows is False or False in within:
            self.first_wrong = self.first_wrong or statement.number
        if not follows and not matched:
            self.loose += 1
            self.guesses += thread in (ANSWER, "") or thread in self.threads
        self.threads[thread], self.previous = last, thread
        if thread in self.space.points and not is_relation(last.tree):
            self.defined[thread] = last.tree

    def thread_of(self, statement: Statement, is_last: bool) -> str:
        """The earlier line that this one should follow from is the last with the same thread."""
        if is_relation(statement.sides[0].tree):
            return "relation"
        if statement.continues:
            return self.previous
        if is_last:
            return statement.subject if statement.subject in self.threads else ANSWER
        # Unlabelled arithmetic with a result of its own is a side calculation.
        return statement.subject or (f"line {statement.number}" if len(statement.sides) > 1 else ANSWER)

    def is_aside(
        self, before: Side, statement: Statement, matched: list[str], later: list[Statement], explicit: bool
    ) -> bool:
        """Whether a line that does not follow has simply turned to something else."""
        if statement.continues:
            return False
        was = [name for name, value in self.steps if self.is_step(before, name, value)]
        if matched:
            return not (explicit and self.item.step in was)
        if explicit:
            return bool(was) and self.item.step not in was and not statement.subject
        # An unlabelled line of another sort, after which the working carries on where it left off.
        sorts = [self.sort_of(side) for side in (before, statement.sides[0])]
        (names, dimensions), (others, other_dimensions) = sorts
        if names and names == others and other_dimensions in (dimensions, None):
            return False
        return any(self.follows(before, other.sides[0], False) for other in later[:3])

    def sort_of(self, side: Side) -> tuple[set[str], Dimensions | None]:
        with suppress(MathsError):
            return set(symbols(side.tree)), self.question.dimensions.of(side.tree)
        return set(symbols(side.tree)), None

    def follows(self, before: Side, after: Side, explicit: bool) -> bool | None:
        """None if we cannot say, as when one line has put in a value that we do not know."""
        old, new = before.tree, after.tree
        if is_relation(old) != is_relation(new):
            return None
        if self.alike(before, after):
            return True
        for values in (self.defined, self.givens()):
            if symbols(old).keys() != symbols(new).keys():
                old, new = substitute(old, values), substitute(new, values)
                if self.alike(before._replace(tree=old), after._replace(tree=new)):
                    return True
        if (
            before.dimensions
            and after.dimensions
            and not same_dimensions(before.dimensions, after.dimensions)
        ):
            return None
        lost, gained = symbols(old).keys() - symbols(new).keys(), symbols(new).keys() - symbols(old).keys()
        if is_relation(old) and self.relations > _MOST_RELATIONS:
            return None
        stays = symbols(key_of(self.question, self.item).tree).keys()
        if gained or not lost <= stays or (lost and not explicit and (is_relation(old) or len(lost) > 1)):
            return None
        return False

    def givens(self) -> dict[str, Node]:
        solver = self.question.solver
        return {name: solver.given.step(name) for name in solver.values}

    def is_step(self, side: Side, name: str, value: Node) -> bool:
        with suppress(MathsError):
            wanted = self.question.dimensions.of_name(name)
            if side.dimensions and wanted and not same_dimensions(side.dimensions, wanted):
                return False
        step = Side(value, None if side.dimensions is None else side.dimensions, 0)
        return self.alike(step, side) or (
            not self.defined.keys().isdisjoint(symbols(side.tree).keys() - symbols(value).keys())
            and self.alike(step, side._replace(tree=substitute(side.tree, self.defined)))
        )

    def alike(self, one: Side, other: Side) -> bool:
        try:
            if is_relation(one.tree) or is_relation(other.tree):
                self.relations += is_relation(one.tree) and is_relation(other.tree)
                tolerance = Tolerance(1e-9, 0, 0.005)
                return self.relations <= _MOST_RELATIONS and bool(
                    same_relation(one.tree, other.tree, self.space, tolerance)
                )
            return _same_values(Value(one.tree, self.space), Value(other.tree, self.space), one, other)
        except (MathsError, KeyError):
            return False


def _same_values(ours: Value, theirs: Value, one: Side, other: Side) -> bool:
    """By floating point alone: working may be long, and a near miss here costs nobody a mark."""
    if ours.shape != theirs.shape or not (ours.has_size and theirs.has_size):
        return False
    size = np.sqrt(sum(abs(part.values) ** 2 for part in ours.parts))
    if size.ndim or any(part.values.ndim for part in theirs.parts):
        share, scale = 0.01 if has_rounded_figures(one.tree) or has_rounded_figures(other.tree) else 1e-7, 1.0
    else:
        share, scale = _FIGURE_TOLERANCE + min(0.03, max(one.rounding, other.rounding)), 1.0
        # Working is often in mm or kN with the unit left unsaid.
        if (
            None in (one.dimensions, other.dimensions)
            and 0 < theirs.probe[0] < math.inf
            and 0 < size < math.inf
        ):
            scale = 1000.0 ** max(-3, min(3, round(math.log(size, 1000) - math.log(theirs.probe[0], 1000))))
    error = np.sqrt(
        sum(abs(a.values - scale * b.values) ** 2 for a, b in zip(ours.parts, theirs.parts, strict=True))
    )
    return bool(np.sum(error <= share * size) >= max(1, 0.8 * np.sum(np.isfinite(size + 0 * error))))


def _step_values(question: Question, item: Item, carried: Mapping[str, Node]) -> Iterator[tuple[str, Node]]:
    """Each step that the item rests on, by the key and by the student's own earlier answers."""
    solver = question.solver
    names = [
        name
        for name in solver.steps
        if name in solver.upstream(item.step or "") or name in item.rubric.method
    ]
    worlds = [solver.key, solver.key.replacing(carried)]
    for name in names:
        trees = set()
        for world in (*worlds, *(world.with_givens() for world in worlds if item.numeric)):
            with suppress(MathsError, RecursionError):
                trees.add(world.step(name))
        yield from ((name, tree) for tree in trees if tree.op != "text")
