"""The mapping file, which says what a heading means where that cannot be worked out, and its draft."""

import json
import textwrap
from dataclasses import dataclass, field
from pathlib import Path

from grader.bank.outline import Outline
from grader.errors import GraderError, did_you_mean
from grader.records.incoming.intake import Collector
from grader.records.incoming.item_names import ItemNames
from grader.records.incoming.nodes import Node, check_version, read_text
from grader.records.incoming.sources import explained, file_source
from grader.records.incoming.yaml_nodes import parse_yaml

IGNORE = "ignore"
_KEYS = ("format", "paper", "student", "columns")


@dataclass(frozen=True, slots=True)
class ColumnMap:
    """`columns` gives a heading's items: one, several for a cell with parts, or none to ignore it."""

    student: str | None = None
    columns: dict[str, tuple[str, ...]] = field(default_factory=dict)

    def items_for(self, heading: str) -> tuple[str, ...] | None:
        return self.columns.get(one_line(heading))


def one_line(heading: str) -> str:
    return " ".join(heading.split())


def load_mapping(path: Path, outline: Outline, names: ItemNames) -> ColumnMap:
    name = str(path)
    with explained(name):
        text, _ = read_text(file_source(path), None)
    root = parse_yaml(name, text, 1, lambda key: False)
    if root is None or root.pairs is None:
        raise GraderError(f"{name}: a mapping file needs `columns:`, with a line `heading: item` for each")
    fields = root.fields(name)
    for key, node in fields.items():
        if key not in _KEYS:
            raise GraderError(f"{node.place(name)}: `{key}` is not a known key{did_you_mean(key, _KEYS)}")
    check_version(name, fields, outline)
    listed = fields.get("columns", Node())
    if listed.pairs is None and listed.text:
        raise GraderError(f"{listed.place(name)}: `columns` needs a line `heading: item` for each column")
    columns = {
        one_line(heading): _targets(node, name, names)
        for heading, node in listed.fields(name).items()
        if node.value or node.entries or node.pairs
    }
    return ColumnMap(one_line(fields.get("student", Node()).value) or None, columns)


def _targets(node: Node, name: str, names: ItemNames) -> tuple[str, ...]:
    if node.value == IGNORE:
        return ()
    items = []
    for entry in node.entries or [node]:
        label = entry.value or entry.text
        item = IGNORE if label == IGNORE else names.match(label)
        if item is None:
            raise GraderError(f"{node.place(name)}: `{label}` {names.why_not(label)}")
        items.append(item)
    return tuple(items)


def draft_mapping(outline: Outline, known: ColumnMap, collector: Collector) -> str | None:
    """Guesses go in comments only: a wrong one left in place would give wrong marks."""
    if not collector.unmatched and not collector.needs_student:
        return None
    lines = [
        "# After each heading below, write the id of its item, or `ignore`.",
        "# For a cell with several parts, list their items in order: [first, second].",
        "# Then give this file to `grader grade` with --mapping.",
        "format: 1",
        f"paper: {_quoted(outline.id)}",
    ]
    if known.student or collector.needs_student:
        lines += ["# The heading of the column that holds each student's id."]
        lines += [f"student: {_quoted(known.student or '')}"]
    lines.append("columns:")
    for heading, items in known.columns.items():
        target = _quoted(items[0]) if len(items) == 1 else json.dumps(items) if items else IGNORE
        lines.append(f"{_key(heading)} {target}")
    for heading, hint in collector.unmatched.items():
        lines += [f"  # {comment_text(hint)}", _key(heading)]
    lines += ["", f"# The items of {comment_text(outline.id)}:"]
    lines += [f"#   {comment_text(f'{item.id}: {item.ask}').rstrip(':')}" for item in outline.items.values()]
    return "\n".join(lines) + "\n"


def comment_text(text: str, width: int = 160) -> str:
    """Text that cannot break out of a YAML comment."""
    printable = "".join(letter if letter.isprintable() else " " for letter in text[: 4 * width])
    return textwrap.shorten(printable, width, placeholder="...")


def _key(heading: str) -> str:
    # YAML needs its explicit form for a key as long as a question's whole text.
    quoted = _quoted(heading)
    return f"  {quoted}:" if len(quoted.encode()) < 1000 else f"  ? {quoted}\n  :"


def _quoted(text: str) -> str:
    return json.dumps(text, ensure_ascii=not text.isprintable())
