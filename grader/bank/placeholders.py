"""Fills `{{ R }}` and `{{ 2*R | mm }}` in an author's text with a question's own numbers."""

import re
from collections.abc import Iterator
from typing import Any

from grader.bank.document import Key
from grader.bank.formulas import AuthorError, Faults, read_formula
from grader.bank.model import Question
from grader.maths.evaluate import quietly
from grader.maths.printing import SUPERSCRIPTS, figure
from grader.maths.tree import Node
from grader.maths.unit_reader import read_unit
from grader.maths.units import NO_UNIT

PLACEHOLDER = re.compile(r"\{\{ +([^{}|]+?)(?: *\| *([^{}]+?))? +\}\}")


def fill(text: str, question: Question) -> str:
    if "{{" not in text:
        return text
    return PLACEHOLDER.sub(lambda match: shown_value(question, match[1], match[2]), text)


@quietly
def shown_value(question: Question, formula: str, unit_text: str | None = None) -> str:
    """A formula's value at the given numbers. A parameter or a step is in its own unit unless you say."""
    spec = question.spec.parameters.get(formula) or question.spec.solver.get(formula)
    unit_text = unit_text or (spec.unit if spec else None) or ""
    unit = read_unit(unit_text) if unit_text else NO_UNIT

    def shown(node: Node) -> str:
        if node.op == "vector":
            return ", ".join(map(shown, node.args))
        if node.op not in ("num", "const", "text"):
            raise AuthorError(f"`{formula}` has no value to show")
        if node.op == "text":
            return node.text
        # A given value is shown as it was given; one worked out is rounded.
        digits, _, exponent = figure(
            unit.from_si(node.value), 10 if formula in question.parameters else 4
        ).partition("e")
        return (f"{digits} × 10{exponent.translate(SUPERSCRIPTS)}" if exponent else digits).replace("-", "−")

    value = shown(question.solver.given.resolve(read_formula(formula, question.vocabulary)))
    if unit.text in ("", "deg", "%"):
        return value + unit.text.replace("deg", "°")
    raised = re.sub(r"\^(-?\d)(?![\d.])", lambda match: match[1].translate(SUPERSCRIPTS), unit_text)
    return f"{value}\u00a0{raised}"


def check_placeholders(question: Question, faults: Faults) -> None:
    for document in (question.document, question.rubric_document):
        for key, text in texts_in(document.data):
            # An examiner's comment is printed word for word.
            if "examiner" not in key and "samples" not in key:
                with faults.at(document, *key):
                    fill(text, question)


def texts_in(data: Any, key: Key = ()) -> Iterator[tuple[Key, str]]:
    if isinstance(data, str):
        yield key, data
    elif isinstance(data, dict | list):
        for name, value in data.items() if isinstance(data, dict) else enumerate(data):
            yield from texts_in(value, (*key, name))
