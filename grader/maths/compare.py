"""Compares an answer with a reference, both as text, with no question around them."""

import re
from collections.abc import Callable, Mapping
from contextlib import suppress
from dataclasses import dataclass
from functools import lru_cache, partial
from typing import Literal

import numpy as np

from grader.errors import GraderError
from grader.maths.dimensions import in_si, split_unit
from grader.maths.equality import (
    as_relation,
    chain_holds,
    converted,
    is_relation,
    members,
    same_set,
    same_tree,
)
from grader.maths.errors import MathsError, ReadError
from grader.maths.evaluate import evaluate, quietly
from grader.maths.forms import numeral, precision
from grader.maths.functions import SPELLINGS
from grader.maths.normalise import GREEK_NAMES, normalise
from grader.maths.printing import plain
from grader.maths.reading import Form, Line, Reading
from grader.maths.relations import same_relation
from grader.maths.space import DOMAINS, Space
from grader.maths.tree import Node, call, contains, is_number, mentions, rewrite
from grader.maths.units import NO_UNIT, Dimensions, Unit, same_dimensions
from grader.maths.values import Tolerance
from grader.maths.vectors import as_vector, components, spread
from grader.maths.vocabulary import Vocabulary
from grader.maths.wrappers import DIRECTIONS

_Symbols = tuple[tuple[str, str], ...]
_SEVERAL = re.compile(r"[,;\\]|[^ -~]|\+/-|or|OR|and|AND")
_LISTED = re.compile(r"[\[({].*,|, ")
_RELATED = re.compile(r"[=<>≤≥≠\\]")
_NAMES = re.compile(r"(?<![\d.])[^\W\d_][^\W_]*(?:_[^\W_]+)*|(?<=[\d.])(?![eE][-+]?\d)[^\W\d_]\w*")


@dataclass(frozen=True, slots=True)
class Comparison:
    """`message` says why an answer is unreadable or undecided, and `position` where, from 0."""

    verdict: Literal["equal", "different", "unreadable", "undecided"]
    message: str = ""
    position: int | None = None


_EXACT = Tolerance()
_PLAIN_VERDICTS = {True: Comparison("equal"), False: Comparison("different")}
_UNDECIDED = Comparison("undecided", "the values that we could compute do not settle it")


@quietly
def compare(
    reference: str, answer: str, *, symbols: Mapping[str, str] | None = None, tolerance: float | None = None
) -> Comparison:
    """Compare by value. Raises GraderError if the reference, a domain or the tolerance is at fault.

    `symbols` maps names to `real`, `positive`, `integer` or `complex`; without it, letters after a
    number are units. `tolerance` is relative to the reference and inclusive.
    """
    return read_pair(reference, answer, symbols, tolerance)()


def read_pair(
    reference: str, answer: str, symbols: Mapping[str, str] | None, tolerance: float | None
) -> Callable[[], Comparison]:
    """The first half of `compare`, which gives the second. Use both inside `quietly`."""
    if tolerance is not None and not 0 <= tolerance < float("inf"):
        raise GraderError(f"the tolerance must be a number from 0 up, not {tolerance}")
    try:
        key = _Key(reference, tuple(symbols.items()) if symbols else (), tolerance or 0.0)
    except (ReadError, MathsError) as error:
        raise GraderError(f"the reference cannot be read: {error}") from None
    answer = answer.strip().rpartition("\n")[2] if "\n" in answer else answer
    try:
        return partial(key.verdict, key.read(answer), bool(_SEVERAL.search(answer)))
    except (ReadError, MathsError) as error:
        return partial(_unreadable, error)


def _unreadable(error: ReadError | MathsError) -> Comparison:
    return Comparison("unreadable", str(error), error.position if isinstance(error, ReadError) else None)


class _Key:
    def __init__(self, text: str, symbols: _Symbols, tolerance: float) -> None:
        try:
            tree, self.word = _read_reference(text, symbols)
        except ReadError:
            if symbols or not (symbols := _guess_symbols(text)):
                raise
            tree, self.word = _read_reference(text, symbols)
        self.symbols, self.space, self.tolerance = (
            symbols,
            _space(symbols),
            Tolerance(tolerance) if tolerance else _EXACT,
        )
        self.form: Form = "relation" if is_relation(tree) else "value"
        self.unit: Unit | None = None
        self.values, self.is_set = [tree], False
        if self.form == "value":
            figure, self.unit = split_unit(tree) if not symbols or "°" in text else (tree, None)
            self.values = members(figure) if _SEVERAL.search(text) else [figure]
            self.is_set = len(self.values) > 1 or text.startswith(("{", "\\{"))

    def read(self, answer: str) -> Line:
        lists = self.is_set or self.values[0].op == "vector"
        dimensions = self.unit.dimensions if self.unit else None
        return Line(
            answer, _vocabulary(self.symbols, lists, dimensions, lists and self._has_axes()), self.form
        )

    def verdict(self, line: Line, several: bool) -> Comparison:
        """`several` says that the answer may hold more than one value."""
        try:
            return self._judge(line, several)
        except (ReadError, MathsError) as error:
            return _unreadable(error)

    def _judge(self, line: Line, several: bool) -> Comparison:
        reading = self._as_meant(line.reading)
        same = self._matches(reading.tree, several)
        if same is None and self._narrow_to_domain():
            same = self._matches(reading.tree, several)
        if reading.earlier and not chain_holds(reading, self.space):
            if same:
                raise MathsError("the two sides of an `=` differ")
        elif same is False and reading.earlier and _only_rounds(reading, self.space):
            same = self._matches(reading.earlier[-1], several)
        if same is False:
            self._refuse_if_ambiguous(line, several)
        return _UNDECIDED if same is None else _PLAIN_VERDICTS[same]

    def _as_meant(self, reading: Reading) -> Reading:
        """In the reference's own direction, if it has one."""
        if (
            reading.label
            and reading.left
            and reading.left.op == "sym"
            and mentions(reading.tree, reading.left.text)
        ):
            raise MathsError(
                f"`{reading.label}` stands on both sides, so this is an equation and not a value"
            )
        if not self.word or reading.word == self.word:
            return reading
        ours, theirs = DIRECTIONS.get(self.word), DIRECTIONS.get(reading.word)
        if ours and theirs and ours[0] == theirs[0]:
            return reading if ours == theirs else Reading(spread(call("neg", reading.tree)))
        if ours or reading.word:
            raise MathsError(f"the reference says `{self.word}`, and this does not")
        return reading

    def _refuse_if_ambiguous(self, line: Line, several: bool) -> None:
        others = [reading.tree for reading in line.other_readings()]
        # With no convention to go by, a direction may stand for a minus sign.
        if line.reading.word in DIRECTIONS and not self.word:
            others.append(call("neg", line.reading.tree))
        for tree in others:
            same = None
            with suppress(MathsError):
                same = self._matches(tree, several)
            if same:
                raise MathsError(f"this is ambiguous; if you mean `{plain(tree)}`, say so")

    def _narrow_to_domain(self) -> bool:
        """Draw the points again where the reference is undefined, as sqrt(x - 500) mostly is."""
        key = self.values[0]
        if self.form == "relation" or key.op == "vector" or not self.symbols or len(plain(key)) > 200:
            return False
        defined = ~np.isnan(evaluate(key, self.space.points))
        if defined.all() or not defined.any():
            return False
        self.space = Space(self.space.domains, [call("=", key, key)], extreme=True)
        return True

    def _has_axes(self) -> bool:
        """Whether i, j and k are unit vectors, as they are for a real vector."""
        key = self.values[0]
        return key.op == "vector" and not self.space.complex and not contains(key, {"i"})

    def _matches(self, tree: Node, several: bool) -> bool | None:
        if self.form == "relation":
            return self._same_relation(tree)
        if is_relation(tree):
            return False
        tolerance = self.tolerance
        if not self.symbols or self.unit:
            tree, unit = split_unit(tree)
            ours, theirs = self.unit or NO_UNIT, unit or NO_UNIT
            if not same_dimensions(ours.dimensions, theirs.dimensions):
                return False
            if ours != theirs:
                # Units are known only to the precision of a float.
                tolerance = Tolerance(max(tolerance.relative, 1e-12), 1e-12 * max(ours.offset, theirs.offset))
            offered = [converted(member, theirs, ours) for member in self._offered(tree, several)]
        else:
            offered = self._offered(tree, several)
        if self.is_set:
            return same_set(self.values, offered, self.space, tolerance)
        if len(offered) > 1:
            raise MathsError("give one answer, not a choice of answers")
        same = same_tree(self.values[0], offered[0], self.space, tolerance)
        if same and self.tolerance.relative and offered[0].op == "vector":
            # A small component can be quite wrong within the tolerance of a large one.
            pairs = zip(components(self.values[0]), components(offered[0]), strict=True)
            return all(is_number(a, 0) or same_tree(a, b, self.space, tolerance) for a, b in pairs) or None
        return same

    def _offered(self, tree: Node, several: bool) -> list[Node]:
        if self.values[0].op == "vector" and not self.is_set:
            return [as_vector(member, len(self.values[0].args)) for member in members(as_vector(tree, 0))]
        if tree.op == "vector" and self.is_set and self.values[0].op != "vector":
            return list(tree.args)
        return members(tree) if several else [tree]

    def _same_relation(self, tree: Node) -> bool | None:
        ours, theirs = (as_relation(rewrite(side, in_si)) for side in (self.values[0], tree))
        if theirs.op == "vector" and ours.op != "=":
            raise MathsError("write an interval as an inequality")
        if not is_relation(theirs) and ours.op == "=" and ours.args[0].op == "sym":
            # The right side alone is not the equation, but a marker might take it.
            return None if same_tree(ours.args[1], theirs, self.space, self.tolerance) else False
        return same_relation(ours, theirs, self.space, self.tolerance)


def _only_rounds(reading: Reading, space: Space) -> bool:
    """Whether the answer ends by rounding the value before it, as `1/3 ≈ 0.333` does."""
    exact, rounded = (split_unit(tree)[0] for tree in (reading.earlier[-1], reading.tree))
    return numeral(rounded) is not None and bool(
        same_tree(rounded, exact, space, Tolerance(precision(rounded)))
    )


def _read_reference(text: str, symbols: _Symbols) -> tuple[Node, str]:
    vocabulary = _vocabulary(symbols, "," in text and bool(_LISTED.search(text)), None, False)
    reading = Line(text, vocabulary, "relation").reading
    return as_relation(reading.tree) if _RELATED.search(text) else reading.tree, reading.word


def _guess_symbols(text: str) -> _Symbols:
    """With no symbols declared, the reference's own names are taken as real."""
    names = (GREEK_NAMES.get(name, name) for name in dict.fromkeys(_NAMES.findall(normalise(text).text)))
    reserved = {*SPELLINGS, "pi", "e", "i", "or", "and"}
    return tuple((name, "real") for name in names if name not in reserved)


@lru_cache(maxsize=256)
def _vocabulary(symbols: _Symbols, lists: bool, dimensions: Dimensions | None, axes: bool) -> Vocabulary:
    names = [name for name, _ in symbols]
    return Vocabulary(
        names, units=not names, dimensions=dimensions, lists=lists, axes=axes, imaginary=True, generous=False
    )


@lru_cache(maxsize=256)
def _space(symbols: _Symbols) -> Space:
    for name, domain in symbols:
        if domain not in DOMAINS:
            raise GraderError(f"the domain of `{name}` must be one of {', '.join(DOMAINS)}, not `{domain}`")
    return Space({name: DOMAINS[domain] for name, domain in symbols}, extreme=True)
