"""What formulas and figures share: signs, direction words, vectors, sets and the rubric's requirements."""

from grader.bank.model import Item
from grader.marking.kinds.base import Kind
from grader.marking.offers import DoubtError, Value
from grader.maths.calculus import derivative
from grader.maths.equality import any_of, is_relation, members, same_parts, same_set, same_tree
from grader.maths.errors import MathsError
from grader.maths.forms import FORMS, has_decimals, has_figures
from grader.maths.reading import Reading
from grader.maths.tree import ZERO, Node, call, computed, is_number
from grader.maths.values import Tolerance, same_figure
from grader.maths.vectors import as_vector, components, spread
from grader.maths.wrappers import DIRECTIONS


class Valued(Kind):
    def guesses(self, item: Item, reading: Reading) -> list[Reading]:
        if is_relation(reading.tree):
            raise MathsError("this asks for a value, not a condition")
        if (
            item.kind == "set"
            or reading.tree.op == "num"
            or (reading.tree.op == "unit" and not reading.tree.args[0].args)
        ):
            return [reading]
        found = members(as_vector(reading.tree, 0) if item.kind == "vector" else reading.tree)
        return [reading._replace(tree=tree) for tree in found]

    def matches(self, item: Item, target: Value, offered: Value, tolerance: Tolerance) -> bool | None:
        space = target.space
        if item.kind == "set":
            return same_set(members(target.tree), members(offered.tree), space, tolerance)
        if target.shape != offered.shape:
            return False
        if item.spec.up_to_constant:
            slopes = (derivative(value.tree, item.spec.up_to_constant) for value in (target, offered))
            target, offered = (Value(slope, space) for slope in slopes)
        if item.unit and item.unit.offset and target.tree.op == "num":
            # 1% of 20 °C is not 1% of 293 K.
            share = tolerance.relative * abs(target.tree.value - item.unit.offset)
            tolerance = Tolerance(1e-12, tolerance.absolute + share)
        if not item.modulo and not item.spec.either_sign:
            if item.numeric and target.tree.op == offered.tree.op == "num":
                return same_figure(target.tree.value, offered.tree.value, tolerance)
            return same_parts(target.parts, offered.parts, tolerance)
        trees = [offered.tree, spread(call("neg", offered.tree))][: 1 + item.spec.either_sign]
        if item.modulo and not target.shape:
            if target.tree.op == "num" and abs(target.tree.value) > item.modulo:
                target = Value(computed(target.tree.value % item.modulo), space)
            trees = [_nearest_turn(tree, target.tree, item.modulo) for tree in trees]
        return any_of(same_tree(target.tree, tree, space, tolerance) for tree in trees)

    def size(self, item: Item, value: Value) -> list[float] | None:
        return None if item.modulo or item.spec.up_to_constant or not value.has_size else value.probe


def _nearest_turn(angle: Node, target: Node, period: float) -> Node:
    turns = call("round", call("div", call("add", target, call("neg", angle)), computed(period)))
    return call("add", angle, call("mul", turns, computed(period)))


def shaped(item: Item, key: Node, tree: Node) -> Node:
    """A tree in the shape that the item wants, where brackets were only a matter of style."""
    if item.kind == "set":
        return Node("set", tree.args if tree.op == "vector" else tuple(members(tree)))
    if item.kind != "vector":
        return tree
    if is_number(tree, 0):
        return Node("vector", (ZERO,) * len(key.args))
    tree = as_vector(tree, len(key.args))
    in_the_plane = tree.op == "vector" and (len(key.args), len(tree.args)) == (2, 3)
    return Node("vector", tree.args[:2]) if in_the_plane and _is_plainly_zero(tree.args[2]) else tree


def _is_plainly_zero(node: Node) -> bool:
    return is_number(node, 0) or (node.op == "mul" and any(map(_is_plainly_zero, node.args)))


def directed(item: Item, word: str, tree: Node) -> list[tuple[Node, str]]:
    """What a trailing word makes of a value: each meaning, with any doubt about it."""
    if word in item.words:
        factor = item.words[word]
        if factor.op == tree.op == "vector":
            return [(tree, "")]
        meant = spread(call("mul", factor, tree)) if tree.op != "set" else tree
        # In `-w clockwise` the word may only repeat the sign.
        repeated = tree.op == "neg" or (tree.op in ("div", "mul") and tree.args[0].op == "neg")
        return [(meant, ""), *[(tree, f"It has both a minus sign and `{word}`.")] * repeated]
    if word in DIRECTIONS and not item.spec.either_sign:
        raise DoubtError(f"The question does not say which sign `{word}` has.")
    return [(tree, "")]


def unmet_requirements(item: Item, written: Node) -> tuple[str, ...]:
    """The faults of how a value is written."""
    require = item.rubric.require
    if require is None:
        return ()
    parts = list(written.args) if written.op == "set" else components(written)
    faults = []
    if (figures := require.significant_figures) and not all(has_figures(part, figures) for part in parts):
        faults.append("significant-figures")
    if (places := require.decimal_places) is not None and not all(
        has_decimals(part, places) for part in parts
    ):
        faults.append("decimal-places")
    if require.form:
        verdicts = [FORMS[require.form](part) for part in parts]
        if None in verdicts:
            raise DoubtError(f"We cannot tell whether this is {require.form}.")
        faults += ["form"] * (not all(verdicts))
    return tuple(faults)
