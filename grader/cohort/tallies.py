"""Counts what happened on each item: verdicts, listed mistakes and unlisted slips."""

from collections import Counter, defaultdict
from dataclasses import dataclass, field

from grader.bank.paper import Paper
from grader.marking.results import ItemResult


@dataclass(frozen=True, slots=True)
class MistakeCount:
    """`marks_lost` is over the whole cohort, and `items` are where it was charged."""

    question: str
    id: str
    title: str
    students: int
    marks_lost: float
    items: list[str]


@dataclass(slots=True)
class _Running:
    rows: set[int] = field(default_factory=set)
    lost: float = 0
    items: set[str] = field(default_factory=set)


class Tallies:
    def __init__(self, paper: Paper) -> None:
        self._paper = paper
        self._owners = {item: question for question in paper.questions.values() for item in question.items}
        self._mistakes: dict[tuple[str, str], _Running] = defaultdict(_Running)
        self.verdicts: dict[str, Counter[str]] = {item: Counter() for item in self._owners}
        self.slips: dict[str, Counter[str]] = {question: Counter() for question in paper.questions}
        # The rows of the students who gave each item's key, and who made each listed mistake on it.
        self.right: dict[str, list[int]] = defaultdict(list)
        self.mistaken: dict[tuple[str, str], list[int]] = defaultdict(list)

    def add(self, row: int, item: str, result: ItemResult) -> None:
        self.verdicts[item][result.verdict] += 1
        if result.verdict == "correct":
            self.right[item].append(row)
        elif result.slip:
            self.slips[self._owners[item].id][result.slip] += 1
        for name, lost in _costs(result).items() if result.mistakes else ():
            running = self._mistakes[self._owners[item].id, name]
            running.rows.add(row)
            running.items.add(item)
            running.lost += lost
            self.mistaken[item, name].append(row)

    def mistakes(self) -> list[MistakeCount]:
        """The commonest first."""
        counts = []
        for (question_id, name), running in self._mistakes.items():
            question = self._paper.questions[question_id]
            listed = question.mistakes.get(name)
            title = listed.title if listed else name.replace("-", " ").capitalize()
            items = [item for item in question.items if item in running.items]
            lost = round(running.lost, 2)
            counts.append(MistakeCount(question_id, name, title, len(running.rows), lost, items))
        return sorted(counts, key=lambda each: (-each.students, -each.marks_lost, each.question, each.id))


def _costs(result: ItemResult) -> dict[str, float]:
    """Shares out what the item really lost, since method marks or a marker may have given some back."""
    charged = {reason.tag: -reason.marks for reason in result.reasons}
    weights = {name: charged.get(f"mistake:{name}", 0) for name in result.mistakes}
    whole, lost = sum(weights.values()), 0 if result.marks is None else result.out_of - result.marks
    return {name: lost * (part / whole if whole else 1 / len(weights)) for name, part in weights.items()}
