"""Marking a few students in a run of `grade`, and seeing how their marks move. This runs in the workers."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from itertools import islice

from grader.bank.paper import Paper
from grader.marking.results import Script, ScriptResult
from grader.marking.script import mark_scripts
from grader.records.markbook.counting import STALE, Counting
from grader.records.markbook.encoding import decode_attempts, decode_result, encode_result
from grader.records.markbook.history import Entry
from grader.workflow.drafting import Drafts, ReportDrafter
from grader.workflow.other_numbers import BothWays, both_ways

_UNREAD = "This script was read before the paper had this item, so any answer to it was not kept."


@dataclass(frozen=True, slots=True)
class Scheme:
    """What is the same for every student. `earlier` is how the marks counted before this run."""

    paper: Paper
    variants: bool
    counting: Counting
    earlier: Counting
    drafter: ReportDrafter | None


@dataclass(frozen=True, slots=True)
class Job:
    """`attempts` and `earlier`, the automatic result of the last run, are encoded."""

    student: str
    attempts: str
    earlier: str | None
    decisions: Mapping[str, Entry]
    simulated: bool
    # Items that the paper gained after this script was read, so that its answers to them were not kept.
    unread: tuple[str, ...] = ()
    # Whether to see what it would earn with the other choice of `--variants`.
    sampled: bool = False


@dataclass(frozen=True, slots=True)
class Change:
    """A student whose marks moved, with the totals before and after and the items that moved."""

    student: str
    before: float
    after: float
    items: tuple[str, ...]


@dataclass(frozen=True, slots=True)
class Marked:
    """`stored` is the automatic result, encoded; the rest describes the result that counts."""

    student: str
    stored: str
    total: float
    answered: tuple[str, ...]
    pending: tuple[str, ...]
    stale: tuple[str, ...]
    # Items whose automatic mark moved beneath a decision that still stands.
    overruled: tuple[str, ...]
    change: Change | None
    # Whether another attempt could be the best once its pending marks were settled.
    close_attempt: bool
    both_ways: BothWays | None


def mark_students(scheme: Scheme, jobs: list[Job]) -> tuple[list[Marked], Drafts]:
    scripts = [
        [_fitted(scheme.paper, each, job.unread) for each in decode_attempts(job.student, job.attempts)]
        for job in jobs
    ]
    seeded = [replace(script, seed=_seed(script, scheme.variants)) for own in scripts for script in own]
    attempts = iter(mark_scripts(scheme.paper, seeded))
    pairs = [
        _best_of(scheme, job, own, list(islice(attempts, len(own))))
        for job, own in zip(jobs, scripts, strict=True)
    ]
    drafts = Drafts()
    if scheme.drafter:
        simulated = {job.student for job in jobs if job.simulated}
        drafts = scheme.drafter.draft([result for _, result in pairs], simulated)
    return [marked for marked, _ in pairs], drafts


def _best_of(
    scheme: Scheme, job: Job, scripts: list[Script], attempts: list[ScriptResult]
) -> tuple[Marked, ScriptResult]:
    """What the run keeps of a student's best attempt, and the result that counts."""
    counted = [scheme.counting.script(attempt, job.decisions) for attempt in attempts]
    best = max(range(len(counted)), key=lambda n: (counted[n].total, counted[n].pending, n))
    automatic, result = attempts[best], counted[best]
    stored = encode_result(automatic)
    answered = tuple(name for name, item in result.items.items() if item.verdict != "blank")
    pending = tuple(name for name, item in result.items.items() if item.marks is None)
    stale = tuple(name for name in pending if any(r.tag == STALE for r in result.items[name].reasons))
    close = any(other.total + other.pending > result.total for other in counted if other is not result)
    overruled: tuple[str, ...] = ()
    change = None
    if job.earlier is not None and (job.earlier != stored or job.decisions or scheme.counting.rulings):
        earlier = decode_result(job.student, job.earlier)
        overruled = tuple(name for name in _moved(earlier, automatic) if name in job.decisions)
        overruled = tuple(name for name in overruled if name in result.items and name not in stale)
        before = scheme.earlier.script(earlier, job.decisions)
        if (moved := _moved(before, result)) or before.total != result.total:
            change = Change(job.student, before.total, result.total, moved)
    other_seed = _seed(scripts[best], not scheme.variants)
    both = both_ways(scheme.paper, scripts[best], automatic, other_seed) if job.sampled else None
    marked = Marked(
        job.student, stored, result.total, answered, pending, stale, overruled, change, close, both
    )
    return marked, result


def _fitted(paper: Paper, script: Script, unread: tuple[str, ...]) -> Script:
    """A stored script, for the items that the paper has now."""
    items = paper.outline.items
    answers = {item: answer for item, answer in script.answers.items() if item in items}
    doubts = {**(script.doubts or {}), **dict.fromkeys(unread, _UNREAD)}
    return replace(script, answers=answers, doubts=doubts or None)


def _seed(script: Script, variants: bool) -> str | None:
    return script.student if variants else script.seed


def _moved(before: ScriptResult, after: ScriptResult) -> tuple[str, ...]:
    old, new = ({name: item.marks for name, item in result.items.items()} for result in (before, after))
    return tuple(name for name in new | old if old.get(name, 0) != new.get(name, 0))
