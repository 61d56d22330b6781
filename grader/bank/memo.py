"""Works things out once for a question's numbers. A variant has a memo of its own."""

from collections.abc import Callable, Hashable
from functools import wraps
from typing import Any, TypeVar, cast

from grader.bank.model import Question

_MOST_REMEMBERED = 4096
_Made = TypeVar("_Made")
_Maker = TypeVar("_Maker", bound=Callable[..., Any])


def per_question(make: _Maker) -> _Maker:
    """For a function of a question, and of positional arguments that can take only a few values."""

    @wraps(make)
    def once(question: Question, *args: Hashable) -> Any:
        try:
            return question.memo[make, args]
        except KeyError:
            pass
        made = question.memo[make, args] = make(question, *args)
        return made

    return cast(_Maker, once)


def remembered(question: Question, key: Hashable, compute: Callable[[], _Made]) -> _Made:
    """For keys that depend on students' answers, and so are kept only while there is room."""
    found: _Made | None = question.memo.get(key)
    if found is None:
        found = compute()
        if len(question.memo) < _MOST_REMEMBERED:
            question.memo[key] = found
    return found
