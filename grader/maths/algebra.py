"""The little exact algebra that marking needs, done on our own trees so that its cost is bounded."""

from collections.abc import Collection

from grader.maths.errors import MathsError
from grader.maths.tree import (
    BINDERS,
    COMPARISONS,
    ONE,
    TWO,
    ZERO,
    Node,
    add,
    call,
    div,
    is_number,
    mul,
    neg,
    number,
    power,
    sub,
    substitute,
    symbols,
)

# A polynomial's coefficients, lowest power first.
_Polynomial = list[Node]
_MOST_VISITS = 60


def residual(relation: Node) -> Node:
    """The left side less the right."""
    if relation.op not in COMPARISONS:
        raise MathsError("one equation should stand here")
    return Node("add", (relation.args[0], Node("neg", (relation.args[1],))))


def linear_parts(node: Node, name: str) -> tuple[Node, Node] | None:
    """The slope and intercept of the numerator of `node`, if that is a straight line in the symbol."""
    fraction = _as_fraction(node, name, [_MOST_VISITS])
    return (fraction[0][1], fraction[0][0]) if fraction and len(fraction[0]) == 2 else None


def solve_exactly(node: Node, name: str, positive: Collection[str]) -> Node | None:
    """Where `node` is zero, if rearranging can find the one place, given which symbols are positive."""
    if line := linear_parts(node, name):
        return div(neg(line[1]), line[0])
    value = ZERO
    while node.op != "sym":
        holders = [place for place, arg in enumerate(node.args) if name in symbols(arg)]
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


def _as_fraction(node: Node, name: str, visits: list[int]) -> tuple[_Polynomial, _Polynomial] | None:
    """A numerator and denominator that are each at most linear in the symbol."""
    if name not in symbols(node):
        return [node], [ONE]
    if node.op == "sym":
        return [ZERO, ONE], [ONE]
    visits[0] -= 1
    if node.op not in ("add", "mul", "div", "neg") or visits[0] < 0:
        return None
    varying = [arg for arg in node.args if name in symbols(arg)] if node.op in ("add", "mul") else node.args
    fixed = [arg for arg in node.args if arg not in varying]
    top, bottom = [add(*fixed) if node.op == "add" else mul(*fixed)], [ONE]
    for place, arg in enumerate(varying):
        part = _as_fraction(arg, name, visits)
        if part is None:
            return None
        above, below = part[::-1] if node.op == "div" and place else part
        if node.op != "add":
            top, bottom = _times(top, above), _times(bottom, below)
        elif len(below) == 1:
            top = _plus(top, _times([_over(term, below[0]) for term in above], bottom))
        elif below == bottom:
            top = _plus(top, above)
        else:
            top, bottom = _plus(_times(top, below), _times(above, bottom)), _times(bottom, below)
        if len(top) > 2 or len(bottom) > 2:
            return None
    return ([neg(term) for term in top] if node.op == "neg" else top), bottom


def _over(top: Node, bottom: Node) -> Node:
    return ZERO if is_number(top, 0) else div(top, bottom)


def _plus(left: _Polynomial, right: _Polynomial) -> _Polynomial:
    return [add(*left[n : n + 1], *right[n : n + 1]) for n in range(max(len(left), len(right)))]


def _times(left: _Polynomial, right: _Polynomial) -> _Polynomial:
    return [
        add(*(mul(a, b) for i, a in enumerate(left) for j, b in enumerate(right) if i + j == n))
        for n in range(len(left) + len(right) - 1)
    ]


def derivative(node: Node, name: str) -> Node:
    if name not in symbols(node):
        return ZERO
    if node.op == "sym":
        return ONE
    if node.op in BINDERS:
        return _bound_derivative(node, name)
    if node.op == "if":
        return call("if", node.args[0], *(derivative(arg, name) for arg in node.args[1:]))
    args, slopes = node.args, [derivative(arg, name) for arg in node.args]
    match node.op:
        case "add":
            return add(*slopes)
        case "neg" | "degrees" | "percent" | "re" | "im" | "conj" | "vector":
            return call(node.op, *slopes)
        case "mul":
            return add(*(mul(*args[:n], slope, *args[n + 1 :]) for n, slope in enumerate(slopes)))
        case "div":
            return sub(_over(slopes[0], args[1]), _over(mul(args[0], slopes[1]), power(args[1], TWO)))
        case "pow":
            by_base = mul(args[1], power(args[0], sub(args[1], ONE)), slopes[0])
            return add(by_base, mul(node, call("ln", args[0]), slopes[1]))
        case "min" | "max":
            chosen = slopes[0]
            for arg, slope in zip(args[1:], slopes[1:], strict=True):
                chosen = call("if", call("=", node, arg), slope, chosen)
            return chosen
    return mul(_slope_of(node), slopes[0])


def _slope_of(node: Node) -> Node:
    """A function's derivative with respect to its own argument."""
    x = node.args[0]
    squared = power(x, TWO)
    slopes = {
        "sqrt": div(ONE, mul(TWO, node)),
        "cbrt": div(node, mul(number("3"), x)),
        "exp": node,
        "ln": div(ONE, x),
        "log10": div(ONE, mul(x, call("ln", number("10")))),
        "log2": div(ONE, mul(x, call("ln", TWO))),
        "sin": call("cos", x),
        "cos": neg(call("sin", x)),
        "tan": power(call("sec", x), TWO),
        "sec": mul(node, call("tan", x)),
        "csc": neg(mul(node, call("cot", x))),
        "cot": neg(power(call("csc", x), TWO)),
        "asin": div(ONE, call("sqrt", sub(ONE, squared))),
        "acos": neg(div(ONE, call("sqrt", sub(ONE, squared)))),
        "atan": div(ONE, add(ONE, squared)),
        "sinh": call("cosh", x),
        "cosh": call("sinh", x),
        "tanh": power(call("sech", x), TWO),
        "abs": call("sign", x),
        **dict.fromkeys(("sign", "floor", "ceil", "round"), ZERO),
    }
    if node.op not in slopes:
        raise MathsError(f"we cannot differentiate `{node.op}`")
    return slopes[node.op]


def _bound_derivative(node: Node, name: str) -> Node:
    body, *ends = node.args
    inner = ZERO if name == node.text else derivative(body, name)
    if node.op == "root":
        return substitute(neg(div(inner, derivative(body, node.text))), {node.text: node})
    if node.op == "limit":
        raise MathsError("we cannot differentiate a limit")
    low, high = (mul(substitute(body, {node.text: end}), derivative(end, name)) for end in ends)
    return add(node._replace(args=(inner, *ends)), high, neg(low))
