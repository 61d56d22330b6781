"""Follows a student's working: where it first goes wrong, and which of the solver's steps it reaches."""

from collections.abc import Iterator, Mapping
from contextlib import suppress
from functools import cache, partial
from itertools import pairwise
from typing import NamedTuple

from grader.bank.model import Item, Question
from grader.marking.keys import key_of, labelled_keys
from grader.marking.likeness import same_values, solves
from grader.marking.lines import TypedLine
from grader.marking.offers import Value
from grader.marking.statements import ANSWER, Side, Statement, read_statement
from grader.marking.trail import Carried
from grader.maths.equality import is_relation
from grader.maths.errors import MathsError
from grader.maths.relations import same_relation
from grader.maths.tree import Node, is_numerical, substitute, symbols
from grader.maths.units import Dimensions, same_dimensions
from grader.maths.values import IDENTICAL, Tolerance

# How much working is followed. These keep the longest answer within its time.
_MOST_CHARACTERS, _MOST_RELATIONS = 3000, 24
# This many values that come from nowhere make a list of guesses.
_GUESSES = 3


class Working(NamedTuple):
    """`reached` maps each solver step that a line matches, or rests on, to that line's number."""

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
    reached = dict(follower.reached)
    # A step cannot be reached without those that it rests on, but an answer among guesses shows none of them.
    for step, line in follower.reached.items():
        if step != item.step or follower.guesses <= 1:
            reached = dict.fromkeys(question.solver.reached([step], carried), line) | reached
    return Working(follower.first_wrong, reached, guessed)


class _Follower:
    def __init__(self, question: Question, item: Item, carried: Mapping[str, Node]) -> None:
        self.question, self.item, self.space = question, item, question.solver.space
        self.value_of = cache(partial(Value, space=self.space))
        self.steps = list(_step_values(question, item, carried))
        # What the student, or failing that the key, says that each unknown is.
        self.defined = labelled_keys(question, item)
        self.givens = {name: question.solver.given.step(name) for name in question.solver.values}
        self.threads: dict[str, Side] = {}
        self.previous = ANSWER
        # The line before, if it can be taken as an equation and names nothing but the answer.
        self.equation: Node | None = None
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
        if (follows is None or len(statement.sides) == 1) and (
            as_equation := self.equation_follows(statement)
        ) is not None:
            follows = as_equation or (
                None if matched and self.item.step not in matched and not is_last else False
            )
        if thread in ("relation", ANSWER) or thread == self.previous or follows is not None:
            self.equation = statement.equation
        within = [self.follows(left, right, explicit=True) for left, right in pairwise(statement.sides)]
        if follows is False or False in within:
            self.first_wrong = self.first_wrong or statement.number
        if not follows and not matched:
            self.loose += 1
            self.guesses += thread in (ANSWER, "") or thread in self.threads
        self.threads[thread], self.previous = last, thread
        if thread in self.space.points and not is_relation(last.tree):
            self.defined[thread] = last.tree

    def equation_follows(self, statement: Statement) -> bool | None:
        """For a run of equations in the same symbols, whatever stands on the left of each."""
        old, new = self.equation, statement.equation
        if old is None or new is None or not symbols(new) or symbols(old).keys() != symbols(new).keys():
            return None
        with suppress(MathsError):
            if solves(new, old, self.space) or solves(old, new, self.space):
                return True
        return self.alike(Side(old, None, 0), Side(new, None, 0)) or (
            None if self.relations > _MOST_RELATIONS else False
        )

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
        for values in (self.defined, self.givens):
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

    def is_step(self, side: Side, name: str, value: Node) -> bool:
        with suppress(MathsError):
            wanted = self.question.dimensions.of_name(name)
            if side.dimensions and wanted and not same_dimensions(side.dimensions, wanted):
                return False
        step = Side(value, None if side.dimensions is None else side.dimensions, 0)
        extra = symbols(side.tree).keys() - symbols(value).keys()
        fillings = (values for values in (self.defined, self.givens) if not extra.isdisjoint(values))
        return self.alike(step, side) or any(
            self.alike(step, side._replace(tree=substitute(side.tree, values))) for values in fillings
        )

    def alike(self, one: Side, other: Side) -> bool:
        try:
            if is_relation(one.tree) or is_relation(other.tree):
                if is_numerical(one.tree) or is_numerical(other.tree):
                    return False
                if is_relation(one.tree) and is_relation(other.tree):
                    self.relations += 1 if "=" in (one.tree.op, other.tree.op) else 2  # a scan costs more
                tolerance = Tolerance(IDENTICAL.relative, 0, 0.005)
                return self.relations <= _MOST_RELATIONS and bool(
                    same_relation(one.tree, other.tree, self.space, tolerance)
                )
            return same_values(one, other, self.value_of)
        except (MathsError, KeyError):
            return False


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
        for world in (*worlds, *(world.with_givens() for world in worlds if item.numeric or item.spec.given)):
            with suppress(MathsError, RecursionError):
                trees.add(world.step(name))
        yield from ((name, tree) for tree in trees if tree.op != "text")
