"""What goes into marking and what comes out."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Literal

from grader.bank.outline import Outline

Verdict = Literal["correct", "follow_through", "mistake", "wrong", "blank", "unreadable", "review"]


@dataclass(frozen=True, slots=True)
class Script:
    """One student's answers, as typed, by item id. `seed` picks their own numbers."""

    student: str
    answers: Mapping[str, str]
    seed: str | None = None
    # Item id to the reason why its answer may not be what was typed. Such items go to review.
    doubts: Mapping[str, str] | None = None


@dataclass(frozen=True, slots=True)
class Reason:
    """One part of a mark. `text` is plain text, with any typed maths between backticks."""

    tag: str
    text: str
    marks: float = 0


@dataclass(frozen=True, slots=True)
class ItemResult:
    """`marks` is the sum of the reasons' marks, or None while a marker must settle the item."""

    answer: str
    verdict: Verdict
    marks: float | None
    out_of: float
    reasons: tuple[Reason, ...] = ()
    mistakes: tuple[str, ...] = ()
    slip: str | None = None
    first_wrong_line: int | None = None


@dataclass(frozen=True, slots=True)
class ScriptResult:
    """`items` has every item of the paper, in order. `pending` is the marks that await a marker."""

    student: str
    total: float
    pending: float
    out_of: float
    items: Mapping[str, ItemResult]
    seed: str | None = None


def totalled(outline: Outline, script: Script, items: Mapping[str, ItemResult]) -> ScriptResult:
    total = outline.total({item: result.marks for item, result in items.items()})
    pending = round(sum(result.out_of for result in items.values() if result.marks is None), 2)
    return ScriptResult(script.student, total, pending, outline.out_of, items, script.seed)
