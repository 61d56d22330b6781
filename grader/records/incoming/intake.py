"""Gathers attempts from every file, and settles which attempt counts for each student."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from typing import Literal

from grader.errors import GraderError
from grader.marking.results import Script

Repeats = Literal["first", "last", "best"]

# Two attempts that differ in one of these come from two people.
_PERSONAL = ("id_number", "sis_id", "canvas_id", "username", "email")


@dataclass(frozen=True)
class Intake:
    """What was read. Whatever is named in `left_out` was not marked; `notes` are for information."""

    scripts: list[Script]
    sources: dict[str, str]
    identities: dict[str, dict[str, str]]
    left_out: list[str]
    notes: list[str]
    mapping_draft: str | None = None
    simulated: bool = False


@dataclass(slots=True)
class Attempt:
    """`scope` is the items that its file had room for; `order` is its attempt number or time, if given."""

    script: Script
    source: str
    scope: frozenset[str]
    identity: dict[str, str] | None = None
    order: tuple[int, ...] = ()


@dataclass
class Collector:
    attempts: list[Attempt] = field(default_factory=list)
    left_out: list[str] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    # Each heading that needs a mapping, to a hint for whoever writes it.
    unmatched: dict[str, str] = field(default_factory=dict)
    needs_student: bool = False
    simulated: bool = False

    @contextmanager
    def leaving_out(self) -> Iterator[None]:
        """Record bad input and carry on."""
        try:
            yield
        except GraderError as error:
            self.left_out.append(str(error))

    def settle(self, repeats: Repeats, mapping_draft: str | None) -> Intake:
        by_student: dict[str, list[Attempt]] = {}
        for attempt in self.attempts:
            by_student.setdefault(attempt.script.student, []).append(attempt)
        intake = Intake([], {}, {}, self.left_out, self.notes, mapping_draft, self.simulated)
        for student, attempts in by_student.items():
            kept = attempts if len(attempts) == 1 else self._choose(student, attempts, repeats)
            intake.scripts.extend(attempt.script for attempt in kept)
            intake.sources[student] = "; ".join(attempt.source for attempt in kept)
            for attempt in kept:
                if attempt.identity:
                    intake.identities[student] = intake.identities.get(student, {}) | attempt.identity
        self._note_near_ids(list(by_student))
        return intake

    def _choose(self, student: str, attempts: list[Attempt], repeats: Repeats) -> list[Attempt]:
        attempts = self._of_one_person(attempts)
        sections = _sections(attempts)
        if len(sections) > 1 and len({attempt.script.seed for attempt in attempts} - {None}) > 1:
            sections = [attempts]
        chosen = [self._by_rule(student, section, repeats) for section in sections]
        kept = chosen[0]
        for section in chosen[1:]:
            kept = [_joined(earlier, later) for earlier in kept for later in section]
        return kept

    def _of_one_person(self, attempts: list[Attempt]) -> list[Attempt]:
        first, *others = attempts
        kept = [first]
        for other in others:
            ours, theirs = first.identity or {}, other.identity or {}
            shared = (key for key in _PERSONAL if key in ours and key in theirs)
            if key := next((key for key in shared if ours[key].lower() != theirs[key].lower()), None):
                self.left_out.append(
                    f"{other.source}: student `{other.script.student}` is also at {first.source}, but with "
                    f"{key.replace('_', ' ')} `{ours[key]}`, not `{theirs[key]}`; give each their own id"
                )
            else:
                kept.append(other)
        return kept

    def _by_rule(self, student: str, attempts: list[Attempt], repeats: Repeats) -> list[Attempt]:
        if len(attempts) == 1:
            return attempts
        if len({len(attempt.order) for attempt in attempts}) == 1:
            attempts = sorted(attempts, key=lambda attempt: attempt.order)
        answered = [attempt for attempt in attempts if attempt.script.answers] or attempts
        kept = {"first": answered[:1], "last": answered[-1:], "best": attempts}[repeats]
        places = "; ".join(attempt.source for attempt in attempts)
        which = repeats if answered == attempts or repeats == "best" else f"{repeats} with any answers"
        where = "" if repeats == "best" else f" ({kept[0].source})"
        self.notes.append(f"`{student}` has {len(attempts)} attempts ({places}); the {which} counts{where}")
        if repeats != "best":
            self._report_lost_answers(kept[0], attempts)
        return kept

    def _report_lost_answers(self, kept: Attempt, attempts: list[Attempt]) -> None:
        for attempt in attempts:
            if lost := [item for item in attempt.script.answers if item not in kept.scope]:
                self.left_out.append(
                    f"{attempt.source}: the answers of `{kept.script.student}` to {', '.join(lost)} were not "
                    f"marked, as the attempt that counts ({kept.source}) has no place for them; "
                    "put the whole attempt in one file"
                )

    def _note_near_ids(self, students: list[str]) -> None:
        seen: dict[str, str] = {}
        for student in students:
            twin = seen.setdefault(loose_id(student), student)
            if twin != student:
                self.notes.append(
                    f"`{twin}` and `{student}` differ only in case or leading zeros; "
                    "they are marked as two students"
                )


def loose_id(student: str) -> str:
    """The same for ids that differ only in case or leading zeros."""
    return student.casefold().lstrip("0")


def _sections(attempts: list[Attempt]) -> list[list[Attempt]]:
    """Group attempts that share items. Files with none in common hold parts of one script."""
    groups: list[frozenset[str]] = []
    for scope in dict.fromkeys(attempt.scope for attempt in attempts):
        touching = [group for group in groups if group & scope]
        groups = [group for group in groups if not group & scope] + [scope.union(*touching)]
    return [[attempt for attempt in attempts if attempt.scope <= group] for group in groups]


def _joined(earlier: Attempt, later: Attempt) -> Attempt:
    one, other = earlier.script, later.script
    script = replace(
        one,
        answers={**one.answers, **other.answers},
        seed=one.seed or other.seed,
        doubts={**(one.doubts or {}), **(other.doubts or {})} or None,
    )
    identity = (earlier.identity or {}) | (later.identity or {})
    return Attempt(script, f"{earlier.source} and {later.source}", earlier.scope | later.scope, identity)
