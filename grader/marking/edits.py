"""The one-edit changes of a solver step: the slips that anyone might make in it."""

from collections.abc import Callable, Iterator, Mapping
from itertools import combinations, permutations
from typing import NamedTuple

from grader.bank.operations import SOLVER_FUNCTIONS, variable_places
from grader.maths.functions import TRIGONOMETRIC
from grader.maths.printing import plain
from grader.maths.tree import (
    ONE,
    PI,
    TWO,
    Node,
    add,
    call,
    contains,
    div,
    mul,
    neg,
    number,
    power,
    substitute,
    symbol,
    symbols,
    walk,
)
from grader.maths.units import Dimensions


class Edit(NamedTuple):
    """`what` completes "This looks like …". Of two edits that fit, the lower `rank` is named."""

    tag: str
    what: str
    formula: Node
    rank: int
    # Whether it changes part of the formula, rather than scaling the whole.
    inner: bool = False


_DEGREES_PER_RADIAN = div(number("180"), PI)
_RPM_PER_RADIAN = div(number("30"), PI)
_TWO_PI = mul(TWO, PI)
_OTHER_FUNCTIONS = {
    "sin": ("cos", "tan"),
    "cos": ("sin",),
    "tan": ("sin", "cos", "cot"),
    "asin": ("acos",),
    "acos": ("asin",),
}
_OPPOSITES = {"<": ">", "<=": ">=", ">": "<", ">=": "<="}


def rescalings(name: str, *, last: bool, angle: bool, rate: bool, rpm: bool) -> Iterator[Edit]:
    """Changes to a step's whole value. The `last` step gets more of them, since they cost nothing to find."""
    usual = symbol(name)

    def both(tag: str, what: str, factor: Node, rank: int) -> Iterator[Edit]:
        yield Edit(tag, what, mul(factor, usual), rank)
        yield Edit(tag, what, div(usual, factor), rank)

    yield Edit("sign", "a wrong sign", neg(usual), 0)
    yield from both("factor", "a factor of 2", TWO, 0)
    yield from both("factor", "a factor of pi", PI, 1)
    for exponent in range(1, 13) if last else (1, 3):
        yield from both(
            "power-of-ten",
            f"a factor of `10^{exponent}`" if exponent > 1 else "a factor of 10",
            number(f"1e{exponent}"),
            0,
        )
    yield Edit("reciprocal", "a quantity upside down", div(ONE, usual), 1, inner=True)
    if angle:
        yield from both("angle-unit", "degrees mixed up with radians", _DEGREES_PER_RADIAN, 1)
    if rpm:
        yield from both("angle-unit", "rpm mixed up with rad/s", _RPM_PER_RADIAN, 1)
    if rate:
        yield from both("angle-unit", "turns or cycles mixed up with radians", _TWO_PI, 2)
    elif last:
        yield from both("factor", "a factor of 2 pi", _TWO_PI, 2)


def rewordings(
    formula: Node, dimensions: Mapping[str, Dimensions | None], *, in_symbols: bool
) -> Iterator[Edit]:
    """Changes within a formula. A formula `in_symbols` cannot match by chance, so it gets more of them."""
    for node, rebuild in _places(formula, lambda new: new):
        for edit in _changes(node, in_symbols):
            yield edit._replace(formula=rebuild(edit.formula), inner=True)
    bound = {node.args[place].text for node in walk(formula) for place in variable_places(node)}
    used = [name for name in symbols(formula) if name not in bound]
    for one, other in combinations(used, 2):
        if in_symbols or dimensions.get(one) == dimensions.get(other):
            swapped = substitute(formula, {one: symbol(other), other: symbol(one)})
            yield Edit("swapped-symbols", f"`{one}` and `{other}` swapped", swapped, 3)
    for one, other in permutations(dimensions, 2) if in_symbols else ():
        if one in used and other not in bound and dimensions[one] == dimensions[other]:
            yield Edit(
                "swapped-symbols",
                f"`{other}` in place of `{one}`",
                substitute(formula, {one: symbol(other)}),
                4,
            )


def _places(node: Node, rebuild: Callable[[Node], Node]) -> Iterator[tuple[Node, Callable[[Node], Node]]]:
    """Each node, with a function that gives the whole formula with another node in its place."""
    yield node, rebuild
    for place, arg in enumerate(node.args):
        if place not in variable_places(node) and not (node.op == "pow" and place == 1 and not symbols(arg)):
            yield from _places(arg, lambda new, place=place: rebuild(node.with_arg(place, new)))  # type: ignore[misc]


def _changes(node: Node, in_symbols: bool) -> Iterator[Edit]:
    op, args = node.op, node.args
    if op in ("add", "vector", "="):
        yield from _changes_of_terms(node, in_symbols)
    elif op == "div":
        yield Edit("reciprocal", "a fraction upside down", call("div", *args[::-1]), 2)
        yield Edit("reciprocal", "multiplying in place of dividing", call("mul", *args), 3)
    elif op == "pow" and not symbols(args[1]):
        what = f"a wrong power of `{plain(args[0])}`" if not args[0].args else "a wrong power"
        others = [add(args[1], neg(ONE)), add(args[1], ONE), neg(args[1]), ONE, div(ONE, args[1])]
        for exponent in others if in_symbols or args[1].op != "num" else others[:2]:
            yield Edit("exponent", what, power(args[0], exponent), 2)
    elif op in ("sqrt", "cbrt"):
        yield Edit("exponent", "a root left out", args[0], 2)
        yield Edit("exponent", "a square in place of a root", power(args[0], TWO), 3)
    elif node == PI:
        yield Edit("factor", "a factor of pi left out", ONE, 1)
    elif op == "num" and in_symbols:
        yield from (Edit("factor", "a factor of 2", other, 3) for other in (mul(TWO, node), div(node, TWO)))
    elif op == "sym" and in_symbols:
        for raised in (power(node, TWO), ONE, div(ONE, node)):
            yield Edit("exponent", f"a wrong power of `{node.text}`", raised, 4)
    elif op == "neg":
        yield Edit("sign", "a minus sign left out", args[0], 2)
    elif op in _OPPOSITES:
        yield from _changes_of_terms(node, in_symbols)
        yield Edit("direction", "an inequality the wrong way round", call(_OPPOSITES[op], *args), 0)
    for other in _OTHER_FUNCTIONS.get(op, ()):
        yield Edit("trig-function", f"`{other}` in place of `{op}`", call(other, *args), 1)
    if op in TRIGONOMETRIC:
        yield Edit(
            "angle-unit", "an angle in degrees taken as radians", call(op, mul(*args, _DEGREES_PER_RADIAN)), 1
        )
        yield Edit(
            "angle-unit",
            "an angle in radians taken as degrees",
            call(op, div(args[0], _DEGREES_PER_RADIAN)),
            2,
        )


def _changes_of_terms(node: Node, in_symbols: bool) -> Iterator[Edit]:
    for place, term in enumerate(node.args):
        shown = plain(term.args[0] if term.op == "neg" else term)
        is_plain = len(shown) < 30 and not contains(term, SOLVER_FUNCTIONS)
        named = {"add": f"the term `{shown}`" if is_plain else "a term", "vector": "one component"}
        part = named.get(node.op, "one side")
        yield Edit("sign", f"a wrong sign on {part}", node.with_arg(place, neg(term)), 1)
        if node.op in ("add", "vector"):
            without = node.with_arg(place) if node.op == "add" else node.with_arg(place, number("0"))
            yield Edit("missing-term", f"{part} left out", without, 1)
        for scaled in (mul(TWO, term), div(term, TWO)) if in_symbols else ():
            yield Edit("factor", f"a factor of 2 on {part}", node.with_arg(place, scaled), 3)
