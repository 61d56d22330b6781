"""Checks that the dimensions of every formula agree, within itself and with its unit."""

import math
from collections.abc import Iterator, Mapping

from grader.bank.document import Key
from grader.bank.formulas import read_formula
from grader.bank.model import Item, Question
from grader.bank.placeholders import PLACEHOLDER, texts_in
from grader.maths.dimensions import describe
from grader.maths.errors import MathsError
from grader.maths.functions import TRIGONOMETRIC
from grader.maths.tree import RELATIONS, Node, symbol, symbols, walk
from grader.maths.unit_reader import read_unit
from grader.maths.units import Dimensions, same_dimensions
from grader.workflow.checks.findings import Finding, failure, warning
from grader.workflow.checks.values import automatic


def check_dimensions(question: Question) -> Iterator[Finding]:
    """A mistake may have any dimensions: getting them wrong is often the mistake."""
    for key, formula, wanted, whose in _formulas(question):
        # A fault is reported where it starts, and not again at every step that rests on it.
        if any(_disagrees(question, name) for name in symbols(formula)):
            continue
        try:
            found = question.dimensions.of(formula)
        except MathsError as error:
            yield failure(question.document, key, f"the dimensions disagree: {error}")
            continue
        if found is not None and wanted is not None and not same_dimensions(found, wanted):
            message = f"the dimensions disagree: this gives {describe(found)}, but {whose} {describe(wanted)}"
            yield failure(question.document, key, message + _advice(found, key))
        for node in walk(formula):
            if node.op in TRIGONOMETRIC and node.args[0].op == "num" and node.args[0].value > math.tau:
                angle = node.args[0].text
                yield warning(
                    question.document, key, f"`{angle}` is in radians here; did you mean `{angle} deg`?"
                )
    bare = [name for name, parameter in question.parameters.items() if parameter.unit is None]
    for name in bare if len(bare) < len(question.parameters) else ():
        if question.solver.values.get(name, symbol(name)).op != "text":
            message = "with no `unit`, the steps that use this are not checked; write 1 for a pure number"
            yield warning(question.document, ("parameters", name), message)


def _advice(found: Dimensions, key: Key) -> str:
    return (
        "; a figure here needs its own unit" if key[0] == "items" and len(key) > 3 and not any(found) else ""
    )


def _disagrees(question: Question, name: str) -> bool:
    try:
        question.dimensions.of_name(name)
    except MathsError:
        return True
    return False


_Stated = tuple[Key, Node, Dimensions | None, str]


def _formulas(question: Question) -> Iterator[_Stated]:
    """Each formula's place, the dimensions that it should have, and where those come from."""
    solver = question.solver
    for name, formula in solver.values.items():
        # A formula of other parameters carries their units, and a bare figure has been given its own.
        yield ("parameters", name, "value"), formula, question.dimensions.of_name(name), "its unit is"
    for name, parameter in question.parameters.items():
        for choice in parameter.choices if parameter.spec.vary and parameter.spec.vary.among else ():
            yield ("parameters", name, "vary"), choice, question.dimensions.of_name(name), "its unit is"
    for key, text in texts_in(question.document.data):
        for formula_text, unit in PLACEHOLDER.findall(text):
            if unit:
                formula = read_formula(formula_text, question.vocabulary)
                yield key, formula, read_unit(unit).dimensions, f"`{formula_text}` is shown as"
    for name, step in question.spec.solver.items():
        wanted = read_unit(step.unit).dimensions if step.unit else None
        yield ("solver", name), solver.steps[name], wanted, "its unit is"
    for name, formula in question.shorthands.items():
        yield ("shorthands", name), formula, None, ""
    for index, condition in enumerate(question.draw_if):
        yield ("draw_if", index), condition, None, ""
    for name, replacement in question.alternatives.items():
        yield from _replacements(question, ("alternatives", name, "replace"), replacement)
    for item in automatic(question):
        yield from _answers(question, item)


def _replacements(question: Question, key: Key, replacement: Mapping[str, Node]) -> Iterator[_Stated]:
    for name, formula in replacement.items():
        if not _disagrees(question, name):
            yield (*key, name), formula, question.dimensions.of_name(name), "the usual step gives"


def _answers(question: Question, item: Item) -> Iterator[_Stated]:
    step, key = item.step or "", ("items", item.id)
    answer = symbol(step) if step in question.spec.solver else question.solver.steps[step]
    wanted = item.dimensions
    yield (*key, "unit" if item.spec.unit else "answer"), answer, wanted, "the item asks for"
    for field in ("accept", "follow", "between"):
        for index, formula in enumerate(getattr(item, field)):
            stated = None if formula.op in RELATIONS else wanted
            yield (*key, field, index), formula, stated, "the item asks for"
