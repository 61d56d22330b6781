"""What a run of `grade` did."""

from collections import Counter
from dataclasses import dataclass, field
from pathlib import Path

from grader.bank.outline import Outline
from grader.records.markbook.book import Options
from grader.workflow.other_numbers import BothWays
from grader.workflow.remarking import Change, Marked


@dataclass
class Summary:
    folder: Path
    outline: Outline
    options: Options
    dry_run: bool = False
    simulated: bool = False
    totals: list[float] = field(default_factory=list)
    # Of those students: how many the markbook did not hold before, and how many have a changed script.
    new: int = 0
    replaced: int = 0
    changes: list[Change] = field(default_factory=list)
    answered: set[str] = field(default_factory=set)
    pending: Counter[str] = field(default_factory=Counter)
    # Students and their items.
    stale: list[tuple[str, str]] = field(default_factory=list)
    overruled: list[tuple[str, str]] = field(default_factory=list)
    close_attempts: list[str] = field(default_factory=list)
    both_ways: list[BothWays] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    left_out: list[str] = field(default_factory=list)
    unwritten: list[str] = field(default_factory=list)

    @property
    def complete(self) -> bool:
        return not self.left_out and not self.unwritten

    def add(self, marked: Marked) -> None:
        student = marked.student
        self.totals.append(marked.total)
        self.answered.update(marked.answered)
        self.pending.update(marked.pending)
        self.stale += [(student, item) for item in marked.stale]
        self.overruled += [(student, item) for item in marked.overruled]
        if marked.change is not None:
            self.changes.append(marked.change)
        if marked.both_ways is not None:
            self.both_ways.append(marked.both_ways)
        if marked.close_attempt:
            self.close_attempts.append(student)
