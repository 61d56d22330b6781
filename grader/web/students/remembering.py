"""Marks an item once, however many times a student's later checks send its answer again."""

from dataclasses import fields
from functools import lru_cache
from typing import Any

from grader.bank.model import Item, Question
from grader.marking.item import mark_item
from grader.marking.results import ItemResult
from grader.marking.trail import Trail

# Longer answers are not remembered, which bounds the memory that strangers can fill.
LONGEST_REMEMBERED = 2000

_PARTS = [part.name for part in fields(Trail)]
_FrozenTrail = tuple[tuple[tuple[Any, Any], ...], ...]


def mark_item_once(question: Question, item: Item, answer: str, trail: Trail) -> ItemResult:
    """As `mark_item`. The trail is all that an item knows of earlier answers, so it is part of the key."""
    if item.step is None or not 0 < len(answer) <= LONGEST_REMEMBERED:
        return mark_item(question, item, answer, trail)
    result, after = _marked(question, item, answer, _frozen(trail))
    for name, entries in zip(_PARTS, after, strict=True):
        setattr(trail, name, dict(entries))
    return result


@lru_cache(maxsize=4096)
def _marked(
    question: Question, item: Item, answer: str, before: _FrozenTrail
) -> tuple[ItemResult, _FrozenTrail]:
    trail = Trail(*map(dict, before))
    return mark_item(question, item, answer, trail), _frozen(trail)


def _frozen(trail: Trail) -> _FrozenTrail:
    return tuple(tuple(getattr(trail, name).items()) for name in _PARTS)
