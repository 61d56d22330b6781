"""The one immutable tree that every answer and solver step is read into."""

from collections.abc import Callable, Iterator, Mapping
from functools import lru_cache
from typing import NamedTuple

import numpy as np


class Node(NamedTuple):
    """An operator and its arguments.

    Leaves are `num` (`text` is the exact decimal, empty once computed), `const` (pi, e, inf), `i` (or j),
    `sym` and `text`. `add` and `mul` take any number of arguments, and a difference is a sum with
    a `neg`. `unit` applies the unit in `text` to its argument. `integrate`, `root` and `limit`
    bind the symbol in `text` within their first argument. Any other operator is a function's name,
    a comparison, `and`, `or`, `vector`, `set`, `list`, `plus-minus` or `minus-plus`.
    """

    op: str
    args: tuple["Node", ...] = ()
    text: str = ""
    value: float = 0.0


COMPARISONS = frozenset({"=", "!=", "<", "<=", ">", ">="})
RELATIONS = COMPARISONS | {"and", "or"}
BINDERS = frozenset({"integrate", "root", "limit"})


@lru_cache(maxsize=4096)
def number(text: str) -> Node:
    # NumPy's floats give inf and nan where Python's would raise.
    return Node("num", (), text, np.float64(text))


def computed(value: float) -> Node:
    return tuple.__new__(Node, ("num", (), "", np.float64(value)))


@lru_cache(maxsize=4096)
def symbol(name: str) -> Node:
    return Node("sym", (), name)


def call(op: str, *args: Node) -> Node:
    # Twice as fast as the constructor, and trees are built by the million.
    return tuple.__new__(Node, (op, args, "", 0.0))


ZERO, ONE, TWO = number("0"), number("1"), number("2")
PI = Node("const", (), "pi", np.float64(np.pi))
E = Node("const", (), "e", np.float64(np.e))
INFINITY = Node("const", (), "inf", np.float64(np.inf))
IMAGINARY = Node("i")


def is_number(node: Node, value: float) -> bool:
    return node.op == "num" and node.value == value


def add(*terms: Node) -> Node:
    kept = tuple([term for term in terms if term.op != "num" or term.value != 0])
    return Node("add", kept) if len(kept) > 1 else kept[0] if kept else ZERO


def neg(node: Node) -> Node:
    if node.op == "neg":
        return node.args[0]
    return node if is_number(node, 0) else Node("neg", (node,))


def sub(left: Node, right: Node) -> Node:
    return add(left, neg(right))


def mul(*factors: Node) -> Node:
    kept = tuple([factor for factor in factors if factor.op != "num" or factor.value != 1])
    for factor in kept:
        if factor.op == "num" and factor.value == 0:
            return ZERO
    return Node("mul", kept) if len(kept) > 1 else kept[0] if kept else ONE


def div(top: Node, bottom: Node) -> Node:
    return top if is_number(bottom, 1) else Node("div", (top, bottom))


def power(base: Node, exponent: Node) -> Node:
    return base if is_number(exponent, 1) else Node("pow", (base, exponent))


def walk(node: Node) -> Iterator[Node]:
    """Every node, parents first and left to right."""
    stack = [node]
    while stack:
        node = stack.pop()
        yield node
        if node.args:
            stack += node.args[::-1]


def is_numerical(tree: Node) -> bool:
    """Whether it holds an integral, a root or a limit, which makes it slow to compute at many points."""
    return any(node.op in BINDERS for node in walk(tree))


def symbols(node: Node) -> dict[str, None]:
    """The free symbols, as an ordered set."""
    found: dict[str, None] = {}
    _collect(node, found)
    return found


def mentions(node: Node, name: str) -> bool:
    op, args, text, _ = node
    if not args:
        return text == name and op == "sym"
    for arg in args[1:] if text == name and op in BINDERS else args:  # noqa: SIM110, as `any` is slower here
        if mentions(arg, name):
            return True
    return False


def _collect(node: Node, found: dict[str, None]) -> None:
    op, args, text, _ = node
    if op == "sym":
        found[text] = None
    elif op in BINDERS and text:
        found.update((name, None) for name in symbols(args[0]) if name != text)
        args = args[1:]
    for arg in args:
        if arg.args:
            _collect(arg, found)
        elif arg.op == "sym":
            found[arg.text] = None


def rewrite(node: Node, change: Callable[[Node], Node]) -> Node:
    """Apply `change` to every node, children first."""
    if node.args:
        node = Node(node.op, tuple([rewrite(arg, change) for arg in node.args]), node.text, node.value)
    return change(node)


def substitute(node: Node, values: Mapping[str, Node]) -> Node:
    """Replace free symbols, all at once."""
    op, args, text, value = node
    if op == "sym":
        return values.get(text, node)
    if not args:
        return node
    if op in BINDERS and text in values:
        inner = substitute(args[0], {name: tree for name, tree in values.items() if name != text})
        return Node(op, (inner, *(substitute(arg, values) for arg in args[1:])), text)
    return Node(op, tuple([substitute(arg, values) for arg in args]), text, value)
