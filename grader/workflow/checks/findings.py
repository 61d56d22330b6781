"""What a check finds."""

from typing import NamedTuple

from grader.bank.document import Document, Key
from grader.errors import Problem


class Finding(NamedTuple):
    """A warning is printed, but the paper still passes. `topic` names it alike on every variant."""

    problem: Problem
    fails: bool = True
    topic: str = ""

    def __str__(self) -> str:
        problem = self.problem
        if self.fails:
            return str(problem)
        return str(Problem(problem.file, problem.line, problem.key, f"warning: {problem.message}"))


def failure(document: Document, key: Key, message: str, topic: str = "") -> Finding:
    return Finding(document.problem(key, message), True, topic)


def warning(document: Document, key: Key, message: str, topic: str = "") -> Finding:
    return Finding(document.problem(key, message), False, topic)
