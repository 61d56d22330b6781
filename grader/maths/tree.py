"""The one immutable tree that every answer and solver step is read into."""

from collections.abc import Callable, Container, Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from functools import lru_cache
from typing import Final

import numpy as np


# `Final`, as a frozen class is several times slower to build and a named tuple slower to read.
@dataclass(slots=True, order=True, unsafe_hash=True)
class Node:
    """An operator and its arguments.

    Leaves are `num` (`text` is the exact decimal, empty once computed), `const` (pi, e, inf), `i` (or j),
    `sym` and `text`. `add` and `mul` take any number of arguments, and a difference is a sum with
    a `neg`. `unit` applies the unit in `text` to its argument. `integrate`, `root` and `limit`
    bind the symbol in `text` within their first argument. Any other operator is a function's name,
    a comparison, `and`, `or`, `vector`, `set`, `list`, `plus-minus` or `minus-plus`.
    """

    op: Final[str]
    args: Final[tuple["Node", ...]] = ()
    text: Final[str] = ""
    value: Final[float] = 0.0
    _symbols: dict[str, None] | None = field(default=None, compare=False, repr=False)

    def with_args(self, args: Iterable["Node"]) -> "Node":
        return Node(self.op, tuple(args), self.text, self.value)

    def with_arg(self, place: int, *new: "Node") -> "Node":
        """With one argument replaced, or else left out."""
        return self.with_args((*self.args[:place], *new, *self.args[place + 1 :]))


COMPARISONS = frozenset({"=", "!=", "<", "<=", ">", ">="})
RELATIONS = COMPARISONS | {"and", "or"}
BINDERS = frozenset({"integrate", "root", "limit"})


@lru_cache(maxsize=4096)
def number(text: str) -> Node:
    # NumPy's floats give inf and nan where Python's would raise.
    return Node("num", (), text, np.float64(text))


def computed(value: float) -> Node:
    return Node("num", (), "", value if type(value) is np.float64 else np.float64(value))


@lru_cache(maxsize=4096)
def symbol(name: str) -> Node:
    return Node("sym", (), name)


def call(op: str, *args: Node) -> Node:
    return Node(op, args)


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
    kept = []
    for factor in factors:
        if factor.op == "num" and factor.value == 0:
            return ZERO
        if factor.op != "num" or factor.value != 1:
            kept.append(factor)
    return Node("mul", tuple(kept)) if len(kept) > 1 else kept[0] if kept else ONE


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


def contains(tree: Node, ops: Container[str]) -> bool:
    """Whether any node has one of these operators."""
    nodes = [tree]
    for node in nodes:
        if node.op in ops:
            return True
        nodes += node.args
    return False


def size_of(*trees: Node) -> int:
    """How many nodes they have."""
    nodes = list(trees)
    for node in nodes:
        nodes += node.args
    return len(nodes)


def is_numerical(tree: Node) -> bool:
    """Whether it holds an integral, a root or a limit, which makes it slow to compute at many points."""
    return contains(tree, BINDERS)


def is_elementary(tree: Node) -> bool:
    """Whether it holds none of those, and no `if`."""
    return not contains(tree, BINDERS | {"if"})


def symbols(node: Node) -> dict[str, None]:
    """The free symbols, as an ordered set. It is shared, so it must not be changed."""
    found = node._symbols
    if found is None:
        found = {}
        _collect(node, found)
        node._symbols = found
    return found


def mentions(node: Node, name: str) -> bool:
    if node._symbols is not None:
        return name in node._symbols
    if not node.args:
        return node.text == name and node.op == "sym"
    for arg in node.args[1:] if node.text == name and node.op in BINDERS else node.args:
        if mentions(arg, name) if arg.args else arg.text == name and arg.op == "sym":
            return True
    return False


def _collect(node: Node, found: dict[str, None]) -> None:
    args = node.args
    if node.op == "sym":
        found[node.text] = None
    elif node.text and node.op in BINDERS:
        found.update((name, None) for name in symbols(args[0]) if name != node.text)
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
    op, args, text = node.op, node.args, node.text
    if op == "sym":
        return values.get(text, node)
    if not args:
        return node
    if text in values and op in BINDERS:
        inner = substitute(args[0], {name: tree for name, tree in values.items() if name != text})
        return Node(op, (inner, *(substitute(arg, values) for arg in args[1:])), text)
    return Node(op, tuple([substitute(arg, values) for arg in args]), text)
