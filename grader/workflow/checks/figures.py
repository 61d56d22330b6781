"""Checks that a figure is plain SVG: a drawing that needs no script and no other file."""

import re
from collections.abc import Iterator
from pathlib import Path
from xml.parsers import expat

from grader.bank.model import Question
from grader.errors import Problem
from grader.workflow.checks.findings import Finding, warning

_SVG = "http://www.w3.org/2000/svg"
_ACTIVE = {"script", "foreignObject", "iframe", "embed", "object", "audio", "video", "handler"}
_INSIDE = r"\s*[\"']?\s*(?:#|data:image/(?:png|jpeg|gif|webp)[;,]|data:font/)"
_OUTSIDE_STYLE = re.compile(rf"@import|url\((?!{_INSIDE})", re.IGNORECASE)


class _EntityError(Exception):
    """Stops the parser before it can expand anything."""


def check_figure(question: Question) -> Iterator[Finding]:
    if question.figure is None:
        return
    if not question.spec.figure_text.strip():
        yield warning(
            question.document, ("figure",), "add `figure_text`, for those who cannot see the figure"
        )
    file = str(Path(question.document.file).with_name(question.spec.figure or ""))
    for line, cause in _Reader().faults_in(question.figure):
        yield Finding(Problem(file, line, "", f"this is not plain SVG: {cause}"))


class _Reader:
    def __init__(self) -> None:
        self.faults: list[tuple[int, str]] = []
        self.started = False
        self.parser = expat.ParserCreate(namespace_separator=" ")
        self.parser.StartElementHandler = self.element
        self.parser.CharacterDataHandler = self.style
        self.parser.ProcessingInstructionHandler = self.instruction
        self.parser.EntityDeclHandler = self.entity

    def faults_in(self, text: str) -> list[tuple[int, str]]:
        try:
            self.parser.Parse(text, True)
        except expat.ExpatError as error:
            self.faults.append((error.lineno, f"it is not valid XML ({expat.ErrorString(error.code)})"))
        except _EntityError:
            pass
        return self.faults

    def note(self, cause: str) -> None:
        self.faults.append((self.parser.CurrentLineNumber, cause))

    def element(self, name: str, attributes: dict[str, str]) -> None:
        if not self.started:
            if name != f"{_SVG} svg":
                self.note(f'it must start with `<svg xmlns="{_SVG}" ...>`')
            elif "viewBox" not in attributes:
                self.note("it needs a `viewBox`, to fit a small screen")
        self.started = True
        if (tag := name.rpartition(" ")[2]) in _ACTIVE:
            self.note(f"remove the `<{tag}>`")
        for full_name, value in attributes.items():
            attribute = full_name.rpartition(" ")[2]
            if attribute.lower().startswith("on"):
                self.note(f"remove the script in `{attribute}`")
            elif attribute in ("href", "src") and not re.match(_INSIDE, value):
                self.note(f"`{value[:60]}` is outside this file")
            self.style(value)

    def style(self, text: str) -> None:
        if _OUTSIDE_STYLE.search(text):
            self.note("a style refers to something outside this file")

    def instruction(self, target: str, _data: str) -> None:
        if target == "xml-stylesheet":
            self.note("its style sheet is outside this file")

    def entity(self, *_: object) -> None:
        self.note("remove the `<!ENTITY>`, or export it again as plain SVG")
        raise _EntityError
