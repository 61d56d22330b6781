"""The whole of `grader grade`: read the scripts, mark everyone, save, and write the outputs."""

import json
import tempfile
from collections import deque
from collections.abc import Iterable, Iterator, Sequence
from concurrent.futures import BrokenExecutor, Executor
from contextlib import ExitStack
from dataclasses import dataclass, replace
from pathlib import Path

from grader.bank.load import load_paper
from grader.bank.paper import Paper
from grader.errors import GraderError
from grader.records.incoming import Repeats, read_scripts
from grader.records.markbook.book import Markbook, Options, has_markbook, open_markbook
from grader.records.markbook.counting import Counting
from grader.records.markbook.history import login_name
from grader.records.markbook.runs import Arrival, save_run
from grader.records.output_folder import OutputFolder
from grader.workflow.batch import spread
from grader.workflow.drafting import Drafts, ReportDrafter
from grader.workflow.options import AskedOptions
from grader.workflow.other_numbers import is_sampled
from grader.workflow.pool import worker_pool
from grader.workflow.publishing import Publication
from grader.workflow.remarking import Scheme, mark_students
from grader.workflow.reporting import Reporter
from grader.workflow.roll import Roll, take_arrivals
from grader.workflow.summary import Summary
from grader.workflow.watcher import UNWATCHED, Watcher


@dataclass(frozen=True, slots=True)
class ReadOptions:
    """How to read the script files."""

    mapping: Path | None = None
    repeats: Repeats = "last"
    encoding: str | None = None


def grade(
    paper: str | Path,
    scripts: Sequence[Path],
    folder: Path,
    *,
    asked: AskedOptions | None = None,
    reading: ReadOptions | None = None,
    jobs: int | None = None,
    dry_run: bool = False,
    watcher: Watcher = UNWATCHED,
) -> Summary:
    """Add the scripts to the folder's markbook, and mark them and all that it holds against the paper.

    A GraderError means that nothing was saved. Lesser troubles are in the summary.
    """
    OutputFolder(folder).check_free()
    loaded, summary = _prepare(paper, folder, asked or AskedOptions(), dry_run)
    if not scripts and not has_markbook(folder):
        raise GraderError(f"{folder}: there is no markbook here to re-mark. Name the scripts to mark.")
    arrivals = _read(scripts, reading or ReadOptions(), summary) if scripts else {}
    with ExitStack() as stack:
        if not dry_run:
            stack.enter_context(OutputFolder(folder).lock(watcher.waiting))
        book = stack.enter_context(open_markbook(folder)) if has_markbook(folder) else None
        _check_same_paper(book, loaded)
        roll = Roll(loaded.outline, book, arrivals)
        scheme, drafts = _scheme(loaded, book, summary), Drafts()
        executor = stack.enter_context(worker_pool(jobs, roll.size))
        marked = watcher.track(_mark(scheme, book, roll, executor, summary, drafts), "Marking", roll.size)
        if dry_run:
            deque(marked, maxlen=0)
            return summary
        _save(loaded, roll, marked, summary)
        with open_markbook(folder) as saved:
            since = saved.history[len(book.history) if book else 0 :]
            drafts.forget([entry for entry in since if entry.revision != saved.run])
            summary.unwritten = Publication(saved, watcher, loaded, drafts).write(executor)
    return summary


def _prepare(name: str | Path, folder: Path, asked: AskedOptions, dry_run: bool) -> tuple[Paper, Summary]:
    with ExitStack() as stack:
        book = stack.enter_context(open_markbook(folder)) if has_markbook(folder) else None
    remembered = book.options if book else Options()
    options = asked.over(remembered)
    if book and options.overlays:
        # The last run's rubric files would fail against another paper, and hide the real cause.
        _check_same_paper(book, load_paper(name))
    paper = load_paper(name, overlays=[Path(path) for path in options.overlays])
    _check_same_paper(book, paper)
    if options.variants and not paper.varies:
        raise GraderError(f"{paper.id} has the same numbers for everyone. Use --no-variants.")
    return paper, Summary(folder, paper.outline, options, dry_run, notes=list(asked.notes(remembered)))


def _check_same_paper(book: Markbook | None, paper: Paper) -> None:
    if book is None:
        return
    if book.outline.id != paper.id:
        cause = f"the paper {book.outline.id}, not {paper.id} (a paper's id is its folder's name)"
    elif book.outline.items.keys().isdisjoint(paper.outline.items):
        cause = f"another paper called {paper.id}, with none of this one's items"
    else:
        return
    raise GraderError(
        f"{book.folder}: this markbook is of {cause}. Choose another folder with --out. "
        "The markbook was not changed."
    )


def _read(paths: Sequence[Path], reading: ReadOptions, summary: Summary) -> dict[str, Arrival]:
    intake = read_scripts(
        summary.outline, paths, mapping=reading.mapping, repeats=reading.repeats, encoding=reading.encoding
    )
    summary.left_out += intake.left_out
    summary.notes += intake.notes
    if intake.mapping_draft:
        summary.notes.append(_offer_mapping(intake.mapping_draft, summary))
    if not intake.scripts:
        raise GraderError("\n".join([*summary.left_out, *summary.notes, "No script was read or marked."]))
    return take_arrivals(intake)


def _offer_mapping(draft: str, summary: Summary) -> str:
    if summary.dry_run:
        return f"Save this draft as a file, check it, and give it with --mapping:\n{draft}"
    return f"Check the draft, then mark again with --mapping {OutputFolder(summary.folder).keep_draft(draft)}"


def _scheme(paper: Paper, book: Markbook | None, summary: Summary) -> Scheme:
    counting, options = Counting(paper.outline, book.counting.rulings if book else {}), summary.options
    drafter = None
    if options.reports and not summary.dry_run:
        drafter = ReportDrafter(Reporter(paper, options), OutputFolder(summary.folder).drafts)
    return Scheme(paper, options.variants, counting, book.counting if book else counting, drafter)


def _mark(
    scheme: Scheme,
    book: Markbook | None,
    roll: Roll,
    executor: Executor | None,
    summary: Summary,
    drafts: Drafts,
) -> Iterator[tuple[str, str]]:
    """Each student and their encoded result. The summary and the drafts fill as this is read."""
    jobs = (
        replace(job, sampled=True) if is_sampled(n, roll.size) else job for n, job in enumerate(roll.jobs())
    )
    try:
        for chunk, drafted in spread(mark_students, scheme, jobs, executor):
            drafts.add(drafted)
            for marked in chunk:
                if book is None or not book.is_withdrawn(marked.student):
                    summary.add(marked)
                yield marked.student, marked.stored
    except BrokenExecutor as error:
        raise GraderError(
            "A worker process died, perhaps for want of memory. Nothing was saved. Try --jobs 1."
        ) from error
    summary.outline = scheme.counting.outline
    summary.new, summary.replaced, summary.simulated = len(roll.new), roll.replaced, roll.simulated
    summary.notes += roll.notes()


def _save(paper: Paper, roll: Roll, marked: Iterable[tuple[str, str]], summary: Summary) -> None:
    """Results wait in a scratch file, so that markers are locked out only while they are copied in."""
    try:
        with tempfile.TemporaryFile("w+", encoding="ascii", dir=summary.folder) as spool:
            spool.writelines(f"{json.dumps(student)}\t{stored}\n" for student, stored in marked)
            spool.seek(0)
            pairs = (line.rstrip("\n").split("\t") for line in spool)
            results = ((json.loads(student), stored) for student, stored in pairs)
            save_run(summary.folder, paper, summary.options, roll.arrivals, results, who=login_name())
    except OSError as error:
        raise GraderError(f"{summary.folder}: {error.strerror or error}. Nothing was saved.") from error
