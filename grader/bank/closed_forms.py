"""Tidy closed forms of the author's algebra, from SymPy: once for a formula, never for a script.

They are shown in worked solutions and typed by simulated students. No mark depends on them.
"""

import sys
from collections.abc import Callable
from inspect import CO_GENERATOR
from types import FrameType
from typing import Any

from grader.bank.formulas import author_vocabulary, read_formula
from grader.cache import remembered
from grader.maths.errors import MathsError
from grader.maths.evaluate import quietly
from grader.maths.printing import plain
from grader.maths.space import Domain, Space
from grader.maths.tree import RELATIONS, Node, is_elementary, size_of, symbols
from grader.maths.values import Sampled, Tolerance, same_value

# Calls, not seconds, so that every machine gives up on the same algebra. This is a few seconds' worth.
_MOST_CALLS = 3_000_000
_LARGEST = 400


class UnfinishedError(MathsError):
    """SymPy did not finish within its budget."""


class _OutOfCalls(BaseException):
    """Not an Exception, which SymPy would catch and carry on from."""


@quietly
def closed_form(tree: Node, space: Space) -> Node | None:
    """A closed tree tidied, in elementary functions; None if it has none. Raises UnfinishedError."""
    if not tree.args:
        return tree
    if tree.op in RELATIONS or tree.op in ("vector", "set"):
        parts = [part for arg in tree.args if (part := closed_form(arg, space))]
        return tree.with_args(parts) if len(parts) == len(tree.args) else None
    elementary = is_elementary(tree)
    domains = {name: space.domains[name] for name in symbols(tree)}
    signs = {name: "positive" if name in space.positive else _other_sign(domains[name]) for name in domains}
    text = remembered(f"{plain(tree)} {signs}", lambda: _ask_sympy(tree, signs), library="sympy")
    if text is False and not elementary:
        raise UnfinishedError("this algebra will not finish; split it into simpler steps")
    for candidate in text or ():
        tidied = read_formula(candidate, author_vocabulary(domains))
        if same_value(Sampled(tree, space), Sampled(tidied, space), Tolerance(1e-7)):
            return tidied
    return tree if elementary else None


def _other_sign(domain: Domain) -> str:
    return (
        "negative"
        if domain.high is not None and domain.high.op == "num" and domain.high.value <= 0
        else "real"
    )


def _ask_sympy(tree: Node, signs: dict[str, str]) -> list[str] | bool:
    """Candidate forms, shortest first, or False if SymPy does not finish."""
    from grader.maths.symbolic import tidy_forms  # SymPy is slow to import

    if size_of(tree) > _LARGEST:
        return []
    try:
        forms = _within_budget(lambda: tidy_forms(tree, signs))
    except _OutOfCalls:
        return False
    return sorted((text for text in map(plain, forms) if len(text) < 1000), key=len)


def _within_budget(work: Callable[[], list[Node]]) -> list[Node]:
    calls = 0

    def count(frame: FrameType, _event: str, _arg: Any) -> None:
        nonlocal calls
        calls += 1
        # Python would swallow the exception in a generator that is being closed, and stop counting.
        if (
            calls > _MOST_CALLS
            and not frame.f_code.co_flags & CO_GENERATOR
            and frame.f_code.co_name != "__del__"
        ):
            raise _OutOfCalls

    previous = sys.gettrace()
    sys.settrace(count)
    try:
        return work()
    finally:
        sys.settrace(previous)
