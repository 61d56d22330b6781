"""What a simulated cohort is like."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass, replace


@dataclass(frozen=True, slots=True)
class Habits:
    """The rates of an average student."""

    # Chances on each answer. A `wrong` one is wrong in its own way, and is carried forward.
    wrong: float = 0.12
    blank: float = 0.12
    unreadable: float = 0.003
    unit_missing: float = 0.015
    working: float = 0.3
    # In a question: the chance of an unlisted slip, and otherwise the number of listed mistakes.
    mistakes: float = 1.4
    slips: float = 0.4
    # The chance of leaving out a question.
    skip: float = 0.04
    # From 0, where all students and items are alike, to 1.
    spread: float = 1
    # Gives figures more digits and formulas more rearranging, so that right answers seldom repeat as text.
    seldom_repeat: bool = False


FLAWLESS = Habits(wrong=0, blank=0, unreadable=0, unit_missing=0, mistakes=0, slips=0, skip=0)
# Full scripts that give a cache nothing to hold on to.
A_THIRD_WRONG = replace(FLAWLESS, wrong=1 / 3, working=0, spread=0, seldom_repeat=True)


@dataclass(frozen=True, slots=True)
class Planted:
    """These students answer all of a question with one mistake: `replace` is as in a rubric."""

    question: str
    replace: Mapping[str, str]
    students: Collection[str]
