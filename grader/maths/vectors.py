"""Works arithmetic on vectors and matrices out into their components."""

from grader.maths.errors import MathsError
from grader.maths.tree import ONE, Node, computed, mul, rewrite

# A zero that nobody typed, so that `3i + 4j` can be a vector in the plane.
_ABSENT = computed(0)
_AXES = {name: Node("vector", tuple(ONE if name == other else _ABSENT for other in "ijk")) for name in "ijk"}


def into_components(tree: Node) -> Node:
    """A student's tree with every vector moved to the top, as in `2(a, b)` or `3i + 4j`."""

    def change(node: Node) -> Node:
        if node.op == "axis":
            return _AXES[node.text]
        vectors = [arg.op == "vector" for arg in node.args]
        if not any(vectors) or node.op in ("vector", "set", "list", "or"):
            return node
        scaled = (node.op == "mul" and sum(vectors) == 1) or (node.op == "div" and not vectors[1])
        if not (scaled or (node.op in ("add", "neg", "unit", "plus-minus", "minus-plus") and all(vectors))):
            raise MathsError("write the vector or matrix as its components")
        return Node("vector", tuple(map(_tidied, spread(node).args)))

    return rewrite(_with_unit_outside(tree), change)


def _with_unit_outside(tree: Node) -> Node:
    """The unit of `3i + 4j N` is meant for the whole."""
    if tree.op != "add" or tree.args[-1].op != "unit" or any(term.op == "unit" for term in tree.args[:-1]):
        return tree
    last = tree.args[-1]
    return last.with_args((Node("add", (*tree.args[:-1], *last.args)),))


def _tidied(node: Node) -> Node:
    if node.op == "add":
        kept = tuple(arg for arg in node.args if arg != _ABSENT)
        return Node("add", kept) if len(kept) > 1 else kept[0] if kept else _ABSENT
    if node.op == "mul" and _ABSENT not in node.args:
        return mul(*node.args)
    return _ABSENT if node.op != "vector" and _ABSENT in node.args else node


def as_vector(tree: Node, length: int) -> Node:
    """Where a vector of this length is wanted, `1, 2` is one, and an unused k is no component."""
    if tree.op == "list":
        return Node("vector", tree.args)
    if tree.op == "vector" and length == 2 and tree.args[2:] == (_ABSENT,):
        return Node("vector", tree.args[:2])
    return tree


def spread(node: Node) -> Node:
    """Apply an operator to each component of its vector arguments."""
    lengths = {len(arg.args) for arg in node.args if arg.op == "vector"}
    if not lengths:
        return node
    if len(lengths) > 1:
        raise MathsError("these vectors have different lengths")
    rows = (tuple(arg.args[n] if arg.op == "vector" else arg for arg in node.args) for n in range(*lengths))
    return Node("vector", tuple(spread(node.with_args(row)) for row in rows))


def shape(node: Node) -> tuple[object, ...]:
    return tuple(map(shape, node.args)) if node.op == "vector" else ()


def components(node: Node) -> list[Node]:
    return [part for arg in node.args for part in components(arg)] if node.op == "vector" else [node]
