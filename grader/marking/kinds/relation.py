"""Equations and inequalities, which match when their solutions do."""

from collections.abc import Iterable

from grader.bank.model import Item, Question
from grader.marking.closing import close, in_terms_of_earlier, without_shorthands
from grader.marking.kinds.base import Kind
from grader.marking.offers import Offer, Value
from grader.marking.scenarios import Scenario
from grader.maths.algebra import linear_parts, residual
from grader.maths.dimensions import in_si
from grader.maths.equality import as_relation, is_relation
from grader.maths.errors import MathsError
from grader.maths.reading import Reading
from grader.maths.relations import same_relation
from grader.maths.tree import COMPARISONS, call, is_numerical, rewrite, symbols
from grader.maths.values import Tolerance, same_value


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
        if target.tree.op == offered.tree.op == "=" and self.size(item, target) and self.size(item, offered):
            # Both are solved for the same unknown already, and only a factor that can be zero
            # could bring solutions of its own.
            assert isinstance(target.edge, Value) and isinstance(offered.edge, Value)
            same = same_value(target.edge.parts[0], offered.edge.parts[0], tolerance)
            if same is False or (same and target.space.positive >= symbols(offered.tree).keys()):
                return same
        return same_relation(
            target.tree, offered.tree, target.space, tolerance, strictness=item.spec.strictness
        )

    def is_costly(self, scenarios: Iterable[Scenario]) -> bool:
        # A numerical root is found again at every point of every scan.
        return any(is_numerical(value.tree) for scenario in scenarios for value in scenario.values)

    def size(self, item: Item, value: Value) -> list[float] | None:
        if value.edge is None:
            line = (
                item.unknown
                and value.tree.op in COMPARISONS
                and linear_parts(residual(value.tree), item.unknown)
            )
            value.edge = Value(call("div", line[1], line[0]), value.space) if line else False
        return value.edge.probe if isinstance(value.edge, Value) else None
