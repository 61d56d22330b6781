"""The kinds of answer that are marked automatically. Prose and sketches go to a marker."""

from grader.bank.model import Item
from grader.marking.kinds.base import Kind
from grader.marking.kinds.choice import Choice
from grader.marking.kinds.formula import Formula
from grader.marking.kinds.measure import Measure
from grader.marking.kinds.relation import Relation

_MEASURE, _FORMULA = Measure(), Formula()
_OTHERS: dict[str, Kind] = {"equation": Relation(), "inequality": Relation(), "choice": Choice()}


def kind_of(item: Item) -> Kind:
    return _OTHERS.get(item.kind) or (_MEASURE if item.numeric else _FORMULA)
