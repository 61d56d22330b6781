"""An item's right answer, as marking compares it."""

from grader.bank.memo import per_question
from grader.bank.model import Item, Question
from grader.bank.solver import World
from grader.marking.offers import Value
from grader.maths.tree import Node


def world_for(item: Item, world: World) -> World:
    return world.with_givens() if item.spec.given else world


@per_question
def key_of(question: Question, item: Item) -> Value:
    """The right answer."""
    assert item.step is not None
    return Value(world_for(item, question.solver.key).step(item.step), question.solver.space)


def labelled_keys(question: Question, item: Item) -> dict[str, Node]:
    """The right answers of the other items that are each called by one symbol."""
    return {
        other.label.text: key_of(question, other).tree
        for other in question.items.values()
        if other.kind == "expression" and other.label and other.label.op == "sym"
        if other.label != item.label
    }
