"""Refuses a solver that is circular, or whose algebra would not finish. The limits are counts, not times."""

from collections.abc import Mapping
from graphlib import CycleError, TopologicalSorter

from grader.bank.formulas import AuthorError
from grader.bank.operations import CALCULUS
from grader.maths.tree import Node, symbols, walk

_LONGEST_CHAIN = 60
_MOST_REWORK = 20_000
_HIGHEST_POWER = 1000
# Each of these works out again every step that its first argument rests on.
_REWORKING = CALCULUS | {"at", "given"}


class StepError(Exception):
    def __init__(self, step: str, message: str) -> None:
        super().__init__(message)
        self.step = step


def working_order(formulas: Mapping[str, Node]) -> list[str]:
    """The steps, each after those that it uses. Raises StepError."""
    uses = {name: [used for used in symbols(tree) if used in formulas] for name, tree in formulas.items()}
    try:
        order = list(TopologicalSorter(uses).static_order())
    except CycleError as error:
        circle = error.args[1][::-1]
        raise StepError(circle[0], f"these steps are circular: {' -> '.join(circle)}") from None
    depth: dict[str, int] = {}
    rests_on: dict[str, set[str]] = {}
    work: dict[str, int] = {}
    for name in order:
        depth[name] = 1 + max((depth[used] for used in uses[name]), default=0)
        if depth[name] > _LONGEST_CHAIN:
            raise StepError(name, f"this ends a chain of more than {_LONGEST_CHAIN} steps; join some of them")
        rests_on[name] = {name}.union(*(rests_on[used] for used in uses[name]))
        work[name] = 1
        for body in (node.args[0] for node in walk(formulas[name]) if node.op in _REWORKING):
            again = set().union(*(rests_on.get(used, ()) for used in symbols(body)))
            work[name] += sum(work[step] for step in again)
        if work[name] > _MOST_REWORK:
            message = "`at`, `given` and calculus are piled so deep here that this would not finish"
            raise StepError(name, message)
    return order


def check_powers(closed: Node) -> None:
    for node in walk(closed):
        if node.op == "pow" and abs(node.args[1].value) > _HIGHEST_POWER and symbols(node.args[0]):
            raise AuthorError(f"algebra with a power above {_HIGHEST_POWER:,} would not finish")
