"""Exact derivatives, and exact integrals of polynomials."""

from grader.maths.errors import MathsError
from grader.maths.polynomials import as_fraction, over
from grader.maths.tree import (
    BINDERS,
    ONE,
    TWO,
    ZERO,
    Node,
    add,
    call,
    div,
    mul,
    neg,
    number,
    power,
    sub,
    substitute,
    symbols,
)

_HIGHEST_DEGREE = 6
_MOST_FACTORS = 8


def polynomial_integral(node: Node, name: str, low: Node, high: Node) -> Node | None:
    fraction = as_fraction(node, name, _HIGHEST_DEGREE)
    if fraction is None or len(fraction[1]) > 1:
        return None
    terms = []
    for degree, coefficient in enumerate(fraction[0], 1):
        n = number(str(degree))
        terms.append(mul(coefficient, div(sub(power(high, n), power(low, n)), n)))
    return over(add(*terms), fraction[1][0])


def derivative(node: Node, name: str) -> Node:
    if name not in symbols(node):
        return ZERO
    if node.op == "sym":
        return ONE
    if node.op in BINDERS:
        return _bound_derivative(node, name)
    if node.op == "if":
        return call("if", node.args[0], *(derivative(arg, name) for arg in node.args[1:]))
    if node.op == "mul" and len(node.args) > _MOST_FACTORS:
        # By halves, as a term for each factor would make the derivative as long as their number squared.
        middle = len(node.args) // 2
        return derivative(
            call("mul", call("mul", *node.args[:middle]), call("mul", *node.args[middle:])), name
        )
    args, slopes = node.args, [derivative(arg, name) for arg in node.args]
    match node.op:
        case "add":
            return add(*slopes)
        case "neg" | "degrees" | "percent" | "re" | "im" | "conj" | "vector":
            return call(node.op, *slopes)
        case "mul":
            return add(*(mul(*args[:n], slope, *args[n + 1 :]) for n, slope in enumerate(slopes)))
        case "div":
            return sub(over(slopes[0], args[1]), over(mul(args[0], slopes[1]), power(args[1], TWO)))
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
    return add(node.with_args((inner, *ends)), high, neg(low))
