"""What a marker sees of the one answer that they are judging."""

from dataclasses import dataclass
from typing import NamedTuple

from grader.bank.paper import Paper
from grader.feedback.marked import MarkedItem, marked_item
from grader.feedback.solution import Solution, solution_of
from grader.feedback.statement import Statement, statement_of
from grader.marking.results import ItemResult
from grader.records.markbook.book import Markbook
from grader.records.markbook.history import Entry
from grader.records.markbook.queue import answer_of, history_of, past_comments
from grader.web.markers.groups import Group
from grader.web.markers.register import Register


class Comment(NamedTuple):
    """A comment with the mark that it came with, and the places of the key points that were ticked."""

    text: str
    marks: float | None
    points: list[int]


@dataclass(frozen=True, slots=True)
class AnswerView:
    """`standing` fills the form. `automatic` is the engine's own result, whatever a marker has done since."""

    statement: Statement
    has_own_numbers: bool
    marked: MarkedItem
    automatic: ItemResult
    solution: Solution
    earlier: list[MarkedItem]
    standing: Comment
    comments: list[Comment]
    history: list[str]


def answer_view(book: Markbook, register: Register, paper: Paper, item_id: str, group: Group) -> AnswerView:
    # If its numbers could not be drawn, the answer's own reason says so.
    question = paper.drawn_or_usual(paper.find(item_id)[0].id, group.seed)
    item = question.items[item_id]
    student = group.members[0].id
    places = {point.says: place for place, point in enumerate(item.rubric.points)}

    def comment(entry: Entry) -> Comment:
        return Comment(entry.why, entry.marks, [places[says] for says in entry.points if says in places])

    return AnswerView(
        statement=statement_of(question),
        has_own_numbers=bool(group.seed) and question.varies,
        marked=marked_item(question, item, group.result, False),
        automatic=answer_of(book, student, item_id).automatic,
        solution=solution_of(question, item),
        earlier=[
            marked_item(question, question.items[name], result, False)
            for name, result in group.earlier.items()
        ],
        standing=comment(group.decision) if group.decision and group.is_decided else Comment("", None, []),
        comments=[comment(entry) for entry in past_comments(book, item_id)],
        history=[register.told(entry) for entry in reversed(history_of(book, student, item_id))],
    )
