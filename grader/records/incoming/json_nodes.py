"""JSON and JSON Lines, read so that numbers stay as they were written."""

import json
import re
from collections.abc import Iterator
from typing import Any

from grader.errors import GraderError
from grader.records.incoming.nodes import Node, lines_as_list, unescaped


class _Number(str):
    """A JSON number, as it was written."""


def parse_json(name: str, text: str) -> Iterator[Node]:
    """Each top-level value, so JSON Lines is read too. A list's scripts are parsed one at a time."""
    decoder = json.JSONDecoder(
        parse_float=_Number, parse_int=_Number, parse_constant=_Number, object_pairs_hook=tuple, strict=False
    )
    between = re.compile(r"[\s,\[\]]*")
    position, line, counted = 0, 1, 0
    while (gap := between.match(text, position)) and gap.end() < len(text):
        line += text.count("\n", counted, gap.end())
        counted = gap.end()
        try:
            value, position = decoder.raw_decode(text, counted)
            yield _json_node(value, line)
        except json.JSONDecodeError as error:
            raise GraderError(
                f"{name}, line {error.lineno}: is not valid JSON ({error.msg.removesuffix(' at')}, "
                f"column {error.colno}), so the file was not read from line {line} on"
            ) from None
        except RecursionError:
            raise GraderError(f"{name}, line {line}: is nested too deeply") from None
    if text.lstrip().startswith("[") and not text.rstrip().endswith("]"):
        raise GraderError(f"{name}: the list is not closed, so the file may have been cut short")


def _json_node(value: Any, line: int) -> Node:
    if isinstance(value, str):
        return unescaped(str(value), line)
    if isinstance(value, tuple):
        pairs = [(unescaped(key).text, _json_node(inner, line)) for key, inner in value]
        text = "{" + ", ".join(f"{key}: {node.text}" for key, node in pairs) + "}"
        return Node(text, "", line, "the answer is a JSON object, not text", pairs=pairs)
    if isinstance(value, list):
        entries = [_json_node(inner, line) for inner in value]
        if all(isinstance(inner, _Number) for inner in value):
            return Node(f"[{', '.join(value)}]" if value else "", "", line, entries=entries)
        text, doubt = lines_as_list(entries)
        return Node(text, "", line, doubt, entries=entries)
    return unescaped("" if value is None else json.dumps(value), line)
