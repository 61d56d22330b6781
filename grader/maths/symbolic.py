"""Carries trees to SymPy and back, object by object: no text is ever handed to SymPy."""

import math
import warnings
from collections.abc import Mapping
from contextlib import suppress
from fractions import Fraction
from typing import Any

import sympy

from grader.maths.errors import MathsError
from grader.maths.tree import (
    BINDERS,
    IMAGINARY,
    INFINITY,
    PI,
    E,
    Node,
    call,
    div,
    mul,
    neg,
    number,
    rewrite,
    symbol,
    walk,
)

_RENAMED = {"ln": "log", "abs": "Abs", "ceil": "ceiling", "min": "Min", "max": "Max", "conj": "conjugate"}
_SPELT_OUT = {
    "add": sympy.Add,
    "mul": sympy.Mul,
    "neg": lambda x: -x,
    "div": lambda top, bottom: top / bottom,
    "log10": lambda x: sympy.log(x, 10),
    "log2": lambda x: sympy.log(x, 2),
    "degrees": lambda x: x * sympy.pi / 180,
    "percent": lambda x: x / 100,
}
_ALIKE = frozenset(
    {"sqrt", "cbrt", "exp", "sign", "floor", "re", "im", "arg", "atan2", "sec", "csc", "cot"}
    | {f"{a}{name}{h}" for a in ("", "a") for name in ("sin", "cos", "tan") for h in ("", "h")}
)
_CONSTANTS = {PI: sympy.pi, E: sympy.E, INFINITY: sympy.oo, IMAGINARY: sympy.I}
_LARGEST_POWER = 24


def to_sympy(node: Node, known: Mapping[str, Any]) -> Any:
    """`known` gives SymPy's symbol for a name. Integrals and limits are left unevaluated."""
    if node.op == "sym":
        return known[node.text] if node.text in known else sympy.Symbol(node.text)
    if node.op == "num":
        return _exact(node)
    if node.op in ("const", "i"):
        return _CONSTANTS.get(node, sympy.I)
    args = [to_sympy(arg, known) for arg in node.args]
    if node.op in BINDERS - {"root"}:
        bound = to_sympy(symbol(node.text), known)
        return (
            sympy.Limit(args[0], bound, args[1])
            if node.op == "limit"
            else sympy.Integral(args[0], (bound, *args[1:]))
        )
    if node.op == "pow":
        if args[1].is_number and args[1].is_comparable and abs(args[1]) > _LARGEST_POWER:
            raise MathsError(f"algebra is not done on a power above {_LARGEST_POWER}")
        return args[0] ** args[1]
    if node.op in _SPELT_OUT:
        return _SPELT_OUT[node.op](*args)
    if node.op in _ALIKE or node.op in _RENAMED:
        return getattr(sympy, _RENAMED.get(node.op, node.op))(*args)
    raise MathsError(f"`{node.op}` has no closed form")


def _exact(node: Node) -> Any:
    if not (node.value == 0 or 1e-100 < abs(node.value) < 1e100):
        raise MathsError("algebra is not done on a number this large or small")
    exact = Fraction(node.text) if node.text and node.value else Fraction(float(node.value))
    simple = exact.limit_denominator(1000)
    if node.text or abs(simple - exact) <= 1e-14 * abs(exact):
        return sympy.Rational(*(exact if node.text else simple).as_integer_ratio())
    # Folding has turned the likes of pi/2 and 1/sqrt(3) into floats.
    for half_powers in (0, 2, -2, 4, -4, 1, -1, 3, -3):
        square = Fraction(float(node.value) ** 2 / math.pi**half_powers)
        if abs((simple := square.limit_denominator(30_000)) - square) <= 2e-15 * square and simple < 1e5:
            root = sympy.sqrt(sympy.Rational(*simple.as_integer_ratio()))
            return (1 if node.value > 0 else -1) * root * sympy.pi ** sympy.Rational(half_powers, 2)
    return sympy.Float(float(node.value))


def from_sympy(value: Any) -> Node:
    for node, constant in _CONSTANTS.items():
        if value == constant:
            return node
    if value.is_Symbol:
        return symbol(value.name)
    if not value.is_Add and value.could_extract_minus_sign():
        return neg(from_sympy(-value))
    if value.is_Integer or value.is_Float:
        return number(str(value) if value.is_Integer else f"{float(value):.12g}")
    if value.is_Add:
        terms = sorted(value.as_ordered_terms(), key=lambda term: term.could_extract_minus_sign())
        return Node("add", tuple(map(from_sympy, terms)))
    top, bottom = sympy.fraction(value)
    if bottom != 1:
        return div(from_sympy(top), from_sympy(bottom))
    if value.is_Mul:
        return mul(*map(from_sympy, value.as_ordered_factors()))
    args = tuple(map(from_sympy, value.args))
    if value.is_Pow:
        return call("sqrt", args[0]) if value.exp == sympy.S.Half else Node("pow", args)
    name = type(value).__name__
    op = name if name in _ALIKE else next((ours for ours, theirs in _RENAMED.items() if theirs == name), None)
    if op is None:
        raise MathsError(f"SymPy's `{name}` has no plain form")
    return Node(op, args)


def tidy_forms(node: Node, signs: Mapping[str, str]) -> list[Node]:
    """Short ways to write a tree. Where it holds a root, each solution gives one: check them by value."""
    known = {name: sympy.Symbol(name, **{sign: True}) for name, sign in signs.items()}
    forms = []
    # SymPy says that it cannot do something in many different ways.
    with suppress(Exception), warnings.catch_warnings(action="ignore"):
        for value in _with_roots_solved(node, known):
            done = value.doit()
            for tidy in (sympy.factor, sympy.factor_terms):
                with suppress(MathsError):
                    forms.append(from_sympy(tidy(done)))
    return forms


def _with_roots_solved(node: Node, known: Mapping[str, Any]) -> list[Any]:
    root = next((inner for inner in reversed(list(walk(node))) if inner.op == "root"), None)
    if root is None:
        return [to_sympy(node, known)]
    unknown = sympy.Dummy(real=True)
    gap = to_sympy(root.args[0], {**known, root.text: unknown}).doit()
    name = f"root {len(known)}"
    rest = rewrite(node, lambda inner: symbol(name) if inner == root else inner)
    solutions = sympy.solve(sympy.together(gap).as_numer_denom()[0], unknown, check=False, simplify=False)
    return [value for solution in solutions for value in _with_roots_solved(rest, {**known, name: solution})]


def is_irreducible(node: Node) -> bool:
    """Whether a sum has no common factor and no factors over the rationals."""
    value = sympy.expand(to_sympy(node, {}))
    if value.is_number:
        return True
    try:
        content, factors = sympy.factor_list(sympy.together(value).as_numer_denom()[0])
    except sympy.PolynomialError:
        return True
    return bool(abs(content) == 1 and sum(count for _, count in factors) <= 1)
