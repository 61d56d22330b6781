"""The pages that markers read."""

from collections import Counter
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from flask import Blueprint, redirect, request, url_for
from flask.typing import ResponseReturnValue
from werkzeug.exceptions import NotFound

from grader.feedback.statement import question_name
from grader.phrases import counted
from grader.records.markbook.book import Markbook, open_markbook
from grader.records.markbook.queue import ItemProgress, progress
from grader.web.markers.access import Marker, current_marker
from grader.web.markers.answer_view import answer_view
from grader.web.markers.deciding import LONGEST_COMMENT
from grader.web.markers.groups import Group, Grouper, next_pending
from grader.web.markers.presence import Presence
from grader.web.markers.refresher import Refresher
from grader.web.markers.register import Register
from grader.web.site import render
from grader.workflow.reporting import stored_paper

_LISTED_EITHER_SIDE = 150
_SCRIPTS_A_PAGE = 500


@dataclass(frozen=True, slots=True)
class _Desk:
    """The markbook as one marker sees it in one request."""

    book: Markbook
    marker: Marker
    register: Register


class Pages:
    def __init__(self, folder: Path, refresher: Refresher, identity: str) -> None:
        self._folder = folder
        self._refresher = refresher
        self._identity = identity
        self._presence = Presence()
        self._grouper = Grouper()

    def routes(self) -> Blueprint:
        routes = Blueprint("pages", __name__)
        routes.get("/")(self.overview)
        routes.get("/items/<item_id>")(self.item)
        routes.get("/items/<item_id>/<int:number>")(self.answer)
        routes.get("/scripts")(self.scripts)
        routes.get("/scripts/<int:number>")(self.script)
        return routes

    def overview(self) -> str:
        with self._desk() as desk:
            self._presence.leave(desk.marker)
            by_item = progress(desk.book)
            whole = ItemProgress(
                sum(each.pending for each in by_item.values()), sum(each.decided for each in by_item.values())
            )
            return self._render(
                "overview.html",
                desk,
                by_item=by_item,
                whole=whole,
                first=_first_waiting(by_item),
                students=len(list(desk.book.students())),
                simulated=desk.book.is_simulated(),
            )

    def item(self, item_id: str) -> ResponseReturnValue:
        """Leads to the next answer that waits, or else says that none does."""
        with self._desk() as desk:
            groups = self._groups(desk, item_id)
            taken = self._presence.others(desk.marker, item_id)
            if waiting := next_pending(groups, request.args.get("after", type=int), taken):
                return redirect(url_for("pages.answer", item_id=item_id, number=waiting.number))
            self._presence.leave(desk.marker)
            following = _first_waiting(progress(desk.book), list(desk.book.outline.items), item_id)
            return self._render("settled.html", desk, following=following, **_queue(item_id, groups, 0))

    def answer(self, item_id: str, number: int) -> str:
        """A script's answer with all those like it, or by itself if the address says `alone`."""
        with self._desk() as desk:
            candidate, groups = desk.register.numbered(number), self._groups(desk, item_id)
            place, whole = next(pair for pair in enumerate(groups) if pair[1].holds([number]))
            group = replace(whole, members=[candidate]) if "alone" in request.args else whole
            others = self._presence.others(desk.marker, item_id)
            self._presence.arrive(desk.marker, item_id, number)
            return self._render(
                "answer.html",
                desk,
                group=group,
                whole=whole,
                view=answer_view(desk.book, desk.register, stored_paper(desk.book), item_id, group),
                rivals=[name for script, name in others.items() if whole.holds([script])],
                before=groups[place - 1] if place else None,
                after=groups[place + 1] if place + 1 < len(groups) else None,
                longest_comment=LONGEST_COMMENT,
                **_queue(item_id, groups, place),
            )

    def scripts(self) -> str:
        with self._desk() as desk:
            wanted = request.args.get("find", "").strip()
            rows = [
                (candidate, result.total, result.pending)
                for result in desk.book.results()
                if wanted.casefold() in (candidate := desk.register.by_id[result.student]).label.casefold()
            ]
            start = max(0, request.args.get("from", 0, type=int))
            end = start + _SCRIPTS_A_PAGE
            more = end if end < len(rows) else None
            return self._render("scripts.html", desk, rows=rows[start:end], wanted=wanted, more=more)

    def script(self, number: int) -> str:
        with self._desk() as desk:
            candidate = desk.register.numbered(number)
            result, decided = desk.book.result(candidate.id), desk.book.decisions(candidate.id)
            return self._render("script.html", desk, candidate=candidate, result=result, decided=decided)

    @contextmanager
    def _desk(self) -> Iterator[_Desk]:
        marker = current_marker()
        with open_markbook(self._folder) as book:
            yield _Desk(book, marker, Register(book, hide_ids=marker.hides_ids))

    def _groups(self, desk: _Desk, item_id: str) -> list[Group]:
        if item_id not in desk.book.outline.items:
            raise NotFound("This paper has no such item.")
        return self._grouper.groups(desk.book, desk.register, item_id)

    def _render(self, name: str, desk: _Desk, **facts: Any) -> str:
        problems = self._refresher.problems
        if problems and desk.marker.hides_ids:
            problems = ["Show student ids to see why."]
        return render(
            name,
            marker=desk.marker,
            markbook=self._identity,
            revision=desk.book.revision,
            outline=desk.book.outline,
            rulings=desk.book.counting.rulings,
            has_reports=desk.book.options.reports,
            problems=problems,
            question_name=question_name,
            counted=counted,
            **facts,
        )


def _first_waiting(
    by_item: dict[str, ItemProgress], order: Sequence[str] = (), after: str = ""
) -> str | None:
    """The first item with an answer pending, looking first at those that follow `after`."""
    later = order[order.index(after) :] if order else ()
    return next((item for item in (*later, *by_item) if item in by_item and by_item[item].pending), None)


def _queue(item_id: str, groups: Sequence[Group], place: int) -> dict[str, Any]:
    """An item's progress, and the groups to list around a place among them."""
    counts: Counter[bool] = Counter()
    for group in groups:
        counts[group.is_pending] += len(group.members) * group.is_queued
    listed = groups[max(0, place - _LISTED_EITHER_SIDE) : place + _LISTED_EITHER_SIDE]
    return {
        "item_id": item_id,
        "progress": ItemProgress(counts[True], counts[False]),
        "listed": listed,
        "unlisted": len(groups) - len(listed),
    }
