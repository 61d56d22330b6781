"""Compares whole answers: scalars, vectors, matrices, sets and relations. None means that we cannot tell."""

from collections.abc import Iterable, Sequence

import numpy as np

from grader.maths.dimensions import split_unit
from grader.maths.errors import MathsError
from grader.maths.reading import Reading
from grader.maths.rounding import rounding_slack
from grader.maths.space import Space
from grader.maths.tree import INFINITY, RELATIONS, Node, computed, contains, rewrite, symbols
from grader.maths.units import NO_UNIT, Unit, conversion, same_dimensions
from grader.maths.values import IDENTICAL, Sampled, Tolerance, same_value
from grader.maths.vectors import components, shape

MOST_MEMBERS = 24
_SIGNS = ("plus-minus", "minus-plus")


def all_of(verdicts: Iterable[bool | None]) -> bool | None:
    return _folded(verdicts, deciding=False)


def any_of(verdicts: Iterable[bool | None]) -> bool | None:
    return _folded(verdicts, deciding=True)


def _folded(verdicts: Iterable[bool | None], *, deciding: bool) -> bool | None:
    result: bool | None = not deciding
    for verdict in verdicts:
        if verdict is None:
            result = None
        elif verdict == deciding:
            return deciding
    return result


def members(tree: Node) -> list[Node]:
    """The separate values that an answer offers: those of a set, a list, `a or b`, or `±a`."""
    if tree.op in ("set", "list", "or", "and") and not is_relation(tree):
        found = [member for arg in tree.args for member in members(arg)]
        if len(found) > MOST_MEMBERS:
            raise MathsError(f"an answer may not list more than {MOST_MEMBERS} values")
        return found
    if contains(tree, _SIGNS):
        return [_with_sign(tree, negated) for negated in _SIGNS[::-1]]
    return [tree]


def _with_sign(tree: Node, negated: str) -> Node:
    def choose(node: Node) -> Node:
        if node.op not in _SIGNS:
            return node
        return Node("neg", node.args) if node.op == negated else node.args[0]

    return rewrite(tree, choose)


def is_relation(tree: Node) -> bool:
    return tree.op in RELATIONS and (tree.op not in ("and", "or") or all(map(is_relation, tree.args)))


def as_relation(tree: Node) -> Node:
    """`x = ±2` as two equations, and `x > 0, x < 2` as one condition."""
    if tree.op == "list" and all(map(is_relation, tree.args)):
        one_unknown = len({arg.args[0] for arg in tree.args}) == 1 and all(arg.op == "=" for arg in tree.args)
        tree = Node("or" if one_unknown else "and", tree.args)
    if tree.op == "and":
        links = tuple(link for link in tree.args if not _holds_by_infinity(link)) or tree.args
        tree = links[0] if len(links) == 1 else Node("and", links)
    if tree.op == "=" and len(options := members(tree)) > 1:
        return Node("or", tuple(options))
    return tree


def _holds_by_infinity(link: Node) -> bool:
    """As the second half of `0 < x < inf` does."""
    if link.op not in ("<", "<=", ">", ">="):
        return False
    smaller, larger = link.args if link.op[0] == "<" else link.args[::-1]
    return larger == INFINITY or smaller == Node("neg", (INFINITY,))


def converted(tree: Node, source: Unit, target: Unit) -> Node:
    """A figure in one unit, as a figure in another."""
    scale, shift = conversion(source, target)
    if tree.op == "vector":
        return Node("vector", tuple(converted(arg, source, target) for arg in tree.args))
    tree = tree if scale == 1 else Node("mul", (tree, computed(scale)))
    return Node("add", (tree, computed(shift))) if shift else tree


def same_parts(ours: Sequence[Sampled], theirs: Sequence[Sampled], tolerance: Tolerance) -> bool | None:
    """For a vector, a tolerance is on the length of the error."""
    if len(ours) == 1:
        return same_value(ours[0], theirs[0], tolerance)
    size = np.sqrt(sum(abs(part.values) ** 2 for part in ours))
    error = np.sqrt(sum(abs(a.values - b.values) ** 2 for a, b in zip(ours, theirs, strict=True)))
    allowed = size * tolerance.relative * (1 + 1e-12) + tolerance.absolute
    if tolerance.relative > 1e-6 or tolerance.absolute:
        if tolerance.rounding and not np.all(error <= allowed):
            slacks = (rounding_slack(part.tree, part.space.points, tolerance.rounding) for part in theirs)
            allowed = np.fmax(allowed, np.sqrt(sum(slack**2 for slack in slacks)))
        if np.all(error <= allowed) and np.all(np.isfinite(size)):
            return True
        tolerance = IDENTICAL
    return all_of(same_value(a, b, tolerance) for a, b in zip(ours, theirs, strict=True))


def same_tree(reference: Node, answer: Node, space: Space, tolerance: Tolerance) -> bool | None:
    """Two scalars, vectors or matrices."""
    if reference.op != "vector" and answer.op != "vector":
        return same_value(Sampled(reference, space), Sampled(answer, space), tolerance)
    if shape(reference) != shape(answer):
        return False
    ours, theirs = ([Sampled(part, space) for part in components(tree)] for tree in (reference, answer))
    return same_parts(ours, theirs, tolerance)


def same_set(ours: Sequence[Node], theirs: Sequence[Node], space: Space, tolerance: Tolerance) -> bool | None:
    if len(theirs) > 2 * len(ours):
        return False
    found = [[same_tree(a, b, space, tolerance) for b in theirs] for a in ours]
    return all_of(any_of(row) for row in (*found, *zip(*found, strict=True)))


def chain_holds(reading: Reading, space: Space) -> bool:
    """Whether `3/4 = 0.75` says one thing, allowing for rounding and for units left until the end."""
    return all(_restates(earlier, reading.tree, space) for earlier in reading.earlier)


def _restates(earlier: Node, last: Node, space: Space) -> bool:
    if not (symbols(earlier) | symbols(last)).keys() <= space.points.keys():
        return False
    try:
        (before, its_unit), (after, unit) = split_unit(earlier), split_unit(last)
        forms = [after] if its_unit is None or unit is None else []
        if unit and same_dimensions(unit.dimensions, (its_unit or unit).dimensions):
            forms.append(converted(after, unit, its_unit or NO_UNIT._replace(radians=1)))
        if its_unit and not unit:
            forms.append(converted(after, NO_UNIT._replace(radians=1), its_unit))
        return any(same_set(members(before), members(form), space, Tolerance(0.05)) for form in forms)
    except MathsError:
        return False
