"""The shape of a paper without its maths: all that files, totals and statistics need."""

from collections.abc import Mapping
from dataclasses import dataclass
from decimal import ROUND_CEILING, ROUND_FLOOR, ROUND_HALF_UP, Decimal
from functools import cached_property
from typing import Literal

Rounding = Literal["nearest", "up", "down"]
_DIRECTIONS = {"nearest": ROUND_HALF_UP, "up": ROUND_CEILING, "down": ROUND_FLOOR}


@dataclass(frozen=True, slots=True)
class ItemOutline:
    id: str
    out_of: float
    ask: str = ""
    kind: str = ""


@dataclass(frozen=True, slots=True)
class QuestionOutline:
    id: str
    title: str
    items: tuple[ItemOutline, ...]
    published_mean: float | None = None

    @property
    def out_of(self) -> float:
        return round(sum(item.out_of for item in self.items), 2)


@dataclass(frozen=True)
class Outline:
    id: str
    title: str
    questions: tuple[QuestionOutline, ...]
    best_of: int | None = None
    round_to: float | None = None
    rounding: Rounding = "nearest"

    @cached_property
    def items(self) -> dict[str, ItemOutline]:
        return {item.id: item for question in self.questions for item in question.items}

    @cached_property
    def out_of(self) -> float:
        largest_first = sorted((question.out_of for question in self.questions), reverse=True)
        return round(sum(largest_first[: self.best_of]), 2)

    def question_totals(self, marks: Mapping[str, float | None]) -> dict[str, float]:
        """Each question's marks so far; a pending item adds nothing."""
        return {
            question.id: round(sum(marks.get(item.id) or 0 for item in question.items), 2)
            for question in self.questions
        }

    def counted(self, marks: Mapping[str, float | None]) -> dict[str, float]:
        """The totals of the questions that count, best first."""
        best_first = sorted(self.question_totals(marks).items(), key=lambda pair: -pair[1])
        return dict(best_first[: self.best_of])

    def total(self, marks: Mapping[str, float | None]) -> float:
        total = round(sum(self.counted(marks).values()), 2)
        if self.round_to is None:
            return total
        step = Decimal(str(self.round_to))
        steps = (Decimal(str(total)) / step).to_integral_value(_DIRECTIONS[self.rounding])
        return min(float(steps * step), self.out_of)
