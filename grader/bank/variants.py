"""Draws a question's numbers from a seed. The same seed gives the same numbers on every machine."""

import hashlib
from dataclasses import replace
from math import isfinite

from grader.bank.model import Question
from grader.bank.solver import Solver
from grader.errors import PaperError
from grader.maths.errors import MathsError
from grader.maths.evaluate import quietly
from grader.maths.tree import is_number
from grader.maths.vectors import components

_ATTEMPTS = 500


@quietly
def variant(question: Question, seed: str) -> Question:
    if not question.varies:
        return question
    usual = question.solver
    for attempt in range(_ATTEMPTS):
        values = dict(usual.values)
        for name, parameter in question.parameters.items():
            if parameter.choices:
                # Printed question sheets depend on this recipe, so it must never change.
                digest = hashlib.sha256(
                    f"{seed}\n{question.id}\n{name}\n{attempt}".encode(errors="replace")
                ).digest()
                values[name] = parameter.choices[int.from_bytes(digest[:8], "big") % len(parameter.choices)]
        solver = Solver(usual.steps, values, usual.space)
        if _is_usable(question, solver):
            return replace(question, solver=solver, memo={})
    message = f"no draw for seed `{seed}` met the conditions in {_ATTEMPTS} tries; loosen them or the ranges"
    raise PaperError([question.document.problem(("draw_if",), message)])


def _is_usable(question: Question, solver: Solver) -> bool:
    try:
        if not all(is_number(solver.given.resolve(condition), 1) for condition in question.draw_if):
            return False
        answers = (solver.key.step(item.step) for item in question.items.values() if item.step)
        return all(isfinite(part.value) for answer in answers for part in components(answer))
    except MathsError:
        return False
