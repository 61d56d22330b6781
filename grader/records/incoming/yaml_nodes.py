"""YAML read from its events and its source text, so that nothing typed is converted or dropped."""

import re
from collections.abc import Callable, Iterator
from itertools import pairwise
from typing import Any

import yaml

from grader.errors import GraderError
from grader.records.incoming import limits
from grader.records.incoming.nodes import Node, lines_as_list, unescaped

_LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_LINE_BREAK = re.compile("[\n\x85\u2028\u2029]")
_KEY_AND_VALUE = re.compile(r"""( *(?:- +)?)["']?([^"':#]+?)["']? *:[ \t]+(\S.*?)\s*""")
_WRAP_COLUMN = 80
_MOST_REPAIRS = 200
_ALIAS_GROWTH = 100


def split_documents(text: str) -> Iterator[tuple[int, str]]:
    """Each document with its first line's number, so that a fault in one spares the others."""
    # Pasting from a web page brings no-break spaces and code fences.
    text = text.replace("\xa0", " ")
    text = re.sub(r"(?m)^(?:%YAML .*|```\w*|\.\.\.[ \t]*)$", "", text)
    starts = [marker.start() for marker in re.finditer(r"(?m)^---(?=\s|$)", text)]
    line = 1
    for start, end in pairwise([0, *starts, len(text)]):
        yield line, text[start:end]
        line += text.count("\n", start, end)


def parse_yaml(name: str, text: str, first_line: int, takes_text: Callable[[str], bool]) -> Node | None:
    """One document. An item's answer that is not YAML, such as `|x|` or `[0, 1)`, is taken as typed."""
    lines = _LINE_BREAK.split(text)
    if re.search(r"(?m)^\t", text):
        step = min(map(len, re.findall(r"(?m)^ +(?=\S)", text)), default=2)
        lines = [re.sub(r"^\t+", lambda indent: indent[0].expandtabs(step), line) for line in lines]
    for _ in range(_MOST_REPAIRS):
        try:
            return _Builder(name, lines, first_line).document()
        except yaml.MarkedYAMLError as error:
            marks = [mark.line for mark in (error.context_mark, error.problem_mark) if mark]
            if not any(_repair(lines, line, takes_text) for line in marks if line < len(lines)):
                raise GraderError(
                    f"{name}, line {first_line + marks[-1]}: is not valid YAML ({error.problem}); "
                    "check the indentation, and put an answer that has punctuation in single quotes"
                ) from None
        except yaml.YAMLError as error:
            cause = str(error).partition("\n")[0]
            raise GraderError(f"{name}, from line {first_line}: is not valid YAML ({cause})") from None
    raise GraderError(f"{name}: too many answers are not valid YAML; put each in single quotes")


def _repair(lines: list[str], number: int, takes_text: Callable[[str], bool]) -> bool:
    found = _KEY_AND_VALUE.fullmatch(lines[number])
    if not found or not takes_text(found[2]) or re.fullmatch(r"'(?:[^']|'')*'|[|>][-+]?", found[3]):
        return False
    typed = found[3]
    if re.fullmatch(r'"[^"]*"', typed):
        if "\\" not in typed:
            return False
        typed = typed[1:-1]
    lines[number] = lines[number][: found.start(3)] + "'" + typed.replace("'", "''") + "'"
    return True


class _Builder:
    def __init__(self, name: str, lines: list[str], first_line: int) -> None:
        self._name, self._lines, self._first_line = name, lines, first_line
        self._events = yaml.parse("\n".join(lines), _LOADER)
        self._anchors: dict[str, tuple[Node, int]] = {}
        self._written = self._expanded = 0

    def document(self) -> Node | None:
        # Every event is read, so that a fault after the last value is not missed.
        roots = [self._node(event, 0) for event in self._events if isinstance(event, yaml.NodeEvent)]
        return next((root for root in roots if root.value or root.pairs or root.entries), None)

    def _node(self, event: Any, depth: int, *, in_flow: bool = False) -> Node:
        line = self._first_line + event.start_mark.line
        if depth > limits.NESTING:
            raise GraderError(f"{self._name}, line {line}: is nested too deeply")
        self._written += 1
        if isinstance(event, yaml.AliasEvent):
            return self._alias(event, line)
        before = self._expanded
        self._expanded += 1
        if isinstance(event, yaml.ScalarEvent):
            node = self._scalar(event, line, in_flow)
        else:
            node = self._collection(event, line, depth, in_flow)
        if event.anchor:
            self._anchors[event.anchor] = node, self._expanded - before
        return node

    def _alias(self, event: Any, line: int) -> Node:
        if event.anchor not in self._anchors:
            return Node(f"*{event.anchor}", f"*{event.anchor}", line)
        node, size = self._anchors[event.anchor]
        self._expanded += size
        if self._expanded > _ALIAS_GROWTH * (self._written + 100):
            raise GraderError(f"{self._name}, line {line}: its aliases (*name) expand beyond any real script")
        return node

    def _collection(self, event: Any, line: int, depth: int, in_flow: bool) -> Node:
        children = []
        while not isinstance(last := next(self._events), yaml.CollectionEndEvent):
            children.append(self._node(last, depth + 1, in_flow=bool(event.flow_style)))
        node = Node(line=line)
        if isinstance(event, yaml.MappingStartEvent):
            keys = [key.value or key.text for key in children[::2]]
            node.pairs = list(zip(keys, children[1::2], strict=True))
        else:
            node.entries = children
        if event.flow_style:
            node.text = _joined(self._source(event.start_mark, last.end_mark))
            if not in_flow:
                self._keep_comment(node, last.end_mark)
        elif node.entries:
            node.text, node.doubt = lines_as_list(children)
        else:
            node.text = "\n".join(f"{key}: {child.text}" for key, child in node.pairs or [])
            node.doubt = "the answer holds `: `, so YAML took it for keys and values"
        return node

    def _scalar(self, event: Any, line: int, in_flow: bool) -> Node:
        value, style = event.value, event.style
        node = unescaped(value, line) if style == '"' else Node(value, value, line)
        if not style and value in ("null", "~"):
            node.value = ""
        if event.anchor or (event.tag and not event.tag.startswith("tag:yaml.org")):
            node.text = _joined(self._source(event.start_mark, event.end_mark))
            node.doubt = "YAML takes a first word that starts with & or ! for a label, not part of the answer"
        elif event.start_mark.line != event.end_mark.line and style != "|":
            self._keep_lines(node, event)
        if not style and not in_flow:
            self._keep_comment(node, event.end_mark)
        return node

    def _keep_lines(self, node: Node, event: Any) -> None:
        """YAML joins these lines into one, but the last line alone is the answer."""
        first = event.start_mark.line + (event.style == ">")
        typed = self._source(event.start_mark, event.end_mark)[event.style == ">" :]
        folds = [
            self._lines[first + offset].rstrip()
            for offset, (above, below) in enumerate(pairwise(typed))
            if above.strip() and below.strip() and not (event.style == '"' and above.endswith("\\"))
        ]
        # A program wraps at the first space beyond its margin.
        if all(len(line) > _WRAP_COLUMN >= line.rfind(" ") for line in folds):
            return
        node.text = _joined(typed)
        if event.style in ("'", '"') and not event.tag:
            spaced = re.sub(r"(?<!\\)\n", "\n\n", node.text)
            node.text = unescaped(yaml.load(spaced, _LOADER)).text
        if any(len(line) > _WRAP_COLUMN - 15 for line in folds):
            node.doubt = "the answer could be several lines or one long line wrapped; write it after `|`"

    def _keep_comment(self, node: Node, end: Any) -> None:
        rest = self._lines[end.line][end.column :].rstrip() if end.line < len(self._lines) else ""
        if rest.lstrip().startswith("#"):
            node.text += rest
            node.doubt = "what follows # could be a YAML comment or part of the answer"

    def _source(self, start: Any, end: Any) -> list[str]:
        lines = self._lines[start.line : end.line + 1]
        if end.line < len(self._lines):
            lines[-1] = lines[-1][: end.column]
        lines[0] = lines[0][start.column :]
        return lines


def _joined(lines: list[str]) -> str:
    return "\n".join(line.strip() for line in lines if line.strip())
