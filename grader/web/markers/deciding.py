"""The routes that change the markbook."""

from pathlib import Path
from typing import Annotated

from flask import Blueprint, url_for
from flask.typing import ResponseReturnValue
from pydantic import Field

from grader.errors import GraderError
from grader.phrases import counted
from grader.records.markbook import decisions
from grader.records.markbook.book import Markbook, open_markbook
from grader.records.markbook.decisions import ConflictError
from grader.records.markbook.queue import answer_of
from grader.web.markers.access import current_marker
from grader.web.markers.refresher import Refresher
from grader.web.markers.register import Register
from grader.web.messages import Message, received
from grader.workflow.reporting import stored_paper

LONGEST_COMMENT = 4000


class _Decision(Message):
    """`points` are the places of the key points ticked. `seen` is the revision that the page showed."""

    item: str
    scripts: Annotated[list[int], Field(min_length=1)]
    marks: float
    comment: Annotated[str, Field(max_length=LONGEST_COMMENT)] = ""
    points: list[int] = Field(default_factory=list)
    seen: int


class _Undoing(Message):
    """With a `script`, the others who shared the decision keep it."""

    revision: int
    script: int | None = None


def deciding_routes(folder: Path, refresher: Refresher) -> Blueprint:
    routes = Blueprint("deciding", __name__)

    @routes.post("/decisions")
    def decide() -> ResponseReturnValue:
        sent, marker = received(_Decision), current_marker()
        with open_markbook(folder) as book:
            book.check_item(sent.item)
            register = Register(book, hide_ids=marker.hides_ids)
            students = {register.numbered(number).id for number in sent.scripts}
            points = _ticked(book, sent)
            if not sent.comment.strip() and _overrules(book, students, sent):
                raise GraderError("Say why in the comment, as this changes an automatic mark.")
        revision = decisions.decide(
            folder,
            students,
            sent.item,
            sent.marks,
            who=marker.name,
            why=sent.comment,
            points=points,
            seen=sent.seen,
        )
        refresher.soon()
        mark = f"{round(sent.marks, 2):g} of {book.outline.items[sent.item].out_of:g}"
        return {
            "revision": revision,
            "said": f"Saved {mark} on {sent.item} for {counted(len(students), 'student')}.",
            "next": url_for("pages.item", item_id=sent.item, after=sent.scripts[0]),
        }

    @routes.post("/undo")
    def undo() -> ResponseReturnValue:
        sent, marker = received(_Undoing), current_marker()
        with open_markbook(folder) as book:
            register = Register(book, hide_ids=marker.hides_ids)
        student = None if sent.script is None else register.numbered(sent.script).id
        revision = decisions.undo(folder, sent.revision, who=marker.name, student=student)
        refresher.soon()
        with open_markbook(folder) as book:
            undone = [entry for entry in book.history if entry.revision == revision]
        item, first = undone[0].item, register.by_id[undone[0].student]
        return {
            "said": f"Undid the decision on {item} for {counted(len(undone), 'student')}.",
            "next": url_for("pages.answer", item_id=item, number=first.number) if item else "/",
        }

    @routes.errorhandler(ConflictError)
    def conflict(error: ConflictError) -> ResponseReturnValue:
        """The marker may insist over another's decision, but must look again after any other change."""
        with open_markbook(folder) as book:
            register = Register(book, hide_ids=current_marker().hides_ids)
        latest = {entry.revision: entry for entry in error.entries}
        may_insist = all(entry.action in ("decide", "undo") for entry in error.entries)
        return {
            "error": "Not saved, because the markbook has changed since you looked.",
            "changes": [register.told(entry) for entry in latest.values()],
            "seen": max(latest) if may_insist else None,
        }, 409

    return routes


def _ticked(book: Markbook, sent: _Decision) -> list[str]:
    points = stored_paper(book).find(sent.item)[1].rubric.points
    if not set(sent.points) <= set(range(len(points))):
        raise GraderError(f"{sent.item} has no such key point. Reload the page.")
    return [point.says for place, point in enumerate(points) if place in sent.points]


def _overrules(book: Markbook, students: set[str], sent: _Decision) -> bool:
    automatic = (answer_of(book, student, sent.item).automatic.marks for student in students)
    return any(marks not in (None, sent.marks) for marks in automatic)
