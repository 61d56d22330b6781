"""A view is what one part of a page shows, ready for a template or for the terminal.

Its text is an author's Markdown with the question's numbers filled in, unless it says otherwise.
"""

from collections.abc import Callable, Hashable
from dataclasses import dataclass, field
from functools import wraps
from typing import Any, Concatenate, ParamSpec, TypeVar

from grader.bank.model import Question

_Rest = ParamSpec("_Rest")
_Made = TypeVar("_Made")


@dataclass(frozen=True, eq=False)
class View:
    """`rendered` holds what each macro made of this view; see `once` in the templates."""

    rendered: dict[Any, str] = field(default_factory=dict, init=False, repr=False)


def per_question(
    make: Callable[Concatenate[Question, _Rest], _Made],
) -> Callable[Concatenate[Question, _Rest], _Made]:
    """Remember a result for as long as the question has these numbers."""

    @wraps(make)
    def remembered(question: Question, /, *args: _Rest.args, **kwargs: _Rest.kwargs) -> _Made:
        key: Hashable = (make, args, *kwargs.items())
        if key not in question.memo:
            question.memo[key] = make(question, *args, **kwargs)
        made: _Made = question.memo[key]
        return made

    return remembered
