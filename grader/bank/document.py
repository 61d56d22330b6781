"""Reads an author's YAML as text and remembers the line of every key, so that errors can name it."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any, TypeVar

import yaml
from pydantic import BaseModel, ValidationError

from grader.bank.complaints import BACKSLASHES, QUOTE_COMMAS, REQUIRED, schema_fault, syntax_problem
from grader.errors import PaperError, Problem

Key = tuple[str | int, ...]
FORMAT = 1

_MOST_VALUES = 50_000
_MOST_CHARACTERS = 2_000_000
_DEEPEST = 30
_Model = TypeVar("_Model", bound=BaseModel)
# What double quotes make of \beta, \frac, \theta, \nu and their like.
_SWALLOWED_LATEX = re.compile(r"[\a\b\f\v\x1b]|[\t\r][a-z]|\n(?:u|abla|eq?)(?![a-z])")


@dataclass
class Document:
    """Every scalar stays the text that was typed: `no`, `007` and `1:2` mean what they say."""

    file: str
    data: Any = None
    lines: dict[Key, int] = field(default_factory=dict)

    def problem(self, key: Key, message: str) -> Problem:
        known = next((key[:n] for n in range(len(key), 0, -1) if key[:n] in self.lines), ())
        return Problem(self.file, self.lines.get(known, 1), ".".join(map(str, key)), message)

    def validated(self, model: type[_Model]) -> _Model:
        if not isinstance(self.data, dict):
            raise PaperError(
                [self.problem((), f"this file should hold keys, starting with `format: {FORMAT}`")]
            )
        stated = str(self.data.get("format", FORMAT))
        if stated != str(FORMAT):
            message = (
                f"this release reads format {FORMAT}, not `{stated}`; a later one may need a newer grader"
            )
            raise PaperError([self.problem(("format",), message)])
        try:
            return model.model_validate(self.data)
        except ValidationError as error:
            problems = [self.problem(*schema_fault(fault)) for fault in error.errors()]
        # A mistyped key is not reported again as missing.
        meant = {
            f"{problem.key.rpartition('.')[0]}.{match[1]}".lstrip(".")
            for problem in problems
            if (match := re.match(r"unknown key; did you mean `(.*)`", problem.message))
        }
        kept = (p for p in problems if p.key not in meant or p.message != REQUIRED)
        raise PaperError(sorted(kept, key=lambda problem: problem.line))


class _WithoutLibyaml(yaml.BaseLoader):
    """PyYAML's own scanner ends text inside { } at a question mark, which YAML and libyaml do not."""

    _in_text = False

    def scan_plain(self) -> Any:
        self._in_text = True
        token = super().scan_plain()
        self._in_text = False
        return token

    def peek(self, index: int = 0) -> str:
        character: str = super().peek(index)
        return "x" if self._in_text and character == "?" else character


def read_document(file: str, text: str) -> Document:
    document = Document(file)
    try:
        events = yaml.parse(text, Loader=getattr(yaml, "CBaseLoader", _WithoutLibyaml))
        builder = _Builder(document, events)
        for event in events:
            if isinstance(event, yaml.NodeEvent):
                if document.data is not None:
                    raise builder.fault(event, (), "a file holds one document; remove the `---` above")
                document.data = builder.value(event, ())
    except yaml.MarkedYAMLError as error:
        raise PaperError([syntax_problem(file, text, error)]) from None
    except yaml.reader.ReaderError:
        stray = yaml.reader.Reader.NON_PRINTABLE.search(text)
        line = text.count("\n", 0, stray.start()) + 1 if stray else 1
        message = "this line holds a control character; retype it, and save the file as UTF-8 text"
        raise PaperError([Problem(file, line, "", message)]) from None
    return document


class _Builder:
    def __init__(self, document: Document, events: Iterator[Any]) -> None:
        self.document = document
        self.events = events
        self.values = self.characters = 0
        self.anchors: dict[str, tuple[Any, int, int]] = {}

    def fault(self, event: Any, key: Key, message: str) -> PaperError:
        return PaperError(
            [Problem(self.document.file, event.start_mark.line + 1, ".".join(map(str, key)), message)]
        )

    def value(self, event: Any, key: Key) -> Any:
        before = (self.values, self.characters)
        if isinstance(event, yaml.AliasEvent):
            if event.anchor not in self.anchors:
                raise self.fault(
                    event,
                    key,
                    f"no anchor `&{event.anchor}` is complete before this; quote text that starts with `*`",
                )
            value, values, characters = self.anchors[str(event.anchor)]
        elif event.tag not in (None, "!"):
            raise self.fault(event, key, "YAML tags are not read: a paper is plain data")
        elif len(key) > _DEEPEST:
            raise self.fault(event, key[:3], f"this is nested more than {_DEEPEST} deep")
        elif isinstance(event, yaml.ScalarEvent):
            if event.style == '"' and _SWALLOWED_LATEX.search(event.value):
                raise self.fault(event, key, BACKSLASHES)
            value, values, characters = event.value, 1, len(event.value)
        else:
            value = self.mapping(key) if isinstance(event, yaml.MappingStartEvent) else self.sequence(key)
            values, characters = 1, 0
        self.values += values
        self.characters += characters
        if self.values > _MOST_VALUES or self.characters > _MOST_CHARACTERS:
            size = f"{_MOST_VALUES:,} values or {_MOST_CHARACTERS:,} characters"
            raise self.fault(event, key, f"this file expands to more than {size}")
        if event.anchor and not isinstance(event, yaml.AliasEvent):
            self.anchors[event.anchor] = (value, self.values - before[0], self.characters - before[1])
        return value

    def sequence(self, key: Key) -> list[Any]:
        found: list[Any] = []
        while not isinstance(event := next(self.events), yaml.SequenceEndEvent):
            self.document.lines[*key, len(found)] = event.start_mark.line + 1
            found.append(self.value(event, (*key, len(found))))
        return found

    def mapping(self, key: Key) -> dict[str, Any]:
        found: dict[str, Any] = {}
        merged: dict[str, Any] = {}
        while not isinstance(event := next(self.events), yaml.MappingEndEvent):
            if not isinstance(event, yaml.ScalarEvent) or event.start_mark is None:
                raise self.fault(event, key, "a key must be plain text; quote text that starts with `{`")
            inner = (*key, event.value)
            if event.value.count(")") > event.value.count("(") and (cut := _cut_short(found)):
                raise self.fault(event, (*key, cut), QUOTE_COMMAS)
            if event.value in found:
                raise self.fault(
                    event, inner, f"this key was already given on line {self.document.lines[inner]}"
                )
            self.document.lines[inner] = event.start_mark.line + 1
            value = self.value(next(self.events), inner)
            if event.value == "<<" and isinstance(value, dict):
                merged |= value
            else:
                found[event.value] = value
        return merged | found


def _cut_short(found: dict[str, Any]) -> str | None:
    """The key whose value a comma ended inside brackets, as in `{x: min(a, b)}`."""
    texts = {key: value for key, value in found.items() if isinstance(value, str)}
    return next((key for key, text in texts.items() if text.count("(") > text.count(")")), None)
