"""The closing summary of a run of `grade`. What the marker must act on comes last, where it is seen."""

from collections.abc import Iterator, Sequence
from statistics import fmean

from grader.cli.screen import aligned, say
from grader.phrases import counted, quoted, some
from grader.records.output_folder import COHORT, FEEDBACK, MARKS
from grader.workflow.other_numbers import is_far_better
from grader.workflow.remarking import Change
from grader.workflow.summary import Summary

_MOST_CHANGES = 200


def print_summary(summary: Summary) -> None:
    sections = (_changes, _outcome, _cautions, _files, _next_steps, _wrong_numbers)
    say("\n\n".join(text for section in sections if (text := "\n".join(section(summary)))))


def unwritten_lines(problems: Sequence[str]) -> list[str]:
    advice = "The markbook is saved, but some outputs are out of date until a later command can write them."
    return [*problems, advice] if problems else []


def _changes(summary: Summary) -> Iterator[str]:
    groups = {
        "Rise": [change for change in summary.changes if change.after > change.before],
        "Fall": [change for change in summary.changes if change.after < change.before],
        "Same total, other marks": [change for change in summary.changes if change.after == change.before],
    }
    for heading, changes in groups.items():
        if not changes:
            continue
        changes.sort(key=lambda change: -abs(change.after - change.before))
        shown = changes if summary.dry_run else changes[:_MOST_CHANGES]
        width = max(len(change.student) for change in shown)
        yield f"{heading} ({counted(len(changes), 'student')}):"
        yield from (_change_line(change, min(width, 40)) for change in shown)
        if len(changes) > len(shown):
            yield f"  and {len(changes) - len(shown):,} more"


def _change_line(change: Change, width: int) -> str:
    totals = f"{change.before:>5g} -> {change.after:<5g} {change.after - change.before:<+6.4g}"
    return f"  {change.student:<{width}} {totals} {some(change.items)}"


def _outcome(summary: Summary) -> Iterator[str]:
    totals, earlier = summary.totals, len(summary.totals) - summary.new
    scripts = counted(len(totals), "simulated script" if summary.simulated else "script")
    parts = {"new": summary.new, "replaced": summary.replaced, "re-marked": earlier - summary.replaced}
    detail = ", ".join(f"{number:,} {word}" for word, number in parts.items() if number > 0)
    yield f"Marked {scripts} of {summary.outline.id}" + (f" ({detail})." if earlier else ".")
    if earlier and not summary.changes:
        yield "No earlier student's marks changed."
    if totals:
        mean = f"Mean{' so far' if summary.pending else ''} {fmean(totals):.1f} of {summary.outline.out_of:g}"
        yield f"{mean}; lowest {min(totals):g}, highest {max(totals):g}."
    if summary.pending:
        items = [f"{item} ({number:,})" for item, number in summary.pending.most_common()]
        yield f"{counted(summary.pending.total(), 'answer')} pending a marker: {some(items)}."


def _cautions(summary: Summary) -> Iterator[str]:
    yield from summary.notes
    unanswered = [item for item in summary.outline.items if item not in summary.answered]
    if unanswered and len(summary.totals) > 1:
        yield f"No one answered {some(unanswered)}. Check that the files hold all the answers."
    if summary.stale:
        yield f"Pending again, as what the marker judged has changed: {_answers(summary.stale)}."
    if summary.overruled:
        yield f"A marker's decision stands where the automatic mark changed: {_answers(summary.overruled)}."
    if summary.close_attempts:
        yield f"Pending marks could make another attempt the best for: {some(summary.close_attempts)}."
    yield from (f"Left out: {cause}" for cause in summary.left_out)
    yield from unwritten_lines(summary.unwritten)


def _answers(pairs: Sequence[tuple[str, str]]) -> str:
    return some([f"{student} {item}" for student, item in pairs])


def _files(summary: Summary) -> Iterator[str]:
    if summary.dry_run:
        yield "This was a dry run, so nothing was saved. Run it without --dry-run to save."
    elif not summary.unwritten:
        yield f"Marks          {summary.folder / MARKS}"
        if summary.options.reports:
            yield f"Feedback       {summary.folder / FEEDBACK}"
            yield f"Cohort report  {summary.folder / COHORT}"


def _next_steps(summary: Summary) -> Iterator[str]:
    if summary.dry_run:
        return
    folder = quoted(summary.folder)
    serve = "settle the pending answers" if summary.pending else "look over the marks"
    steps = {
        f"grader serve --marking {folder}": f"{serve} in your browser",
        f"grader override {folder} STUDENT ITEM MARKS --why TEXT": "or give a mark from here",
        f"grader export {folder} --to xlsx": "or to moodle, moodle-worksheet or canvas",
    }
    yield "Next:"
    yield from aligned(steps)


def _wrong_numbers(summary: Summary) -> Iterator[str]:
    sample = summary.both_ways
    if not is_far_better(sample):
        return
    given, other = (round(sum(marks), 2) for marks in zip(*sample, strict=True))
    flag, numbers = (
        ("--no-variants", "did not have numbers drawn for their ids")
        if summary.options.variants
        else ("--variants", "had numbers drawn for their ids, as on `grader sheets`")
    )
    yield "WARNING: THESE MARKS MAY REST ON THE WRONG NUMBERS."
    yield (
        f"On the questions that vary, a sample of {counted(len(sample), 'script')} earned {given:g} in all, "
        f"but would earn {other:g} with {flag}."
    )
    yield f"If the students {numbers}, mark again with {flag}."
