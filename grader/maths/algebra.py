"""Rearranges equations exactly, on our own trees so that the cost is bounded."""

from collections.abc import Collection

from grader.maths.errors import MathsError
from grader.maths.polynomials import as_fraction
from grader.maths.tree import (
    COMPARISONS,
    ONE,
    TWO,
    ZERO,
    Node,
    add,
    call,
    div,
    mentions,
    mul,
    neg,
    power,
    sub,
)


def residual(relation: Node) -> Node:
    """The left side less the right."""
    if relation.op not in COMPARISONS:
        raise MathsError("one equation should stand here")
    return Node("add", (relation.args[0], Node("neg", (relation.args[1],))))


def linear_parts(node: Node, name: str) -> tuple[Node, Node] | None:
    """The slope and intercept of the numerator of `node`, if that is a straight line in the symbol."""
    fraction = as_fraction(node, name, 1)
    return (fraction[0][1], fraction[0][0]) if fraction and len(fraction[0]) == 2 else None


def solve_exactly(node: Node, name: str, positive: Collection[str]) -> Node | None:
    """Where `node` is zero, if rearranging can find the one place, given which symbols are positive."""
    if line := linear_parts(node, name):
        return div(neg(line[1]), line[0])
    value = ZERO
    while node.op != "sym":
        holders = [place for place, arg in enumerate(node.args) if mentions(arg, name)]
        undone = _undo(node, holders[0], value, positive) if len(holders) == 1 else None
        if undone is None:
            return None
        node, value = node.args[holders[0]], undone
    return value if node.text == name else None


def _undo(node: Node, place: int, value: Node, positive: Collection[str]) -> Node | None:
    """What argument `place` must be for `node` to have this value."""
    others = node.args[:place] + node.args[place + 1 :]
    match node.op:
        case "add":
            return sub(value, add(*others))
        case "mul":
            return div(value, mul(*others))
        case "neg":
            return neg(value)
        case "div":
            return div(others[0], value) if place else mul(value, others[0])
        case "pow" if place:
            return div(call("ln", value), call("ln", others[0]))
        case "pow" if _is_positive(node.args[0], positive):
            return power(value, div(ONE, others[0]))
        case "sqrt" if _is_positive(value, positive):
            return power(value, TWO)
        case "exp" | "ln":
            return call("ln" if node.op == "exp" else "exp", value)
    return None


def _is_positive(node: Node, positive: Collection[str]) -> bool:
    if node.op in ("add", "mul", "div"):
        return all(_is_positive(arg, positive) for arg in node.args)
    if node.op in ("pow", "sqrt"):
        return _is_positive(node.args[0], positive)
    return node.text in positive if node.op == "sym" else not node.args and node.value > 0
