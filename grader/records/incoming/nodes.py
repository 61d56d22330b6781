"""A YAML or JSON document as a tree in which every scalar is the text that was typed."""

import re
from collections.abc import Mapping
from dataclasses import dataclass

from grader.bank.outline import Outline
from grader.errors import GraderError
from grader.records.incoming import limits
from grader.records.incoming.decoding import Encoding, find_encoding
from grader.records.incoming.sources import Source

FORMAT = 1

# What is left of a LaTeX command when double quotes take its first letter for an escape.
_EATEN = {
    "\a": ("a", "lpha|pprox|ngle|rc"),
    "\b": ("b", "eta|ar|egin|ig|old"),
    "\x1b": ("e", "ta|psilon|xp|nd|ll"),
    "\f": ("f", "rac"),
    "\v": ("v", "ar|ec"),
    "\t": ("t", r"heta|imes|ext|frac|ilde|a[un](?![a-z])|anh"),
    "\r": ("r", "ho|ight|m"),
    "\u2028": ("L", "ambda"),
    "\u2029": ("P", "i|hi|si"),
}
_EATEN_COMMAND = re.compile("|".join(f"{escape}(?={rest})" for escape, (_, rest) in _EATEN.items()))


@dataclass(slots=True)
class Node:
    """`text` is all that was typed; `value` is a scalar without any comment, and empty for a null."""

    text: str = ""
    value: str = ""
    line: int = 0
    doubt: str | None = None
    pairs: list[tuple[str, "Node"]] | None = None
    entries: list["Node"] | None = None

    def place(self, name: str) -> str:
        return f"{name}, line {self.line}" if self.line else name

    def fields(self, name: str) -> dict[str, "Node"]:
        fields: dict[str, Node] = {}
        for key, node in self.pairs or []:
            if fields.setdefault(key, node) is not node:
                raise GraderError(f"{node.place(name)}: `{key}` is given twice; keep one")
        return fields


def read_text(source: Source, stated_encoding: str | None) -> tuple[str, Encoding]:
    encoding = find_encoding(source, stated_encoding)
    with encoding.open(source) as file:
        text = file.read(limits.DOCUMENT_BYTES + 1)
    if len(text) > limits.DOCUMENT_BYTES:
        limit = limits.megabytes(limits.DOCUMENT_BYTES)
        raise GraderError(f"{source.name}: is larger than the limit of {limit} for YAML and JSON; use CSV")
    return text.lstrip("\ufeff").rstrip("\x1a\0"), encoding


def check_version(name: str, fields: Mapping[str, Node], outline: Outline) -> None:
    version, paper = fields.get("format", Node()), fields.get("paper", Node())
    if version.value not in ("", str(FORMAT), f"{FORMAT}.0"):
        cause = "needs a newer release of grader" if version.value.isdigit() else "is not known"
        raise GraderError(
            f"{version.place(name)}: format {version.value} {cause}; this reads format {FORMAT}"
        )
    check_paper(paper.place(name), paper.value, outline)


def check_paper(place: str, paper: str, outline: Outline) -> None:
    if paper and paper.strip().casefold() not in (outline.id.casefold(), outline.title.casefold()):
        raise GraderError(f"{place}: is for the paper `{paper}`, not `{outline.id}`")


def unescaped(value: str, line: int = 0) -> Node:
    r"""A double-quoted string, with `\frac` or `\theta` put back where its backslash was not doubled."""
    if value.isprintable():
        return Node(value, value, line)
    text = _EATEN_COMMAND.sub(lambda escape: "\\" + _EATEN[escape[0]][0], value)
    text = re.sub(r"[\ud800-\udfff]", "\ufffd", text).replace("\r\n", "\n")
    doubt = None
    if re.search(r"[\0-\x08\x0b-\x1f]|\n(?:u(?![a-z]|\w*\s*=)|eq\b|abla)", text):
        doubt = "a backslash between double quotes may have been taken for a line break or other code"
    return Node(text, text, line, doubt)


def lines_as_list(entries: list[Node]) -> tuple[str, str]:
    """The text and doubt for an answer given as a list of texts."""
    cause = "the answer is a list, which could be lines of working or the parts of one answer"
    return "\n".join(entry.text for entry in entries), cause
