"""The markbook as a marker works through it: one item at a time, across students."""

from collections import Counter
from dataclasses import dataclass

from grader.marking.results import ItemResult
from grader.records.markbook.book import Markbook
from grader.records.markbook.history import ALL, Entry


@dataclass(frozen=True, slots=True)
class Answer:
    """One student's item. `result` is what counts. `decision` is the latest, even if it has gone stale."""

    student: str
    item: str
    seed: str | None
    automatic: ItemResult
    result: ItemResult
    decision: Entry | None


@dataclass(frozen=True, slots=True)
class ItemProgress:
    pending: int
    decided: int


def answer_of(book: Markbook, student: str, item: str) -> Answer:
    book.check_item(item)
    script = book.automatic(student)
    automatic, decision = script.items[item], book.decisions(script.student).get(item)
    result = book.counting.item(item, automatic, script.seed, decision)
    return Answer(script.student, item, script.seed, automatic, result, decision)


def progress(book: Markbook) -> dict[str, ItemProgress]:
    """For each item that has either, how many answers await a marker and how many a marker has settled."""
    pending: Counter[str] = Counter()
    decided: Counter[str] = Counter()
    for result in book.results():
        waiting = {name for name, item in result.items.items() if item.marks is None}
        pending.update(waiting)
        decided.update(book.decisions(result.student).keys() - waiting)
    return {
        item: ItemProgress(pending[item], decided[item])
        for item in book.outline.items
        if pending[item] or decided[item]
    }


def history_of(book: Markbook, student: str, item: str) -> list[Entry]:
    """The decisions on one answer and the rulings on its item, oldest first."""
    return [entry for entry in book.history if entry.item == item and entry.student in (student, ALL)]


def past_comments(book: Markbook, item: str) -> list[Entry]:
    """The latest decision with each different comment on an item, the most used first."""
    entries = [entry for entry in book.history if entry.item == item and entry.action == "decide"]
    used = [entry for entry in entries if entry.why and book.decisions(entry.student).get(item) is entry]
    latest = {entry.why: entry for entry in used}
    return [latest[why] for why, _ in Counter(entry.why for entry in used).most_common()]
