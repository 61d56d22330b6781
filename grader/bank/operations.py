"""Builds one node of a solver step from finished arguments: vectors, tables, conditions and folding."""

from operator import attrgetter

import numpy as np

from grader.maths.errors import MathsError
from grader.maths.evaluate import evaluate
from grader.maths.functions import TRIGONOMETRIC
from grader.maths.noise import bounded
from grader.maths.tree import (
    BINDERS,
    COMPARISONS,
    RELATIONS,
    TWO,
    Node,
    add,
    call,
    computed,
    mul,
    symbols,
)
from grader.maths.units import unit_named
from grader.maths.vectors import spread

# The functions that only an author has, with the least and most arguments of each.
SOLVER_FUNCTIONS = {
    **{"at": (3, 21), "given": (1, 1), "diff": (2, 2), "integrate": (4, 4), "limit": (3, 3)},
    **{"solve": (2, 2), "root": (4, 4), "if": (2, 3), "first": (2, 2), "last": (2, 2), "interpolate": (3, 3)},
    **{"dot": (2, 2), "cross": (2, 2), "norm": (1, 1), "component": (2, 2), "total": (1, 1)},
}
CALCULUS = frozenset({"diff", "integrate", "limit", "solve", "root"})
UNDEFINED = computed(np.nan)

_OF_VECTORS = frozenset({"first", "last", "interpolate", "dot", "cross", "norm", "component", "total"})
_ARITHMETIC = frozenset({"mul", "div", "pow", "neg"})
_TO_REAL = BINDERS | COMPARISONS | {"abs", "re", "im", "arg"}
_OP = attrgetter("op")
_NUMBERS = frozenset({"num", "const"})
_KEPT = frozenset({"vector", "set", "list", "plus-minus", "minus-plus"})


def variable_places(node: Node) -> range:
    """Which arguments of an author's function name a variable, as `x` does in `diff(y, x)`."""
    return range(1, len(node.args), 2) if node.op == "at" else range(1, 2 if node.op in CALCULUS else 1)


def build(node: Node) -> Node:
    op, args = node.op, node.args
    kinds = set(map(_OP, args))
    if op in _ARITHMETIC:
        if kinds <= _NUMBERS:
            return computed(evaluate(node, {}))
        if "vector" not in kinds and "text" not in kinds:
            return mul(*args) if op == "mul" and "num" in kinds else node
    if op in _KEPT:
        return node
    if op in _OF_VECTORS:
        return _of_vectors(op, args)
    if op == "if":
        otherwise = args[2] if len(args) == 3 else UNDEFINED
        if args[0].op == "num":
            return UNDEFINED if np.isnan(args[0].value) else args[1] if args[0].value else otherwise
        node, kinds = Node(op, (*args[:2], otherwise)), kinds | {otherwise.op}
    if "vector" in kinds:
        return Node("vector", tuple(map(build, spread(node).args)))
    if "text" in kinds and op != "if":
        if op not in ("=", "!="):
            raise MathsError("an option's name can only be compared with `=`")
        return computed((args[0] == args[1]) == (op == "="))
    if op == "unit":
        unit = unit_named(node.text)
        scaled = built("mul", args[0], computed(unit.factor))
        return built("add", scaled, computed(unit.offset)) if unit.offset else scaled
    if kinds <= _NUMBERS and op not in BINDERS:
        return folded(node)
    if op == "add" and "num" in kinds:
        return add(*args)
    return folded(node) if op in _TO_REAL and not symbols(node) else node


def built(op: str, *args: Node) -> Node:
    return build(Node(op, args))


def folded(node: Node) -> Node:
    """A tree with no symbols as its value. What is zero but for rounding becomes zero."""
    if node.op == "add" or node.op in TRIGONOMETRIC:
        value, error = bounded(node, {})
        return computed(
            0 if abs(value) <= 8 * error < 1e-9 * max(abs(arg.value) for arg in node.args) else value
        )
    value = evaluate(node, {})
    return node if not isinstance(value, float) and np.iscomplexobj(value) else computed(value)


def _of_vectors(op: str, args: tuple[Node, ...]) -> Node:
    vectors = args[:1] if op == "component" else args[1:] if op == "interpolate" else args
    if any(arg.op != "vector" for arg in vectors):
        if op == "norm" and args[0].op not in RELATIONS:
            return built("abs", *args)
        raise MathsError(f"`{op}` needs a vector or a table here")
    rows = [vector.args for vector in vectors]
    if len({len(row) for row in rows}) > 1:
        raise MathsError(f"the vectors given to `{op}` have different lengths")
    match op:
        case "total":
            return built("add", *rows[0])
        case "dot":
            return built("total", built("mul", *args))
        case "norm":
            return built("sqrt", built("total", built("pow", built("abs", *args), TWO)))
        case "component":
            if args[1].op != "num" or args[1].value not in range(1, len(rows[0]) + 1):
                raise MathsError(f"this vector has components 1 to {len(rows[0])}")
            return rows[0][int(args[1].value) - 1]
        case "cross":
            return _cross(*rows)
        case "interpolate":
            return _interpolated(args[0], *rows)
    chosen, pairs = UNDEFINED, list(zip(*rows, strict=True))
    for condition, value in reversed(pairs) if op == "first" else pairs:
        chosen = built("if", condition, value, chosen)
    return chosen


def _less(left: Node, right: Node) -> Node:
    return built("add", left, built("neg", right))


def _cross(u: tuple[Node, ...], v: tuple[Node, ...]) -> Node:
    def minor(i: int, j: int) -> Node:
        return _less(built("mul", u[i], v[j]), built("mul", u[j], v[i]))

    if len(u) not in (2, 3):
        raise MathsError("`cross` needs vectors of two or three components")
    return minor(0, 1) if len(u) == 2 else call("vector", minor(1, 2), minor(2, 0), minor(0, 1))


def _interpolated(x: Node, xs: tuple[Node, ...], ys: tuple[Node, ...]) -> Node:
    """Straight lines between rising xs, continued past both ends."""
    slope = built("div", _less(ys[1], ys[0]), _less(xs[1], xs[0]))
    line = built("add", ys[0], built("mul", slope, _less(x, xs[0])))
    return (
        line if len(xs) == 2 else built("if", built("<=", x, xs[1]), line, _interpolated(x, xs[1:], ys[1:]))
    )
