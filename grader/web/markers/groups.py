"""One item's answers across all students, grouped so that one decision is fair to a whole group."""

from collections.abc import Collection, Hashable, Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from typing import NamedTuple

from grader.bank.model import Item, Question
from grader.bank.paper import Paper
from grader.errors import PaperError
from grader.marking.results import ItemResult, ScriptResult
from grader.marking.scenarios import roots
from grader.records.markbook.book import Markbook
from grader.records.markbook.encoding import decode_result
from grader.records.markbook.history import Entry
from grader.web.markers.register import Candidate, Register
from grader.workflow.reporting import stored_paper

_ITEMS_IN_HAND = 8


@dataclass(frozen=True, slots=True)
class Group:
    """`result`, `decision` and `seed` are the first member's, and as good as any other's.

    `earlier` are the answers that were not right and that this one may follow from.
    """

    members: list[Candidate]
    result: ItemResult
    decision: Entry | None
    seed: str | None
    earlier: dict[str, ItemResult]

    @property
    def number(self) -> int:
        return self.members[0].number

    @property
    def is_pending(self) -> bool:
        return self.result.marks is None

    @property
    def is_decided(self) -> bool:
        return self.decision is not None and not self.is_pending

    @property
    def is_queued(self) -> bool:
        """A settled answer keeps its place in the queue, so that the marker can go back to it."""
        return self.is_pending or self.is_decided

    def holds(self, numbers: Collection[int]) -> bool:
        return any(member.number in numbers for member in self.members)


class _Answered(NamedTuple):
    """A student's automatic results for one item and for the earlier ones that it may follow from."""

    student: str
    seed: str | None
    result: ItemResult
    earlier: dict[str, ItemResult]
    likeness: Hashable


class Grouper:
    """Automatic marks change only with a run of `grade`, so those of the items in hand are read once."""

    def __init__(self) -> None:
        self._read: dict[tuple[int, str, str], list[_Answered]] = {}

    def groups(self, book: Markbook, register: Register, item_id: str) -> list[Group]:
        """The queue and then the automatic marks, each with its largest groups first."""
        groups: dict[Hashable, Group] = {}
        for student, seed, automatic, earlier, likeness in self._answers(book, item_id):
            if book.is_withdrawn(student):
                continue
            decision = book.decisions(student).get(item_id)
            result = book.counting.item(item_id, automatic, seed, decision)
            # A decision can have lapsed for only some of those who shared it.
            key = (likeness, decision and decision.revision, result.marks)
            group = groups.setdefault(key, Group([], result, decision, seed, earlier))
            group.members.append(register.by_id[student])
        return sorted(groups.values(), key=lambda group: (not group.is_queued, -len(group.members)))

    def _answers(self, book: Markbook, item_id: str) -> list[_Answered]:
        # The time tells this run from that of a backup which has been put in the markbook's place.
        key = (book.run, next(entry.at for entry in book.history if entry.revision == book.run), item_id)
        found = self._read.get(key)
        if found is None:
            found = list(_read_answers(book, item_id))
            self._read = dict([*self._read.items(), (key, found)][-_ITEMS_IN_HAND:])
        return found


def _read_answers(book: Markbook, item_id: str) -> Iterator[_Answered]:
    paper = stored_paper(book)
    question, item = paper.find(item_id)
    feeding = _feeding(question, item)
    for student, stored in book.rows("result"):
        script = decode_result(student, stored)
        result = script.items[item_id]
        earlier = _not_right(script, feeding) if result.verdict != "blank" else {}
        likeness = (
            replace(result, answer=_tidied(item, result.answer)),
            _numbers(paper, question, script.seed) if result.verdict != "blank" else None,
            tuple((name, other.answer.strip()) for name, other in earlier.items()),
        )
        yield _Answered(student, script.seed, result, earlier, likeness)


def next_pending(groups: Sequence[Group], after: int | None, taken: Collection[int]) -> Group | None:
    """The first that waits after a script's own group, going round. Those `taken` by others come last."""
    start = next((place + 1 for place, group in enumerate(groups) if after and group.holds([after])), 0)
    waiting = [group for group in (*groups[start:], *groups[:start]) if group.is_pending]
    return min(waiting, key=lambda group: group.holds(taken), default=None)


def _feeding(question: Question, item: Item) -> list[str]:
    steps = question.solver.reached(roots(item)) if item.step else {}
    before = list(question.items.values())[: list(question.items).index(item.id)]
    return [other.id for other in before if other.step in steps]


def _not_right(script: ScriptResult, items: Sequence[str]) -> dict[str, ItemResult]:
    results = {name: script.items[name] for name in items}
    return {name: result for name, result in results.items() if result.verdict not in ("correct", "blank")}


def _tidied(item: Item, answer: str) -> str:
    """Only spacing is ignored, as a capital letter can be another symbol. In maths, lines matter too."""
    if item.step is None:
        return " ".join(answer.split())
    return "\n".join(" ".join(line.split()) for line in answer.strip().splitlines())


def _numbers(paper: Paper, question: Question, seed: str | None) -> Hashable:
    with suppress(PaperError):
        return tuple(paper.question(question.id, seed).solver.values.values())
    return seed
