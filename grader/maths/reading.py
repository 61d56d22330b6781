"""Reads one line as a student typed it, and offers the other ways that it could have been meant."""

import re
from collections import deque
from collections.abc import Collection, Iterator
from contextlib import suppress
from typing import Literal, NamedTuple

from grader.maths import limits
from grader.maths.ambiguity import Choices
from grader.maths.errors import MathsError, ReadError
from grader.maths.normalise import BREAK, Plain, is_plain, normalise
from grader.maths.parser import parse
from grader.maths.shortcut import ordinary_formula
from grader.maths.tree import Node
from grader.maths.unit_reader import scan_unit
from grader.maths.units import same_dimensions
from grader.maths.vectors import into_components
from grader.maths.vocabulary import Vocabulary
from grader.maths.wrappers import (
    Span,
    blank_repeated_labels,
    is_bare,
    is_label,
    is_phrase,
    is_working,
    unwrap,
    without_decoration,
)

# A `value` may have a label and `=` signs before it; in a `relation` they are part of the answer.
Form = Literal["value", "relation"]
_SPACED_VECTOR = re.compile(r"^ *[\[(][^,;()]* -[^ ,;][^,;()]*[\])] *$")
_NO_CHOICES = Choices()


class Reading(NamedTuple):
    """`tree` is the answer. `label` named it, and `left` is that label's tree if it has one.

    `earlier` are the values that it was said to equal, and `word` trailed it.
    """

    tree: Node
    notes: tuple[str, ...] = ()
    label: str = ""
    left: Node | None = None
    earlier: tuple[Node, ...] = ()
    word: str = ""


def _only_a_formula(typed: str, vocabulary: Vocabulary) -> Node | None:
    """The tree of a line that needs nothing translated or set aside, and has one reading. Most are such."""
    if (
        vocabulary.units
        or vocabulary.lists
        or vocabulary.has_phrases
        or not (is_plain(typed) and is_bare(typed))
    ):
        return None
    return ordinary_formula(typed, vocabulary)


class Line:
    """One line of maths. Making it raises ReadError if the usual reading fails."""

    __slots__ = ("_bare", "_choices", "_form", "_plain", "_text", "_vocabulary", "_words", "reading")

    def __init__(
        self, typed: str, vocabulary: Vocabulary, form: Form = "value", words: Collection[str] = ()
    ) -> None:
        if len(typed) > limits.LINE_LENGTH:
            raise ReadError(
                f"a line of maths may not pass {limits.LINE_LENGTH:,} characters", limits.LINE_LENGTH
            )
        self._vocabulary, self._form, self._words = vocabulary, form, words
        if not words and (tree := _only_a_formula(typed, vocabulary)):
            self._text, self._choices, self.reading = typed, _NO_CHOICES, Reading(tree)
            return
        self._plain: Plain = normalise(typed)
        self._bare = not words and is_bare(self._plain.text)
        self._text = vocabulary.mark_phrases(
            self._plain.text if self._bare else without_decoration(self._plain.text)
        )
        if form != "relation" and not self._bare:
            self._text = blank_repeated_labels(self._text)
        self._choices = Choices()
        try:
            self.reading = self._read(self._choices)
        except ReadError as error:
            raise ReadError(error.message, self._plain.origins[error.position]) from None

    @property
    def is_ambiguous(self) -> bool:
        return bool(self._choices.offered)

    def other_readings(self) -> Iterator[Reading]:
        """The readings nearest the usual one first, up to a fixed number."""
        yield from self._with_symbol_as_unit()
        if not self.is_ambiguous:
            return
        waiting, seen = deque([self._choices]), {self.reading.tree}
        tries = min(limits.READINGS, 2 * limits.LINE_LENGTH // len(self._text))
        while waiting:
            for choices in waiting.popleft().others():
                if (tries := tries - 1) < 0:
                    return
                waiting.append(choices)
                try:
                    reading = self._read(choices)
                except ReadError:
                    continue
                if reading.tree not in seen:
                    seen.add(reading.tree)
                    yield reading

    def _with_symbol_as_unit(self) -> Iterator[Reading]:
        """In `L/3 m`, the m is the question's mass, but may have been meant as metres."""
        vocabulary, (head, _, last) = self._vocabulary, self._text.rstrip(" .").rpartition(" ")
        if self.reading.tree.op != "mul" or vocabulary.dimensions is None or not vocabulary.knows(last):
            return
        found = scan_unit(last, 0, vocabulary.dimensions, ())
        if (
            found
            and found.end == len(last)
            and head
            and same_dimensions(found.unit.dimensions, vocabulary.dimensions)
        ):
            with suppress(ReadError):
                reading = Line(head, vocabulary, self._form, self._words).reading
                yield reading._replace(tree=Node("unit", (reading.tree,), found.unit.text))

    def _read(self, choices: Choices) -> Reading:
        if self._bare:
            return Reading(self._parse(Span(0, len(self._text)), choices), tuple(choices.notes))
        vocabulary = self._vocabulary
        sides, working, word = unwrap(
            self._text, self._words, vocabulary.symbols, split=self._form != "relation"
        )
        if working:
            choices.note(f"We took `{working}` as working.")
        if len(sides) == 1:
            return Reading(self._parse(sides[0], choices), tuple(choices.notes), word=word)
        if len(sides) > 8:
            raise ReadError("put long working on lines of its own", sides[8].start)
        trees = [self._attempt(side, choices) for side in sides]
        if (
            isinstance(trees[-1], ReadError)
            and is_label(self._typed(sides[-1]))
            and isinstance(trees[0], Node)
        ):
            sides, trees = [sides[-1], *sides[:-1]], [trees[-1], *trees[:-1]]
        first, *middle, last = trees
        if isinstance(last, ReadError):
            raise last
        label = self._typed(sides[0])
        if not (is_label(label) or (isinstance(first, ReadError) and is_phrase(label))):
            if isinstance(first, ReadError):
                raise first
            label, middle = "", [first, *middle]
        for side, tree in zip(sides[1:], trees[1:], strict=True):
            if isinstance(tree, ReadError):
                if not is_working(self._typed(side)):
                    raise tree
                choices.note(f"We took `{self._typed(side)}` as working.")
        left = first if isinstance(first, Node) else None
        earlier = tuple(tree for tree in middle if isinstance(tree, Node))
        return Reading(last, tuple(choices.notes), label, left, earlier, word)

    def _typed(self, span: Span) -> str:
        return self._plain.text[span.start : span.end].replace(BREAK, "").strip()

    def _attempt(self, span: Span, choices: Choices) -> Node | ReadError:
        try:
            return self._parse(span, choices)
        except ReadError as error:
            return error

    def _parse(self, span: Span, choices: Choices) -> Node:
        try:
            tree = parse(self._text, span.start, span.end, self._vocabulary, choices)
        except ReadError as error:
            tree = self._with_trailing_unit(span, error, choices)
        try:
            if self._vocabulary.lists and tree.op == "add" and _SPACED_VECTOR.search(self._text):
                raise MathsError("put commas between the components")
            return into_components(tree) if "," in self._text or self._vocabulary.lists else tree
        except MathsError as error:
            raise ReadError(str(error), span.start) from None

    def _with_trailing_unit(self, span: Span, error: ReadError, choices: Choices) -> Node:
        """A formula's letters are symbols, so a unit is seen only where it ends one and fits."""
        wanted, text = self._vocabulary.dimensions, self._text[: span.end]
        if wanted is None or self._vocabulary.units:
            raise error
        for start in range(min(error.position, span.end - 1), max(span.start, span.end - 30), -1):
            found = scan_unit(text, start, wanted, ()) if text[start - 1] in " )]}" else None
            if found and found.end == span.end and same_dimensions(found.unit.dimensions, wanted):
                choices.note(found.note)
                return Node(
                    "unit", (parse(text, span.start, start, self._vocabulary, choices),), found.unit.text
                )
        raise error
