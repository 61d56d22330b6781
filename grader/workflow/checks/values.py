"""Judges and shows the values that the checks compare."""

import numpy as np

from grader.bank.model import Item, Question
from grader.marking.kinds import kind_of
from grader.marking.offers import Value
from grader.marking.scenarios import Scenario
from grader.maths.errors import MathsError
from grader.maths.evaluate import evaluate
from grader.maths.printing import figure, plain
from grader.maths.space import FEWEST_POINTS
from grader.maths.tree import RELATIONS, Node
from grader.maths.units import NO_UNIT, readable

_LONGEST_SHOWN = 160


def automatic(question: Question) -> list[Item]:
    """The items that the solver answers."""
    return [item for item in question.items.values() if item.step]


def defined_points(value: Value) -> int:
    """At how many of the sample points every part of a value is finite."""
    defined, waiting = np.ones(value.space.size, dtype=bool), [value.tree]
    while waiting:
        node = waiting.pop()
        if node.op in RELATIONS or node.op in ("vector", "set", "list", "plus-minus", "minus-plus"):
            waiting += node.args
        elif node.op != "text":
            try:
                defined &= np.isfinite(evaluate(node, value.space.points))
            except MathsError:
                return 0
    return int(defined.sum())


def too_few(count: int, size: int) -> str:
    return f"{count} of the {size} tried, where {FEWEST_POINTS} are needed"


def is_defined(value: Value) -> bool:
    return defined_points(value) >= FEWEST_POINTS


def fits(item: Item, scenario: Scenario, offered: Value) -> bool:
    """Whether marking would put this value down to the scenario."""
    if scenario.bounds and offered.tree.op == "num":
        return scenario.holds(offered.tree.value)
    return any(kind_of(item).fits(item, value, offered, scenario.tolerance) for value in scenario.values)


def shown(item: Item, tree: Node) -> str:
    """A closed tree between backticks, in the item's unit."""
    unit = (item.numeric and item.unit) or NO_UNIT

    def written(node: Node) -> str:
        if node.op == "vector":
            return f"[{', '.join(map(written, node.args))}]"
        return figure(unit.from_si(node.value), 5) if node.op == "num" else plain(node, 5)

    text = f"{written(tree)} {readable(unit.text)}".strip()
    return f"`{text[:_LONGEST_SHOWN]}{'…' * (len(text) > _LONGEST_SHOWN)}`"
