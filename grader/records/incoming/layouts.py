"""Works out from a header row which platform wrote a table, and what each column holds."""

import re
from dataclasses import dataclass, field

from grader.records.incoming.headings import MOODLE_RESPONSE, role_of, squashed
from grader.records.incoming.job import Job
from grader.records.incoming.mapping import one_line

MOODLE = "a Moodle responses report"
CANVAS = "a Canvas student analysis"
NEW_CANVAS = "a Canvas New Quizzes student analysis"
GOOGLE = "a Google Forms export"
MICROSOFT = "a Microsoft Forms export"

_MOODLE_RESPONSE = re.compile(rf"{MOODLE_RESPONSE} \S+", re.IGNORECASE)
_MOODLE_QUESTION = re.compile(r"(?:question|frage|pregunta) \S+", re.IGNORECASE)
_CANVAS_QUESTION = re.compile(r"\d+: ")
# The columns that can serve as a student's id, best first.
_ID_ROLES = (
    "student",
    "student_number",
    "id_number",
    "sis_id",
    "username",
    "email",
    "canvas_id",
    "id",
    "name",
)


@dataclass
class Layout:
    """`ids` lists the columns that name the student, best first; `answers` gives each column's items."""

    headings: list[str]
    platform: str | None
    roles: dict[str, int] = field(default_factory=dict)
    ids: list[int] = field(default_factory=list)
    answers: dict[int, tuple[str, ...]] = field(default_factory=dict)
    unmatched: list[int] = field(default_factory=list)
    passed_over: list[int] = field(default_factory=list)

    @property
    def is_long(self) -> bool:
        return not self.answers and "item" in self.roles and "answer" in self.roles

    @property
    def is_sure(self) -> bool:
        """Whether this row must be the header, and not a title above it."""
        return bool(self.ids) and bool(self.answers or self.is_long or self.platform)


def find_layout(headings: list[str], job: Job) -> Layout:
    layout = Layout(headings, _platform(headings))
    roles = [_role(layout, column) for column in range(len(headings))]
    labels = [_CANVAS_QUESTION.sub("", each, 1) if layout.platform == CANVAS else each for each in headings]
    # An item's own id outranks a well-known heading, as a paper may have an item called `time`.
    matched = job.names.match_all(
        [
            "" if role and label not in job.outline.items else label
            for label, role in zip(labels, roles, strict=True)
        ]
    )
    chosen = _chosen_id_column(headings, job.mapping.student)
    for column, (heading, role, item) in enumerate(zip(headings, roles, matched, strict=True)):
        mapped = job.mapping.items_for(heading)
        if column == chosen:
            layout.roles.setdefault(role or "student", column)
        elif mapped or (item and mapped is None):
            layout.answers[column] = mapped or (item or "",)
        elif mapped is not None:
            continue
        elif role and role != "aside" and role not in layout.roles:
            layout.roles[role] = column
        else:
            (layout.passed_over if role and role != "answer" else layout.unmatched).append(column)
    if not layout.is_long and "answer" in layout.roles:
        layout.unmatched.append(layout.roles.pop("answer"))
    layout.ids = [chosen] if chosen is not None else _id_columns(layout)
    return layout


def _platform(headings: list[str]) -> str | None:
    words = {squashed(heading) for heading in headings}
    if {"itemid", "itemtype", "earnedpoints"} <= words:
        return NEW_CANVAS
    if {"ncorrect", "nincorrect"} <= words or (
        {"sectionid", "submitted"} <= words and any(map(_CANVAS_QUESTION.match, headings))
    ):
        return CANVAS
    if {"starttime", "completiontime"} <= words:
        return MICROSOFT
    if any(map(_MOODLE_RESPONSE.fullmatch, headings)) and "first_name" in map(role_of, headings):
        return MOODLE
    return (
        GOOGLE if headings and squashed(headings[0]) in ("timestamp", "zeitstempel", "horodateur") else None
    )


def _role(layout: Layout, column: int) -> str | None:
    heading, platform = layout.headings[column], layout.platform
    role = role_of(heading)
    if platform in (CANVAS, NEW_CANVAS):
        before = layout.headings[column - 1] if column else ""
        # The points earned follow each answer, under a heading that is only the points possible.
        if _CANVAS_QUESTION.match(before) and not _CANVAS_QUESTION.match(heading):
            return role or "aside"
        if squashed(before) == "itemtype":
            return None
        return {"id": "canvas_id", "item": "aside"}.get(role or "", role)
    if platform == MOODLE and _MOODLE_QUESTION.fullmatch(heading):
        return "aside"
    # Microsoft's ID numbers the response, not the student.
    return "aside" if platform == MICROSOFT and role == "id" else role


def _chosen_id_column(headings: list[str], chosen: str | None) -> int | None:
    found = [column for column, heading in enumerate(headings) if one_line(heading) == chosen]
    return found[0] if found else None


def _id_columns(layout: Layout) -> list[int]:
    """A platform fills its own columns, so a gap in one falls back on the next. A plain table has one."""
    columns = [layout.roles[role] for role in _ID_ROLES if role in layout.roles]
    if layout.platform:
        return columns
    # In a hand-made table, `ID` means the student's.
    if "id" in layout.roles and not layout.roles.keys() & _ID_ROLES[:4]:
        return [layout.roles["id"]]
    return columns[:1]
