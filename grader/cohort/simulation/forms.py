"""Puts a solver's answer into a form that a student could type."""

import math
from contextlib import suppress
from functools import lru_cache

from grader.bank.model import Item, Question
from grader.cohort.simulation.tidying import tidied
from grader.marking.expected import expected_form
from grader.marking.keys import key_of
from grader.marking.offers import Value
from grader.maths.equality import same_tree
from grader.maths.errors import MathsError
from grader.maths.space import Space
from grader.maths.tree import BINDERS, RELATIONS, Node, computed, div, walk
from grader.maths.values import Tolerance
from grader.maths.vectors import spread

_MOST_NODES = 150
_SIX_FIGURES = Tolerance(1e-4)


def student_form(question: Question, item: Item, tree: Node) -> Node | None:
    """In SI if it is a figure. None if it is undefined, or too long or strange to type."""
    if item.kind == "choice":
        return tree if tree.op == "text" else None
    if item.numeric:
        parts = tree.args if tree.op in ("vector", "set") else (tree,)
        return tree if all(part.op == "num" and math.isfinite(part.value) for part in parts) else None
    expected = expected_form(question, item) if tree == key_of(question, item).tree else None
    if expected and _is_typable(expected.written):
        return expected.written
    if item.unit and item.unit.factor != 1:
        tree = spread(div(tree, computed(item.unit.factor)))
    return _typable(tree, question.solver.space)


@lru_cache(maxsize=2048)
def _typable(tree: Node, space: Space) -> Node | None:
    if tree.op in RELATIONS or tree.op in ("vector", "set"):
        parts = [part for arg in tree.args if (part := _typable(arg, space))]
        return tree.with_args(parts) if len(parts) == len(tree.args) else None
    with suppress(ArithmeticError, MathsError):
        tidy = tidied(tree)
        if _is_typable(tidy) and same_tree(tree, tidy, space, _SIX_FIGURES):
            return tidy
        if _is_typable(tree) and all(size < 1e12 for size in Value(tree, space).probe):
            return tree
    return None


def _is_typable(tree: Node) -> bool:
    nodes = list(walk(tree))
    strange = (
        node.op in BINDERS or node.op in ("if", "unit") or not math.isfinite(node.value) for node in nodes
    )
    return len(nodes) <= _MOST_NODES and not any(strange)
