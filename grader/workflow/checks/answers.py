"""Checks that every item has an answer that can be marked against."""

from collections.abc import Iterator

import numpy as np

from grader.bank.model import Item, Question
from grader.marking.closing import key_of
from grader.marking.scenarios import right_scenarios
from grader.maths.space import FEWEST_POINTS
from grader.maths.tree import symbols
from grader.workflow.checks.findings import Finding, failure
from grader.workflow.checks.values import automatic, defined_points, fits, shown


def check_domains(question: Question) -> Iterator[Finding]:
    space = question.solver.space
    valid = np.ones(space.size, dtype=bool)
    for values in space.points.values():
        valid &= np.isfinite(values)
    if valid.sum() < FEWEST_POINTS and question.spec.assume:
        message = f"these conditions leave too few valid points: {_share(int(valid.sum()), space.size)}"
        yield failure(question.document, ("assume",), f"{message}; put a bound in a `domain` instead")
        return
    for name, domain in space.domains.items():
        (low, high), values = domain.ends(space.points), space.points[name]
        inside = space.size if domain.complex else int(np.sum((low < values) & (values < high)))
        if inside < FEWEST_POINTS:
            message = f"this domain has too few valid points: {_share(inside, space.size)}"
            yield failure(question.document, ("parameters", name, "domain"), message)


def _share(count: int, size: int) -> str:
    return f"{count} of the {size} tried, where {FEWEST_POINTS} are needed"


def check_answers(question: Question) -> Iterator[Finding]:
    for item in automatic(question):
        if fault := answer_fault(question, item):
            yield failure(question.document, ("items", item.id, "answer"), fault)
        elif item.between:
            yield from _check_range(question, item)


def answer_fault(question: Question, item: Item) -> str | None:
    key = key_of(question, item)
    held = list(symbols(key.tree))
    if item.numeric and held:
        valueless = [name for name in held if name not in question.solver.values]
        advice = f"give `{valueless[0]}` a `value`" if valueless else "put the values in with `given(...)`"
        return f"a {item.kind} must come out as a number, but this still holds {_listed(held)}; {advice}"
    if (count := defined_points(key)) < FEWEST_POINTS:
        if not held:
            return "this answer is undefined: look for a division by zero, an overflow or a missing root"
        return (
            f"the domains of {_listed(held)} have too few valid points for this answer: "
            f"it is defined at {_share(count, key.space.size)}; narrow them to where it means something"
        )
    return None


def _listed(names: list[str]) -> str:
    return ", ".join(f"`{name}`" for name in names)


def _check_range(question: Question, item: Item) -> Iterator[Finding]:
    key, place = key_of(question, item), ("items", item.id, "between")
    scenario = next(right_scenarios(question, item, {}))
    if scenario.bounds is None or key.tree.op != "num":
        yield failure(question.document, place, "the answer and both ends of its range must be numbers")
    elif not fits(item, scenario, key):
        yield failure(question.document, place, f"the solver's {shown(item, key.tree)} is outside this range")
