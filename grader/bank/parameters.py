"""Reads a parameter's domain, its value and the values that a variant may draw."""

import re
from decimal import Decimal

from grader.bank.formulas import AuthorError, read_formula
from grader.bank.operations import build
from grader.bank.schema import RangeSpec
from grader.errors import did_you_mean
from grader.maths.space import DOMAINS, Domain
from grader.maths.tree import Node, call, contains, number, rewrite, symbol, symbols
from grader.maths.units import Unit
from grader.maths.vocabulary import Vocabulary

_MOST_CHOICES = 20_000
_NUMBER = re.compile(r"[-+]?(?:\d{1,30}\.?\d{0,30}|\.\d{1,30})(?:[eE][-+]?\d{1,2})?")


def in_unit(tree: Node, unit: Unit | None) -> Node:
    """A bare figure is in the parameter's unit; a formula, or a figure with its own unit, stands as it is."""
    if unit is None or not unit.text or contains(tree, {"sym", "unit", "degrees", "percent", "text"}):
        return tree
    return Node("unit", (tree,), unit.text)


def read_domain(text: str, name: str, unit: Unit | None, vocabulary: Vocabulary) -> Domain:
    if text in DOMAINS:
        return DOMAINS[text]
    if not any(sign in text for sign in "<>≤≥"):
        advice = (
            did_you_mean(text, DOMAINS) or f"; use {', '.join(DOMAINS)} or bounds such as `0 < {name} < 1`"
        )
        raise AuthorError(f"no domain `{text}`{advice}")
    integer = text.startswith("integer")
    tree = read_formula(text.removeprefix("integer").lstrip(", "), vocabulary)
    ends: dict[bool, Node] = {}
    for link in tree.args if tree.op == "and" else [tree]:
        if link.op not in ("<", "<=", ">", ">=") or symbol(name) not in link.args:
            raise AuthorError(f"write the bounds with `{name}` alone on one side, as in `0 < {name} < 1`")
        on_left = link.args[0] == symbol(name)
        is_upper = on_left == link.op.startswith("<")
        bound = in_unit(link.args[on_left], unit)
        if integer and link.op.endswith("="):
            bound = call("add", bound, number("1" if is_upper else "-1"))
        if name in symbols(bound):
            raise AuthorError(f"a bound on `{name}` may not mention it")
        ends[is_upper] = rewrite(bound, lambda node: build(node) if node.args else node)
    return Domain(ends.get(False), ends.get(True), integer)


def read_choices(spec: RangeSpec, unit: Unit | None, vocabulary: Vocabulary, spent: int) -> tuple[Node, ...]:
    """`spent` is how many values the question's earlier parameters have."""
    ranged = (spec.start, spec.to, spec.step)
    if spec.among and ranged == (None, None, None):
        choices = tuple(in_unit(read_formula(text, vocabulary), unit) for text in spec.among)
        if any(map(symbols, choices)):
            raise AuthorError("`among` lists plain values, which may not name parameters")
        return choices
    if spec.among or None in ranged:
        raise AuthorError("give either `among`, or all of `from`, `to` and `step`")
    start, end, step = (_plain_number(text or "") for text in ranged)
    if step == 0 or (end - start) / step < 1:
        raise AuthorError(
            f"going from {spec.start} to {spec.to} in steps of {spec.step} gives no second value"
        )
    count = int((end - start) / step) + 1
    if count > _MOST_CHOICES - spent:
        raise AuthorError(
            f"a question's ranges may hold {_MOST_CHOICES:,} values in all; take a larger `step`"
        )
    return tuple(in_unit(number(str(start + n * step)), unit) for n in range(count))


def _plain_number(text: str) -> Decimal:
    if not _NUMBER.fullmatch(text):
        raise AuthorError(
            f"`from`, `to` and `step` are plain numbers in the parameter's unit, not `{text[:40]}`"
        )
    return Decimal(text)
