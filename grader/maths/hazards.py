"""Signs in a formula that agreement at the usual points, in floating point, may not be enough."""

from grader.maths.evaluate import evaluate
from grader.maths.tree import Node, symbols

_CORNERS = frozenset({"abs", "sign", "floor", "ceil", "round", "min", "max", "mod"})
_SATURATING = frozenset({"exp", "tanh", "cosh", "sinh", "factorial"})


def is_delicate(*trees: Node) -> bool:
    """Whether a difference could hide below the last bit of a float, as in 1e20 + 1."""
    nodes = list(trees)
    for op, args, text, value in nodes:
        if args:
            nodes += args
            if op == "pow":
                if args[0].op != "sym" and not symbols(args[1]) and abs(evaluate(args[1], {})) > 4:
                    return True
            elif op in _SATURATING and not symbols(args[0]):
                return True
        elif op == "num" and len(text) > 2 and (len(text) > 7 or not 1e-4 <= value <= 1e5):
            return True
    return False


def has_corner(*trees: Node) -> bool:
    """Whether a formula may have a corner, a step or a narrow peak, as |x - 5| and exp(-(x - 5)^2) do."""
    nodes = list(trees)
    for op, args, _, _ in nodes:
        if args:
            nodes += args
            if op in _CORNERS or (op in ("sqrt", "exp") and has_squared_sum(args[0])):
                return True
    return False


def has_squared_sum(node: Node) -> bool:
    """Such a factor can touch zero without changing sign."""
    if node.op == "pow":
        return node.args[0].op == "add"
    return node.op == "abs" or (node.op in ("mul", "div", "neg") and any(map(has_squared_sum, node.args)))
