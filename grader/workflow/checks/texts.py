"""Checks that an author's text will be shown as they meant it."""

import re
from collections.abc import Iterator
from functools import lru_cache

from grader.bank.formulas import read_formula
from grader.bank.model import Question
from grader.bank.placeholders import PLACEHOLDER, texts_in
from grader.maths.tree import symbols
from grader.workflow.checks.findings import Finding, failure, warning

_PROSE_KEYS = {"title", "text", "about", "provenance", "figure_text", "ask", "hint", "feedback", "note"}
_PROSE_KEYS |= {"points", "options"}
_CODE_OR_ESCAPE = re.compile(r"`[^`]*`|\\\$")
_MATHS = re.compile(r"\$\$(.+?)\$\$|\$(?!\s)((?:[^$\n]|\n(?!\n))+?)(?<!\s)\$", re.DOTALL)
_COMMAND = re.compile(r"\\[A-Za-z]+")


def check_texts(question: Question) -> Iterator[Finding]:
    for document in (question.document, question.rubric_document):
        for key, text in texts_in(document.data):
            if not _PROSE_KEYS.isdisjoint(key[-3:]) and "examiner" not in key and "samples" not in key:
                for fails, fault in _faults(text):
                    yield (failure if fails else warning)(document, key, fault)
    yield from _check_numbers_shown(question)


def _faults(text: str) -> Iterator[tuple[bool, str]]:
    """Each fault, and whether we are sure of it."""
    text = _CODE_OR_ESCAPE.sub("x", PLACEHOLDER.sub("1", text))
    for match in _MATHS.finditer(text):
        if fault := _latex_fault(match[1] or match[2]):
            yield True, fault
    outside = _MATHS.sub("x", text)
    if "{{" in outside:
        yield True, "a value is shown by `{{ name }}` or `{{ name | unit }}`, with a space inside each end"
    if "$" in outside:
        yield False, r"a `$` has no partner; maths has no space just inside `$...$`, and a dollar is `\$`"
    elif command := _COMMAND.search(outside):
        yield False, f"`{command[0]}` is outside `$...$`, so it will be shown as it is typed"


@lru_cache(maxsize=4096)
def _latex_fault(latex: str) -> str | None:
    bare = re.sub(r"\\[{}\\]", "", latex)
    if bare.count("{") != bare.count("}"):
        return f"the braces in `${latex[:60]}$` do not match"
    mathml = _converted(latex)
    if mathml is None:
        return f"the LaTeX `${latex[:60]}$` cannot be shown; look for a missing argument or `\\right`"
    unknown = _COMMAND.search(mathml)
    return f"the LaTeX command `{unknown[0]}` is not known" if unknown else None


def _converted(latex: str) -> str | None:
    from latex2mathml.converter import convert

    try:
        return convert(latex)
    except Exception:  # its errors share no base class
        return None


def _check_numbers_shown(question: Question) -> Iterator[Finding]:
    """A statement that spells out the exam's number would mislead every student who has a variant."""
    statement = [question.spec.text, *(item.ask for item in question.spec.items.values())]
    used = {
        name
        for text in statement
        for found in PLACEHOLDER.finditer(text)
        for name in symbols(read_formula(found[1], question.vocabulary))
    }
    shown = question.solver.reached(used)
    for name, parameter in question.parameters.items():
        if parameter.choices and name not in shown:
            message = f"this varies, but the question never shows it; write `{{{{ {name} }}}}` in its text"
            yield failure(question.document, ("parameters", name, "vary"), message)
