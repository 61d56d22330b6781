"""Marks engineering exam answers the way a good examiner does.

The names in `__all__` are the public API, and are kept in every release. All else may change.
"""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from grader.errors import GraderError

if TYPE_CHECKING:
    from grader.bank.load import load_paper
    from grader.bank.paper import Paper
    from grader.marking.results import ItemResult, Reason, Script, ScriptResult
    from grader.marking.script import mark_script
    from grader.maths.compare import Comparison, compare
    from grader.workflow.batch import mark_many

__all__ = [
    "Comparison",
    "GraderError",
    "ItemResult",
    "Paper",
    "Reason",
    "Script",
    "ScriptResult",
    "compare",
    "load_paper",
    "mark_many",
    "mark_script",
]

# Each is imported when first used, so that the command starts quickly.
_HOMES = {
    "load_paper": "bank.load",
    "Paper": "bank.paper",
    "mark_script": "marking.script",
    "mark_many": "workflow.batch",
    **dict.fromkeys(("ItemResult", "Reason", "Script", "ScriptResult"), "marking.results"),
    **dict.fromkeys(("Comparison", "compare"), "maths.compare"),
}


def __getattr__(name: str) -> Any:
    if name not in _HOMES:
        raise AttributeError(f"module 'grader' has no attribute '{name}'")
    return getattr(import_module(f"grader.{_HOMES[name]}"), name)
