"""Equations and inequalities, which match when their solutions do."""

from grader.bank.model import Item, Question
from grader.marking.closing import close, in_terms_of_earlier, without_shorthands
from grader.marking.kinds.base import Kind
from grader.marking.offers import Offer, Value
from grader.maths.dimensions import in_si
from grader.maths.equality import as_relation, is_relation
from grader.maths.errors import MathsError
from grader.maths.reading import Reading
from grader.maths.relations import same_relation
from grader.maths.tree import rewrite, symbols
from grader.maths.values import Tolerance


class Relation(Kind):
    form = "relation"

    def offers(self, question: Question, item: Item, reading: Reading) -> list[Offer]:
        tree = as_relation(rewrite(reading.tree, in_si))
        if not is_relation(tree):
            raise MathsError(f"this asks for an {item.kind}, with both of its sides")
        faults = () if item.forbidden.isdisjoint(symbols(tree)) else ("symbol-not-allowed",)
        value = Value(close(question, item, tree), question.solver.space)
        offer = Offer(value, without_shorthands(question, tree), faults)
        return [offer, *in_terms_of_earlier(question, item, offer)]

    def matches(self, item: Item, target: Value, offered: Value, tolerance: Tolerance) -> bool | None:
        return same_relation(
            target.tree, offered.tree, target.space, tolerance, strictness=item.spec.strictness
        )
