"""Rewrites a solver's formula as a student might leave it: multiplied out, cancelled and collected.

SymPy would do it better, but it takes too long for each script and its forms change between releases.
Everything is taken to be positive, so the caller must check the result.
"""

import math
from collections import Counter
from fractions import Fraction
from functools import lru_cache, reduce

from grader.maths.tree import (
    ONE,
    PI,
    Node,
    add,
    call,
    computed,
    div,
    mul,
    neg,
    number,
    power,
    substitute,
    symbol,
    symbols,
)

# A product is its factors with their powers, and a sum is its products with their coefficients.
_Product = tuple[tuple[Node, float], ...]
_Sum = dict[_Product, float]
_MOST_TERMS = 24


def tidied(tree: Node) -> Node:
    terms = _expanded(tree)
    if len(terms) < 2:
        return _written(terms)
    size, common, rest = _factorised(terms)
    return _term(size, (*common, (_written(rest), 1)))


def as_typed(value: float) -> Node:
    """A positive number as a fraction or a surd if it is one, and otherwise to six figures."""
    return div(*_numeral(value))


def _fraction(value: float) -> Fraction | None:
    near = Fraction(value).limit_denominator(200)
    return near if 0 < near.numerator < 1000 and abs(near - value) < 1e-11 * value else None


@lru_cache(maxsize=4096)
def _numeral(value: float) -> tuple[Node, Node]:
    """Its top and its bottom."""
    if not math.isfinite(value):
        return computed(value), ONE
    for factor, tree in (
        (1, ONE),
        (math.pi, PI),
        *((n**0.5, call("sqrt", number(str(n)))) for n in (2, 3, 5)),
    ):
        near = _fraction(value / factor)
        # 37/100 was surely typed as 0.37.
        if near and not (factor == 1 and 100 % near.denominator == 0 and near.denominator > 5):
            return mul(number(str(near.numerator)), tree), number(str(near.denominator))
    return number(f"{value:.6g}".replace("e+", "e")), ONE


def _atom(tree: Node, exponent: float = 1) -> _Sum:
    return {((tree, exponent),): 1}


@lru_cache(maxsize=4096)
def _expanded(tree: Node) -> _Sum:
    op, args = tree.op, tree.args
    match op:
        case "num":
            return {(): float(tree.value)} if tree.value else {}
        case "neg":
            return _times({(): -1}, _expanded(args[0]))
        case "add":
            return _collected([pair for arg in args for pair in _expanded(arg).items()])
        case "mul":
            return reduce(_times, map(_expanded, args))
        case "div":
            return _times(_expanded(args[0]), _raised(_expanded(args[1]), -1))
        case "sqrt":
            return _raised(_expanded(args[0]), 0.5)
        case "pow" if args[1].op == "num":
            squared = args[0].op == "abs" and args[1].value == 2
            return _raised(_expanded(args[0].args[0] if squared else args[0]), float(args[1].value))
        case "abs" if len(inner := _expanded(args[0])) < 2:
            return {product: abs(size) for product, size in inner.items()}
        case "integrate" if (primitive := _primitive(_expanded(args[0]), tree.text)) is not None:
            low, high = (substitute(primitive, {tree.text: end}) for end in args[1:])
            return _expanded(add(high, neg(low)))
    return _atom(tree.with_args(map(tidied, args)))


def _collected(pairs: list[tuple[_Product, float]]) -> _Sum:
    terms: _Sum = {}
    for product, size in pairs:
        total = terms.get(product, 0) + size
        terms[product] = total if abs(total) > 1e-12 * abs(size) else 0
    return {product: size for product, size in terms.items() if size}


def _joined(first: _Product, second: _Product) -> _Product:
    powers = dict(first)
    for base, exponent in second:
        powers[base] = powers.get(base, 0) + exponent
    return tuple(sorted((base, round(n, 13)) for base, n in powers.items() if abs(n) > 1e-9))


def _times(first: _Sum, second: _Sum) -> _Sum:
    if len(first) * len(second) > _MOST_TERMS:
        first, second = (_as_product(terms, 1) for terms in (first, second))
    return _collected([(_joined(p, q), a * b) for p, a in first.items() for q, b in second.items()])


def _raised(terms: _Sum, exponent: float) -> _Sum:
    if not terms:
        return {} if exponent > 0 else _atom(computed(math.nan))
    return _times(terms, terms) if exponent == 2 and len(terms) < 2 else _as_product(terms, exponent)


def _as_product(terms: _Sum, exponent: float) -> _Sum:
    size, common, rest = _factorised(terms)
    if size < 0 and exponent % 1:
        size, rest = -size, {product: -part for product, part in rest.items()}
    factors = common if rest == {(): 1} else (*common, (_written(rest), 1))
    return {_joined((), tuple((base, n * exponent) for base, n in factors)): size**exponent}


def _factorised(terms: _Sum) -> tuple[float, _Product, _Sum]:
    """A size, the factors that every term has, and the sum that is left."""
    counts = Counter(base for product in terms for base, _ in product)
    shared = [base for base, count in counts.items() if count == len(terms)]
    common = tuple((base, min(dict(product)[base] for product in terms)) for base in shared)
    sizes = [abs(size) for size in terms.values()]
    whole = all(abs(size / min(sizes) - round(size / min(sizes))) < 1e-9 for size in sizes)
    size = (min(sizes) if whole else 1) * (-1 if max(terms.values()) < 0 else 1)
    inverse = tuple((base, -n) for base, n in common)
    return size, common, {_joined(product, inverse): part / size for product, part in terms.items()}


def _primitive(terms: _Sum, name: str) -> Node | None:
    """The integral of a sum of powers of one symbol."""
    variable, found = symbol(name), {}
    for product, size in terms.items():
        exponent = dict(product).get(variable, 0) + 1
        if not exponent or any(base != variable and name in symbols(base) for base, _ in product):
            return None
        found[_joined(product, ((variable, 1),))] = size / exponent
    return _written(found)


def _written(terms: _Sum) -> Node:
    positive_first = sorted(terms.items(), key=lambda pair: (pair[1] < 0, pair[0]))
    return add(*(_term(size, product) for product, size in positive_first))


def _term(size: float, product: _Product) -> Node:
    top, bottom = _numeral(abs(size))
    # Constants, then symbols, then functions and brackets.
    ordered = sorted(product, key=lambda pair: (pair[0].op == "add", bool(pair[0].args)))
    roots = tuple((base, 2 * n) for base, n in ordered if abs(n) == 0.5)
    if len(roots) > 1:
        ordered = [*(pair for pair in ordered if abs(pair[1]) != 0.5), (_term(1, roots), 0.5)]
    above = [_power(base, n) for base, n in ordered if n > 0]
    below = [_power(base, -n) for base, n in ordered if n < 0]
    term = div(mul(top, *above), mul(bottom, *below))
    return neg(term) if size < 0 else term


def _power(base: Node, exponent: float) -> Node:
    return call("sqrt", base) if exponent == 0.5 else power(base, as_typed(exponent))
