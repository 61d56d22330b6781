"""How an answer is written, apart from its value. None means that we cannot tell."""

from collections.abc import Callable

from grader.maths.errors import MathsError
from grader.maths.tree import Node, is_number, size_of, symbols

# Past these, factorising could take long.
_MOST_NODES, _HIGHEST_DEGREE, _MOST_SYMBOLS = 60, 8, 5


def _unsigned(node: Node) -> Node:
    while node.op in ("neg", "unit", "degrees", "percent"):
        node = node.args[0]
    return node


def numeral(node: Node) -> str | None:
    """The digits of a plain number, or of one in standard form."""
    node = _unsigned(node)
    if node.op == "mul" and len(node.args) == 2:
        figure, scale = node.args
        if (scale.op == "pow" and is_number(scale.args[0], 10)) or scale.text in ("1000", "1000000"):
            node = _unsigned(figure)
    return node.text.partition("e")[0] if node.op == "num" else None


def precision(node: Node) -> float:
    """The share by which a typed number may have been rounded. Arithmetic counts as four figures."""
    digits = numeral(node) or ""
    figures = digits.replace(".", "").lstrip("0")
    if not figures or len(figures) > 12:
        return 0.0005
    # A round number such as 200 or 0.5 is seldom a coarse one.
    figures = (figures if "." in digits else figures.rstrip("0")).ljust(
        3 - (len(figures) == 2 and "." in digits), "0"
    )
    return 0.5 / int(figures)


def has_figures(node: Node, count: int) -> bool:
    """The zeros that end a whole number may or may not be significant."""
    digits = numeral(node)
    if digits is None:
        return False
    most = len(digits.replace(".", "").lstrip("0"))
    return not most or (most if "." in digits else len(digits.strip("0"))) <= count <= most


def has_decimals(node: Node, count: int) -> bool:
    digits = numeral(node)
    return digits is not None and len(digits.partition(".")[2]) == count


def _factors(node: Node) -> list[Node]:
    if node.op in ("mul", "div", "neg"):
        return [factor for arg in node.args for factor in _factors(arg)]
    return _factors(node.args[0]) if node.op == "pow" else [node]


def _degree(node: Node) -> float:
    if not node.args:
        return 1 if node.op == "sym" else 0.01
    if node.op == "pow":
        exponent = node.args[1]
        return _degree(node.args[0]) * (
            max(1, exponent.value) if exponent.op == "num" else _HIGHEST_DEGREE + 1
        )
    degrees = [_degree(arg) for arg in node.args]
    return sum(degrees) if node.op in ("mul", "div") else max(degrees)


def is_factorised(node: Node) -> bool | None:
    from grader.maths.symbolic import is_irreducible  # SymPy is slow to import

    sums = [factor for factor in _factors(node) if factor.op == "add"]
    if size_of(*sums) > _MOST_NODES or any(
        _degree(p) > _HIGHEST_DEGREE or len(symbols(p)) > _MOST_SYMBOLS for p in sums
    ):
        return None
    try:
        return all(map(is_irreducible, sums))
    except MathsError:
        return None


def is_expanded(node: Node) -> bool:
    def has_bracket(term: Node) -> bool:
        if term.op == "pow":
            return term.args[1].op == "num" and term.args[1].value % 1 == 0 and has_bracket(term.args[0])
        if term.op in ("mul", "neg", "div"):
            return any(map(has_bracket, term.args[:1] if term.op == "div" else term.args))
        return term.op == "add" and bool(symbols(term))

    return not any(map(has_bracket, node.args if node.op == "add" else [node]))


def is_single_fraction(node: Node) -> bool:
    def has_fraction(part: Node) -> bool:
        if part.op == "pow":
            return part.args[1].op == "neg" or has_fraction(part.args[0])
        return part.op == "div" or (part.op in ("add", "mul", "neg") and any(map(has_fraction, part.args)))

    node = _unsigned(node)
    return not any(map(has_fraction, node.args if node.op == "div" else [node]))


FORMS: dict[str, Callable[[Node], bool | None]] = {
    "factorised": is_factorised,
    "expanded": is_expanded,
    "single-fraction": is_single_fraction,
    "evaluated": lambda node: numeral(node) is not None,
}
