"""The solver's results as trees to show: figures in their units, and formulas as the author wrote them."""

from contextlib import suppress
from functools import cache
from math import isfinite

from grader.bank.closed_forms import closed_form
from grader.bank.model import Item, Question
from grader.marking.expected import expected_form
from grader.marking.keys import key_of
from grader.maths.errors import MathsError
from grader.maths.tree import Node, computed, neg, rewrite, walk
from grader.maths.unit_reader import read_unit
from grader.maths.units import NO_UNIT, Dimensions, Unit, si_unit

_FAMILIAR = ("N", "Pa", "N m", "W", "N/m", "Pa s", "N s", "N m^2", "N s/m", "V", "ohm", "F", "H", "C")


def in_unit(tree: Node, unit: Unit | None) -> Node | None:
    """A closed tree of SI figures, in a unit. None if it holds anything but figures."""
    leaves = [node for node in walk(tree) if node.op not in ("vector", "set")]
    if not all(leaf.op in ("num", "const") for leaf in leaves):
        return None
    if not all(isfinite(leaf.value) for leaf in leaves):
        return None
    figures = _converted(tree, unit or NO_UNIT)
    return Node("unit", (figures,), unit.text) if unit and unit.text else figures


def _converted(tree: Node, unit: Unit) -> Node:
    if tree.args:
        return tree.with_args(_converted(part, unit) for part in tree.args)
    return computed(unit.from_si(tree.value))


def unit_of_step(question: Question, name: str) -> Unit | None:
    """The step's own unit, or that of the item that it answers, or else SI."""
    spec = question.spec.solver.get(name)
    if spec and spec.unit:
        return read_unit(spec.unit)
    for item in question.items.values():
        if item.step == name and item.unit:
            return item.unit
    with suppress(MathsError):
        if dimensions := question.dimensions.of_name(name):
            return _familiar_units().get(dimensions) or si_unit(dimensions)
    return None


@cache
def _familiar_units() -> dict[Dimensions, Unit]:
    return {unit.dimensions: unit for unit in map(read_unit, _FAMILIAR)}


def final_answer(question: Question, item: Item) -> Node:
    """An automatically marked item's answer. Call it inside `quietly`."""
    key = key_of(question, item).tree
    if item.kind == "choice":
        return key
    if item.numeric:
        # An exact ratio says more than its decimal does.
        may_be_ratio = item.kind == "number" and not item.unit and "/" in (item.spec.expect or "")
        ratio = _expected(question, item) if may_be_ratio else None
        return ratio or in_unit(key, item.unit) or _expected(question, item) or key
    with suppress(MathsError):
        return _expected(question, item) or closed_form(key, question.solver.space) or key
    return key


def _expected(question: Question, item: Item) -> Node | None:
    expected = expected_form(question, item)
    return rewrite(expected.written, _sign_outside) if expected else None


def _sign_outside(node: Node) -> Node:
    """A scalar times a vector is read component by component, which leaves signs inside products."""
    if node.op not in ("mul", "div"):
        return node
    unsigned = node.with_args(arg.args[0] if arg.op == "neg" else arg for arg in node.args)
    return neg(unsigned) if sum(arg.op == "neg" for arg in node.args) % 2 else unsigned
