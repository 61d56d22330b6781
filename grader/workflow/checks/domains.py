"""Checks that the domains leave points to compare formulas at, and hold the exam's own numbers."""

from collections.abc import Iterator

import numpy as np

from grader.bank.model import Question
from grader.maths.space import FEWEST_POINTS, Domain
from grader.maths.tree import Node, is_number, symbols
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
    for name in question.solver.values:
        if fault := _fault(question, name, question.solver.given.step(name)):
            yield failure(question.document, ("parameters", name, "value"), f"this value {fault}")


def check_choices(question: Question) -> Iterator[Finding]:
    """Every listed value, and both ends of a range. A bound on another symbol is left to the draws."""
    for name, parameter in question.parameters.items():
        vary, choices = parameter.spec.vary, parameter.choices
        if vary is None:
            continue
        usual = question.solver.given.step(name)
        texts, tried = (
            (vary.among, choices) if vary.among else ([vary.start, vary.to], (choices[0], choices[-1]))
        )
        for text, choice in zip(texts, tried, strict=True):
            value = question.solver.given.resolve(choice)
            fault = _fault(question, name, value, fixed_bounds=True)
            if _form(value) != _form(usual):
                fault = "is not a value like the parameter's own"
            if fault:
                yield failure(question.document, ("parameters", name, "vary"), f"`{text}` {fault}")


def _form(value: Node) -> list[bool]:
    return [part.op in ("num", "const") for part in components(value)]


def _fault(question: Question, name: str, value: Node, *, fixed_bounds: bool = False) -> str | None:
    if any(part.op == "num" and not np.isfinite(part.value) for part in components(value)):
        return "is undefined"
    domain = question.solver.space.domains.get(name)
    if domain and fixed_bounds:
        low, high = (
            None if bound is None or symbols(bound) else bound for bound in (domain.low, domain.high)
        )
        domain = domain._replace(low=low, high=high)
    if domain and _is_outside(question, value, domain):
        return f"lies outside the domain `{question.parameters[name].spec.domain}`"
    return None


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
