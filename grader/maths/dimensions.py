"""The dimensions of a tree, and the split of an answer into its figure and its unit."""

from collections.abc import Callable

from grader.maths.errors import MathsError
from grader.maths.evaluate import evaluate
from grader.maths.functions import FUNCTIONS
from grader.maths.tree import COMPARISONS, Node, computed, contains, is_number, rewrite, symbols, walk
from grader.maths.units import (
    DIMENSIONLESS,
    Dimensions,
    Unit,
    combine,
    readable,
    same_dimensions,
    si_unit,
    unit_named,
)

# None stands for any dimensions: those of a zero, or of a symbol with no stated unit.
Lookup = Callable[[Node], Dimensions | None]

_ALIKE = frozenset({"add", "neg", "plus-minus", "minus-plus", "vector", "set", "list", "abs", "min", "max"})
_ALIKE |= {"mod", "re", "im", "conj"}
_FAMILIAR = ("N", "Pa", "W", "N m", "N m^-1", "Pa s", "Pa m^-1", "N s", "N m s", "V", "Ω", "F", "H", "C")
_ROOTS = {"sqrt": 1 / 2, "cbrt": 1 / 3}
_ORDINARY = _ALIKE | COMPARISONS | {*FUNCTIONS, "mul", "div", "pow", "unit", "and", "or"}


class DimensionError(MathsError):
    """Quantities of different dimensions are added, compared, or given to a function."""


def describe(dimensions: Dimensions) -> str:
    named = (text for text in _FAMILIAR if unit_named(text).dimensions == dimensions)
    return f"`{readable(next(named, si_unit(dimensions).text))}`" if any(dimensions) else "a pure number"


def dimensions_of(node: Node, lookup: Lookup, special: Lookup | None = None) -> Dimensions | None:
    """`lookup` knows the symbols, and `special` any operator that an answer cannot hold."""
    op = node.op
    if op == "sym":
        return lookup(node)
    if not node.args:
        return None if is_number(node, 0) or node.text == "inf" or op == "text" else DIMENSIONLESS
    if special and op not in _ORDINARY:
        return special(node)
    parts = [dimensions_of(arg, lookup, special) for arg in node.args]
    if op in _ALIKE:
        return alike(parts)
    if op in COMPARISONS or op in ("atan2", "sign", "arg", "and", "or"):
        alike(parts)
        return DIMENSIONLESS
    if op in ("mul", "div", "unit"):
        if op == "unit":
            parts = [parts[0] or DIMENSIONLESS, unit_named(node.text).dimensions]
        total: Dimensions | None = DIMENSIONLESS
        for place, part in enumerate(parts):
            total = total and part and combine(total, part, -1 if op == "div" and place else 1)
        return total
    if op in _ROOTS or (op == "pow" and any(parts[0] or (1,))):
        if op == "pow" and symbols(node.args[1]):
            return None
        exponent = _ROOTS.get(op) or float(evaluate(node.args[1], {}).real)
        return parts[0] and combine(DIMENSIONLESS, parts[0], exponent)
    for part in parts:
        if part and any(part) and not op.startswith(("ln", "log")):
            raise DimensionError(f"`{'^' if op == 'pow' else op}` needs a pure number, not {describe(part)}")
    return DIMENSIONLESS


def alike(parts: list[Dimensions | None]) -> Dimensions | None:
    known = [part for part in parts if part is not None]
    for part in known[1:]:
        if not same_dimensions(part, known[0]):
            raise DimensionError(f"{describe(known[0])} and {describe(part)} do not go together")
    return known[0] if known else None


def in_si(node: Node) -> Node:
    """One node, with its unit turned into a factor."""
    if node.op != "unit":
        return node
    return Node("mul", (node.args[0], computed(unit_named(node.text).factor)))


def split_unit(tree: Node) -> tuple[Node, Unit | None]:
    """The figure and the unit that it is in. Arithmetic on several units is worked out in SI."""
    if not tree.args:
        return tree, None
    if tree.op == "unit" and not tree.args[0].args:
        return tree.args[0], unit_named(tree.text)
    marked = [node for node in walk(tree) if node.op == "unit"]
    if not marked:
        return (_without(tree, "degrees"), unit_named("deg")) if _each_is(tree, "degrees") else (tree, None)
    texts = {node.text for node in marked}
    if len(texts) == 1 and (_each_is(tree, "unit") or (len(marked) == 1 and _ends_with_unit(tree))):
        return _without(tree, "unit"), unit_named(*texts)
    if any(unit_named(text).offset for text in texts):
        raise MathsError("give one temperature, with its unit at the end")
    found = dimensions_of(tree, lambda _: None) or DIMENSIONLESS
    unit = si_unit(found)
    if any(unit_named(text).radians or unit_named(text).turns for text in texts):
        unit = unit._replace(radians=1)
    return rewrite(tree, in_si), unit


def _each_is(node: Node, op: str) -> bool:
    """Whether every term or component has the mark, once and outermost."""
    if node.op == op:
        return not contains(node.args[0], {op})
    if node.op in _ALIKE - {"min", "max", "mod"} or node.op in ("or", "and"):
        marked = [_each_is(arg, op) for arg in node.args if not is_number(arg, 0)]
        return bool(marked) and all(marked)
    return False


def _ends_with_unit(node: Node) -> bool:
    """As in `3 + 4 m` or `3, 4 m`, where the unit is meant for the whole."""
    if node.op in ("add", "neg", "list", "or", "plus-minus"):
        return _ends_with_unit(node.args[-1])
    return node.op == "unit"


def _without(tree: Node, op: str) -> Node:
    return rewrite(tree, lambda node: node.args[0] if node.op == op else node)
