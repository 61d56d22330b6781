"""Compares each answer as the author knows it with the solver's, more strictly than marking would."""

import re
from collections.abc import Iterator
from decimal import Decimal

from grader.bank.model import Item, Question
from grader.marking.keys import key_of
from grader.marking.kinds import kind_of
from grader.marking.lines import read_line
from grader.marking.offers import DoubtError
from grader.maths.errors import MathsError, ReadError
from grader.maths.forms import numeral
from grader.maths.tree import Node, walk
from grader.maths.values import IDENTICAL, Tolerance
from grader.workflow.checks.answers import answer_fault
from grader.workflow.checks.findings import Finding, failure, warning
from grader.workflow.checks.values import automatic, is_defined, shown

# A figure may be out by a little over half a unit in its last place, but never by more than this share.
_LAST_PLACE = 0.6
_LOOSEST = 0.01
_FAULTS = {
    "unit-missing": "give it with its unit",
    "unit-wrong": "its unit is not of the same kind as the item's",
    "symbol-not-allowed": "it holds a symbol that this item does not allow",
}


def check_expected(question: Question) -> Iterator[Finding]:
    for item in automatic(question):
        if answer_fault(question, item):
            continue
        if item.spec.expect is None:
            message = f"no `expect` confirms the solver's {shown(item, key_of(question, item).tree)}"
            yield warning(question.document, ("items", item.id), message)
        elif fault := _miss(question, item, " ".join(item.spec.expect.split())):
            yield failure(question.document, ("items", item.id, "expect"), fault)


def _miss(question: Question, item: Item, text: str) -> str | None:
    kind, key = kind_of(item), key_of(question, item)
    try:
        guesses = kind.guesses(item, read_line(item, text))
        offers = [kind.offers(question, item, guess)[0] for guess in guesses]
        tolerance = _as_written(item, guesses[0].tree)
        verdicts = [kind.matches(item, key, offer.value, tolerance) for offer in offers]
    except (ReadError, MathsError, DoubtError) as error:
        steps = [word for word in re.findall(r"\w+", text) if word in question.spec.solver]
        cause = f"it cannot name the step `{steps[0]}`" if steps and str(error).startswith("no ") else error
        return f"this is read as a student's answer is: {cause}"
    if fault := next((_FAULTS[name] for name in offers[0].faults if name in _FAULTS), None):
        return fault
    if not is_defined(offers[0].value):
        return "this is undefined"
    if None in verdicts:
        return f"we cannot tell whether this equals the solver's {shown(item, key.tree)}; narrow the domains"
    return None if all(verdicts) else f"the solver gives {shown(item, key.tree)}, not `{text}`"


def _as_written(item: Item, tree: Node) -> Tolerance:
    """As much as the rounding of its figures allows. The whole numbers in `2/3` are exact."""
    figures = [node.text for node in walk(tree) if node.op == "num" and "." in node.text]
    if item.numeric:
        figures += _plain_figures(tree)
    share = max(map(_rounding, figures), default=0)
    if item.numeric:
        return Tolerance(max(share, IDENTICAL.relative))
    return IDENTICAL._replace(rounding=share)


def _plain_figures(tree: Node) -> list[str]:
    if (digits := numeral(tree)) is not None:
        return [digits]
    holds_figures = tree.op in ("vector", "set", "list", "or", "and", "unit", "plus-minus")
    return [digits for arg in tree.args for digits in _plain_figures(arg)] if holds_figures else []


def _rounding(text: str) -> float:
    digits = "".join(map(str, Decimal(text).as_tuple().digits))
    if "." not in text:
        # The zeros that end a whole number may only hold its place.
        digits = digits[:3] + digits[3:].rstrip("0")
    return min(_LAST_PLACE / float(digits), _LOOSEST) if digits.strip("0") else 0
