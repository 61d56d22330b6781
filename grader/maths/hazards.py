"""Signs in a formula that agreement at the usual points, in floating point, may not be enough."""

from grader.maths.evaluate import evaluate
from grader.maths.tree import Node, symbols

_PLAIN = frozenset({"add", "mul", "div", "neg"})
_CORNERS = frozenset({"abs", "sign", "floor", "ceil", "round", "min", "max", "mod"})
_SATURATING = frozenset({"exp", "tanh", "cosh", "sinh", "factorial"})


def hazards(*trees: Node) -> tuple[bool, bool]:
    """Whether the formulas are delicate, and whether they have a corner.

    In delicate ones a difference could hide below the last bit of a float, as in 1e20 + 1. A corner
    is also a step or a narrow peak, as in |x - 5| and exp(-(x - 5)^2).
    """
    delicate = corner = False
    nodes = list(trees)
    for node in nodes:
        op, args = node.op, node.args
        if args:
            nodes += args
            if op in _PLAIN:
                continue
            if op == "pow":
                exponent = args[1]
                if args[0].op != "sym" and not symbols(exponent) and abs(evaluate(exponent, {})) > 4:
                    delicate = True
            elif op in _CORNERS or (op in ("sqrt", "exp") and has_squared_sum(args[0])):
                corner = True
            if op in _SATURATING and not symbols(args[0]):
                delicate = True
        elif op == "num" and len(node.text) > 2 and (len(node.text) > 7 or not 1e-4 <= node.value <= 1e5):
            delicate = True
    return delicate, corner


def has_squared_sum(node: Node) -> bool:
    """Such a factor can touch zero without changing sign."""
    if node.op == "pow":
        return node.args[0].op == "add"
    return node.op == "abs" or (node.op in ("mul", "div", "neg") and any(map(has_squared_sum, node.args)))
