"""Puts a question's given values and shorthands into a student's formula."""

from collections.abc import Callable, Hashable
from typing import TypeVar

from grader.bank.model import Item, Question
from grader.bank.solver import World
from grader.marking.offers import Offer, Value
from grader.maths.equality import same_tree
from grader.maths.errors import MathsError
from grader.maths.tree import Node, substitute, symbols
from grader.maths.values import Tolerance

_MOST_REMEMBERED = 4096
_T = TypeVar("_T")


def world_for(item: Item, world: World) -> World:
    return world.with_givens() if item.spec.given else world


def remembered(question: Question, key: Hashable, compute: Callable[[], _T]) -> _T:
    """Work something out once for a question's numbers, for as long as there is room."""
    found: _T | None = question.memo.get(key)
    if found is None:
        found = compute()
        if len(question.memo) < _MOST_REMEMBERED:
            question.memo[key] = found
    return found


def key_of(question: Question, item: Item) -> Value:
    """The right answer."""
    found: Value | None = question.memo.get(("key", item))
    if found is None:
        assert item.step is not None
        tree = world_for(item, question.solver.key).step(item.step)
        found = question.memo["key", item] = Value(tree, question.solver.space)
    return found


def without_shorthands(question: Question, tree: Node) -> Node:
    if not question.shorthands:
        return tree
    if "shorthands" not in question.memo:
        resolve = question.solver.key.resolve
        question.memo["shorthands"] = {name: resolve(means) for name, means in question.shorthands.items()}
    return substitute(tree, question.memo["shorthands"])


def close(question: Question, item: Item, tree: Node) -> Node:
    """A tree of sampled symbols only. Typed figures are kept as typed, since they may be rounded."""
    solver, memo_key = question.solver, ("meanings", item.spec.given)
    if memo_key not in question.memo:
        world = world_for(item, solver.key)
        meanings = {name: world.step(name) for name in solver.values}
        meanings |= {name: world.resolve(means) for name, means in question.shorthands.items()}
        question.memo[memo_key] = {name: value for name, value in meanings.items() if value.text != name}
    used, meanings = symbols(tree), question.memo[memo_key]
    for name in used:
        if name not in solver.space.points and name not in meanings:
            raise MathsError(f"the answer should not hold `{name}` itself")
    return tree if meanings.keys().isdisjoint(used) else substitute(tree, meanings)


def has_numbers_put_in(question: Question, item: Item, offered: Value) -> bool:
    """Whether a formula is the key with the given values in place of some of its symbols."""
    key, solver = key_of(question, item), question.solver
    if (
        item.numeric
        or not (key.has_size and offered.has_size)
        or solver.values.keys().isdisjoint(solver.space.domains)
    ):
        return False
    used = symbols(offered.tree)
    givens = {name: solver.given.step(name) for name in solver.values if name in solver.space.domains}
    if not used or givens.keys().isdisjoint(symbols(key.tree).keys() - used.keys()):
        return False
    ours, theirs = (substitute(value.tree, givens) for value in (key, offered))
    return bool(same_tree(ours, theirs, solver.space, Tolerance(0.01, 0, 0.01)))


def in_terms_of_earlier(question: Question, item: Item, offer: Offer) -> list[Offer]:
    """An answer left in terms of another item's result may be right, but unfinished."""
    if ("results", item) not in question.memo:
        taken = symbols(key_of(question, item).tree).keys() | item.forbidden
        question.memo["results", item] = {
            other.label.text: key_of(question, other).tree
            for other in question.items.values()
            if other.kind == "expression" and other.label and other.label.op == "sym"
            if other.label.text not in taken and other.label != item.label
        }
    results = question.memo["results", item]
    used = [name for name in symbols(offer.value.tree) if name in results] if results else []
    if not used:
        return []
    value = Value(substitute(offer.value.tree, results), offer.value.space)
    return [Offer(value, None, offer.faults, f"It is left in terms of `{used[0]}`.")]
