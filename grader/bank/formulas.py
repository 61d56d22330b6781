"""Reads an author's formulas, units and tolerances, and gathers every fault with its place."""

import re
from collections.abc import Collection, Iterator
from contextlib import contextmanager

from grader.bank.document import Document, Key
from grader.bank.operations import SOLVER_FUNCTIONS, variable_places
from grader.errors import PaperError, Problem, did_you_mean
from grader.maths.ambiguity import Choices
from grader.maths.errors import MathsError, ReadError
from grader.maths.limits import LINE_LENGTH
from grader.maths.normalise import BREAK, normalise
from grader.maths.parser import parse
from grader.maths.tree import Node, walk
from grader.maths.unit_reader import read_unit
from grader.maths.units import Unit, same_dimensions
from grader.maths.values import Tolerance
from grader.maths.vocabulary import Vocabulary

_NAME = re.compile(r"[A-Za-zΑ-ω][A-Za-zΑ-ω0-9_]{0,39}'?")
_TOLERANCE = re.compile(r"±? ?(\d*\.?\d+(?:e-?\d{1,3})?) ?(.*)")


class AuthorError(Exception):
    """A fault whose place the enclosing `Faults.at` knows."""


class Faults:
    def __init__(self) -> None:
        self.problems: list[Problem] = []

    @contextmanager
    def at(self, document: Document, *key: str | int) -> Iterator[None]:
        """Note a fault raised in the block and carry on after it."""
        try:
            yield
        except (AuthorError, ReadError, MathsError) as error:
            self.add(document, key, str(error))
        except RecursionError:
            self.add(document, key, "this rests on too long a chain of steps")

    @contextmanager
    def gathering(self) -> Iterator[None]:
        """The same, for faults that know their own places."""
        try:
            yield
        except PaperError as error:
            self.problems += error.problems

    def add(self, document: Document, key: Key, message: str) -> None:
        self.problems.append(document.problem(key, message))

    def stop_if_any(self) -> None:
        if self.problems:
            raise PaperError(sorted(dict.fromkeys(self.problems), key=lambda found: (found.file, found.line)))


def author_vocabulary(names: Collection[str]) -> Vocabulary:
    return Vocabulary(names, units=True, lists=True, imaginary=True, extra_functions=SOLVER_FUNCTIONS)


def read_formula(text: str, vocabulary: Vocabulary) -> Node:
    if len(text) > LINE_LENGTH:
        raise AuthorError(f"a formula may not pass {LINE_LENGTH:,} characters; split it into steps")
    plain = normalise(" ".join(text.split())).text
    try:
        tree = parse(plain, 0, len(plain), vocabulary, Choices())
    except ReadError as error:
        raise AuthorError(_placed(error, plain)) from None
    if tree.op == "list":
        raise AuthorError(
            "a comma separates two things here; write `2.5` for a decimal, `[a, b]` for a vector"
        )
    for node in walk(tree):
        if node.op == "at" and len(node.args) % 2 == 0:
            raise AuthorError("`at` takes a formula and then pairs of a name and its value")
        if any(node.args[place].op != "sym" for place in variable_places(node)):
            raise AuthorError(f"the variable of `{node.op}` must be a name")
    return tree


def _placed(error: ReadError, text: str) -> str:
    """The reader's message, which was written for a student who can see a caret."""
    message = error.message.replace("the answer stops short here", "this formula stops short")
    if message.startswith("no symbol"):
        return message.replace("no symbol", "no step or parameter", 1).replace(
            "the symbols here", "the names here"
        )
    rest = text[error.position :].replace(BREAK, "").strip()
    return f"{message}, at `{rest[:24]}`" if rest and error.position else message


def check_name(name: str) -> None:
    if not _NAME.fullmatch(name) or name in ("pi", "and", "or", "inf"):
        raise AuthorError("a name is letters, digits and underscores, starts with a letter, and is not `pi`")


def check_known(name: str, known: Collection[str], what: str) -> None:
    if name not in known:
        raise AuthorError(f"no {what} `{name}`{did_you_mean(name, known)}")


def read_tolerance(text: str, unit: Unit | None, *, numeric: bool = False) -> Tolerance:
    if text == "exact":
        return Tolerance()
    match = _TOLERANCE.fullmatch(text.strip())
    if match and match[2] == "%":
        return Tolerance(relative=float(match[1]) / 100)
    if match is None or (unit and any(unit.dimensions) and not match[2]):
        raise AuthorError("write a share such as `2%`, an amount with its unit such as `0.5 deg`, or `exact`")
    own = read_unit(match[2]) if match[2] else unit
    if own and unit and not same_dimensions(own.dimensions, unit.dimensions):
        raise AuthorError(f"`{match[2]}` is not a unit of this item's answer")
    if own and unit is None and numeric and any(own.dimensions):
        raise AuthorError(f"this item has no unit, so its tolerance cannot be in `{match[2]}`")
    return Tolerance(absolute=float(match[1]) * (own.factor if own else 1))
