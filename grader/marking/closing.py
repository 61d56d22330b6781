"""Puts a question's given values and shorthands into a student's formula."""

from grader.bank.memo import per_question
from grader.bank.model import Item, Question
from grader.marking.keys import key_of, labelled_keys
from grader.marking.offers import Offer, Value
from grader.maths.equality import same_tree
from grader.maths.errors import MathsError
from grader.maths.tree import Node, substitute, symbols
from grader.maths.values import Tolerance


def without_shorthands(question: Question, tree: Node) -> Node:
    if question.shorthands.keys().isdisjoint(symbols(tree)):
        return tree
    return substitute(tree, _shorthands(question))


def close(question: Question, item: Item, tree: Node) -> Node:
    """A tree of sampled symbols only. Typed figures are kept as typed, since they may be rounded."""
    used, meanings, sampled = (
        symbols(tree),
        _meanings(question, item.spec.given),
        question.solver.space.points,
    )
    for name in used:
        if name not in sampled and name not in meanings:
            raise MathsError(f"the answer should not hold `{name}` itself")
    return tree if meanings.keys().isdisjoint(used) else substitute(tree, meanings)


@per_question
def _shorthands(question: Question) -> dict[str, Node]:
    return {name: question.solver.key.resolve(means) for name, means in question.shorthands.items()}


@per_question
def _meanings(question: Question, given: bool) -> dict[str, Node]:
    """What stands for each given value and shorthand."""
    solver = question.solver
    world = solver.given if given else solver.key
    meanings = {name: world.step(name) for name in solver.values}
    meanings |= {name: world.resolve(means) for name, means in question.shorthands.items()}
    return {name: value for name, value in meanings.items() if value.text != name}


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
    results = _other_results(question, item)
    used = [name for name in symbols(offer.value.tree) if name in results] if results else []
    if not used:
        return []
    value = Value(substitute(offer.value.tree, results), offer.value.space)
    return [Offer(value, None, offer.faults, f"It is left in terms of `{used[0]}`.")]


@per_question
def _other_results(question: Question, item: Item) -> dict[str, Node]:
    taken = symbols(key_of(question, item).tree).keys() | item.forbidden
    return {name: tree for name, tree in labelled_keys(question, item).items() if name not in taken}
