"""Equations and inequalities, which match when their solutions do."""

from grader.bank.model import Item, Question
from grader.marking.closing import close, in_terms_of_earlier, without_shorthands
from grader.marking.kinds.base import Kind
from grader.marking.offers import Offer, Value
from grader.maths.algebra import linear_parts, residual
from grader.maths.dimensions import in_si
from grader.maths.equality import as_relation, is_relation
from grader.maths.errors import MathsError
from grader.maths.evaluate import Points, evaluate
from grader.maths.noise import bounded
from grader.maths.reading import Reading
from grader.maths.relations import same_relation
from grader.maths.tree import COMPARISONS, rewrite, symbols
from grader.maths.values import Tolerance, has_rounded_figures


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

    def might_match(self, item: Item, target: Value, offered: Value, tolerance: Tolerance) -> bool:
        if target.tree.op not in COMPARISONS or offered.tree.op not in COMPARISONS:
            return True
        if offered.on_edge is None:
            offered.on_edge = _points_on_edge(offered)
        misses = 0
        for point in offered.on_edge:
            # The bound on rounding error is a measure of how large the terms are.
            gap, error = bounded(residual(target.tree), point)
            misses += bool(
                abs(gap) > error * (1e14 if tolerance.rounding and has_rounded_figures(offered.tree) else 1e8)
            )
        return misses < 2


def _points_on_edge(relation: Value) -> list[Points]:
    gap = residual(relation.tree)
    for name in list(symbols(gap))[:3]:
        if line := linear_parts(gap, name):
            points = [relation.space.point(index) for index in (0, 1)]
            return [{**point, name: -evaluate(line[1], point) / evaluate(line[0], point)} for point in points]
    return []
