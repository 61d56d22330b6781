"""An item's marks and the reasons for them, with each mistake explained."""

from collections.abc import Iterable
from typing import Literal, NamedTuple

from grader.bank.model import Item, Question
from grader.bank.placeholders import fill
from grader.bank.rubric_schema import Remark
from grader.feedback.wording import mark
from grader.marking.results import ItemResult, Reason

Status = Literal["good", "part", "bad", "blank", "pending"]

_RULINGS = {"dropped": "Dropped", "credited": "Credited to all"}
# These say why an item awaits a marker, so they no longer hold once it is settled.
_WAITING = frozenset({"for-marker", "doubt", "internal-error", "unreadable", "stale-decision"})
# These reasons open with the item's full marks, which is no news beside its score.
_OPENINGS = frozenset({"correct", "follow-through", "otherwise-follows", "implied"})


class Quotation(NamedTuple):
    """An examiner's words: plain text, to be shown exactly."""

    says: str
    source: str
    paraphrased: bool

    @property
    def credit(self) -> str:
        return (self.source or "The examiner") + " (paraphrased)" * self.paraphrased


class Point(NamedTuple):
    """One reason, as plain text with backticks. `marks` is what it added or took, if that needs saying."""

    tag: str
    text: str
    marks: float


class NamedMistake(NamedTuple):
    """`cost` is the marks lost, and `detail` is what the engine adds to the rubric's explanation."""

    id: str
    title: str
    cost: float
    detail: str
    hint: str
    explanation: str
    quotations: tuple[Quotation, ...]


class Outcome(NamedTuple):
    """`score` is `2 of 4`, or `4 pending`. `comment` is a marker's, as plain text."""

    status: Status
    label: str
    score: str
    mistakes: tuple[NamedMistake, ...]
    points: tuple[Point, ...]
    comment: str

    @property
    def summary(self) -> str:
        return f"{self.score}: {self.label.lower()}"


def quotations_of(remarks: Iterable[Remark]) -> tuple[Quotation, ...]:
    return tuple(Quotation(r.says.strip(), r.source or "", bool(r.paraphrased)) for r in remarks)


def outcome_of(question: Question, item: Item, result: ItemResult) -> Outcome:
    tags = {reason.tag for reason in result.reasons}
    settled = not tags.isdisjoint(("marker", *_RULINGS))
    mistakes, points, comment = [], [], ""
    for reason in _standing(result) if settled else result.reasons:
        kind, _, name = reason.tag.partition(":")
        if kind == "mistake" and name in question.mistakes:
            mistakes.append(_named(question, name, reason))
        elif kind == "marker":
            comment = reason.text
            points.append(Point(kind, _decision(result, reason), 0))
        elif (
            reason.text != "Correct."
            and kind != "otherwise-right"
            and not (kind == "wrong" and "slip" in tags)
        ):
            points.append(Point(kind, reason.text, 0 if kind in _OPENINGS else reason.marks))
    status, label = _status(result, tags)
    return Outcome(status, label, _score(result), tuple(mistakes), tuple(points), comment)


def _standing(result: ItemResult) -> list[Reason]:
    """The reasons that still hold once a person has set the mark. None of them now adds up to it."""
    decided = next((reason for reason in result.reasons if reason.tag == "marker"), None)
    overruled = decided is not None and decided.marks != 0 and result.marks in (0, result.out_of)
    return [
        reason if reason is decided else Reason(reason.tag, reason.text)
        for reason in result.reasons
        if reason.tag in ("marker", "note", *_RULINGS) or not (overruled or reason.tag in _WAITING)
    ]


def _decision(result: ItemResult, reason: Reason) -> str:
    if result.verdict in ("review", "unreadable", "blank") or not reason.marks:
        return "A marker gave this mark."
    automatic = sum(earlier.marks for earlier in result.reasons[: result.reasons.index(reason)])
    return f"A marker changed the automatic mark of {mark(automatic)} to {mark(automatic + reason.marks)}."


def _named(question: Question, name: str, reason: Reason) -> NamedMistake:
    mistake = question.mistakes[name]
    return NamedMistake(
        id=name,
        title=fill(mistake.title, question),
        cost=-reason.marks,
        detail="" if reason.text == f"{mistake.title}." else reason.text,
        hint=fill(mistake.spec.hint, question),
        explanation=fill(mistake.spec.feedback, question),
        quotations=quotations_of(mistake.spec.examiner),
    )


def _status(result: ItemResult, tags: set[str]) -> tuple[Status, str]:
    for ruling in tags.intersection(_RULINGS):
        return "blank" if ruling == "dropped" else "good", _RULINGS[ruling]
    if result.marks is None:
        return "pending", "Could not be read" if result.verdict == "unreadable" else "For a marker"
    if result.marks >= result.out_of:
        names = {"correct": "Correct", "follow_through": "Follows through"}
        return "good", names.get(result.verdict, "Full marks")
    if result.marks > 0:
        return "part", "Partly right"
    return ("blank", "Not answered") if result.verdict == "blank" else ("bad", "No marks")


def _score(result: ItemResult) -> str:
    if result.marks is None:
        return f"{mark(result.out_of)} pending"
    return f"{mark(result.marks)} of {mark(result.out_of)}" if result.out_of else "not counted"
