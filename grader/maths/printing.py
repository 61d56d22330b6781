"""Writes a tree as plain text that reads back to the same value."""

from grader.maths.tree import BINDERS, COMPARISONS, Node
from grader.maths.units import readable

# How tightly each kind of node holds together.
_LIST, _OR, _AND, _RELATION, _SUM, _UNIT, _PRODUCT, _POWER, _ATOM = range(9)
_SIGNS = {"neg": "-", "plus-minus": "±", "minus-plus": "∓"}
SUPERSCRIPTS = str.maketrans("0123456789-", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻")
_POSTFIX = {"degrees": "°", "percent": "%"}


def plain(node: Node, figures: int = 17) -> str:
    """`figures` is how many significant figures a computed number shows."""
    return _Printer(figures).show(node, _LIST)


def figure(value: float, figures: int = 4) -> str:
    """A number with no needless zeros or signs, in full unless it is very large or small."""
    rounded = float(f"{value:.{figures}g}")
    if rounded.is_integer() and abs(rounded) < 1e6:
        return str(int(rounded))
    shortest = repr(rounded) if 1e-3 <= abs(rounded) < 1e6 else f"{rounded:.{figures - 1}e}"
    digits, _, exponent = shortest.partition("e")
    if not exponent:
        return digits
    return f"{digits.rstrip('0').rstrip('.') if '.' in digits else digits}e{int(exponent)}"


class _Printer:
    def __init__(self, figures: int) -> None:
        self.figures = figures

    def show(self, node: Node, needed: int) -> str:
        text, strength = self.written(node)
        return text if strength >= needed else f"({text})"

    def joined(self, separator: str, nodes: tuple[Node, ...], needed: int) -> str:
        return separator.join(self.show(node, needed) for node in nodes)

    def written(self, node: Node) -> tuple[str, int]:
        op, args, text, value = node.op, node.args, node.text, node.value
        if not args:
            if op == "num":
                return text or figure(value, self.figures), _ATOM if value >= 0 else _SUM
            return f'"{text}"' if op == "text" else text or "i", _ATOM
        if op == "add":
            terms = [self.show(arg, _SUM if arg.op != "add" else _UNIT) for arg in args]
            rest = (f" {term[0]} {term[1:]}" if term[0] in "-±∓" else f" + {term}" for term in terms[1:])
            return terms[0] + "".join(rest), _SUM
        if op in _SIGNS:
            return _SIGNS[op] + self.show(args[0], _PRODUCT), _SUM
        if op == "mul":
            return self.joined("*", args, _PRODUCT), _PRODUCT
        if op == "div":
            return f"{self.show(args[0], _PRODUCT)}/{self.show(args[1], _POWER)}", _PRODUCT
        if op == "pow":
            return self.joined("^", args, _ATOM), _POWER
        if op in _POSTFIX:
            return self.show(args[0], _ATOM) + _POSTFIX[op], _POWER
        if op == "unit":
            negative = args[0].op == "neg" or args[0].op == "num"
            return f"{self.show(args[0], _SUM if negative else _PRODUCT)} {readable(text)}", _UNIT
        if op in COMPARISONS:
            return self.joined(f" {op} ", args, _SUM), _RELATION
        if op in ("and", "or"):
            return self.joined(f" {op} ", args, _RELATION), _AND if op == "and" else _OR
        if op in BINDERS and text:
            args = (args[0], Node("sym", (), text), *args[1:])
        inside = self.joined(", ", args, _OR)
        if op == "list":
            return inside, _LIST
        return {"vector": f"[{inside}]", "set": f"{{{inside}}}"}.get(op, f"{op}({inside})"), _ATOM
