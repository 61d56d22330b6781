"""Checks that the domains leave points to compare formulas at, and hold the exam's own numbers."""

from collections.abc import Iterator

import numpy as np

from grader.bank.model import Question
from grader.maths.space import FEWEST_POINTS, Domain
from grader.maths.tree import Node, is_number
from grader.maths.vectors import components
from grader.workflow.checks.findings import Finding, failure, warning
from grader.workflow.checks.values import too_few


def check_domains(question: Question) -> Iterator[Finding]:
    space = question.solver.space
    valid = np.ones(space.size, dtype=bool)
    for values in space.points.values():
        valid &= np.isfinite(values)
    if valid.sum() < FEWEST_POINTS and question.spec.assume:
        message = f"these conditions leave too few valid points: {too_few(int(valid.sum()), space.size)}"
        yield failure(question.document, ("assume",), f"{message}; put a bound in a `domain` instead")
        return
    for name, domain in space.domains.items():
        (low, high), values = domain.ends(space.points), space.points[name]
        inside = space.size if domain.complex else int(np.sum((low < values) & (values < high)))
        if inside < FEWEST_POINTS:
            message = f"this domain has too few valid points: {too_few(inside, space.size)}"
            yield failure(question.document, ("parameters", name, "domain"), message)


def check_values(question: Question) -> Iterator[Finding]:
    solver = question.solver
    for name in solver.values:
        value, key = solver.given.step(name), ("parameters", name)
        if any(np.isnan(part.value) for part in components(value)):
            yield failure(question.document, (*key, "value"), "this value is undefined")
        elif (domain := solver.space.domains.get(name)) and _is_outside(question, value, domain):
            message = f"this lies outside the domain `{question.parameters[name].spec.domain}`"
            yield failure(question.document, (*key, "value"), message)


def _is_outside(question: Question, value: Node, domain: Domain) -> bool:
    """A value may lie on a bound, as a limiting case does."""
    if value.op != "num":
        return False
    for bound, sign in ((domain.low, 1), (domain.high, -1)):
        end = bound and question.solver.given.resolve(bound)
        if end and end.op in ("num", "const") and sign * (end.value - value.value) > 1e-9 * abs(end.value):
            return True
    return domain.integer and not float(value.value).is_integer()


def check_draw_conditions(question: Question) -> Iterator[Finding]:
    for index, condition in enumerate(question.draw_if):
        held = question.solver.given.resolve(condition)
        if held.op != "num":
            message = "this cannot be told from the numbers: every symbol in it needs a `value`"
            yield failure(question.document, ("draw_if", index), message)
        elif not is_number(held, 1):
            yield warning(question.document, ("draw_if", index), "the exam's own numbers do not meet this")
