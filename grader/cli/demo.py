"""`grader demo`."""

from pathlib import Path
from typing import Annotated

from typer import Exit, Option

from grader.cli.screen import aligned, say
from grader.errors import GraderError

_PAPER, _STUDENTS, _SEED = "tribology-2007", 40, 1
_SCRIPTS = "simulated-scripts.csv"


def command(
    out: Annotated[Path, Option(metavar="DIR", help="The folder to write.")] = Path("demo-marked"),
) -> None:
    """Mark a simulated cohort, and say which reports to open."""
    from grader.bank.load import load_paper
    from grader.cli.progress import terminal_progress
    from grader.cli.summary import unwritten_lines
    from grader.cohort.simulation.scripts import simulate
    from grader.records.answer_sheet import check_replaceable, write_scripts
    from grader.workflow.grading import grade

    _check_no_real_marks(out)
    check_replaceable(out / _SCRIPTS)
    paper = load_paper(_PAPER)
    write_scripts(paper.outline, simulate(paper, _STUDENTS, _SEED), out / _SCRIPTS, simulated=True)
    with terminal_progress() as watcher:
        summary = grade(_PAPER, [out / _SCRIPTS], out, watcher=watcher)
    say(f"Marked {len(summary.totals)} simulated scripts of “{paper.title}”.", *summary.notes)
    if not summary.complete:
        say(*summary.left_out, *unwritten_lines(summary.unwritten))
        raise Exit(1)
    print(_tour(out))


def _check_no_real_marks(folder: Path) -> None:
    from grader.records.markbook.book import has_markbook, open_markbook
    from grader.records.output_folder import OutputFolder

    OutputFolder(folder).check_free()
    if has_markbook(folder):
        with open_markbook(folder) as book:
            students = book.students(withdrawn_too=True)
            if not all(student.simulated and _SCRIPTS in student.source for student in students):
                raise GraderError(
                    f"{folder}: this markbook holds scripts that are not the demo's, so it was left alone. "
                    "Choose another folder with --out."
                )


def _tour(folder: Path) -> str:
    from grader.phrases import quoted
    from grader.records.markbook.book import open_markbook
    from grader.records.output_folder import COHORT, FEEDBACK, MARKS

    with open_markbook(folder) as book:
        # The script that shows the most kinds of feedback.
        variety = [
            len({(item.verdict, bool(item.slip)) for item in result.items.values() if item.marks is not None})
            + result.total / (result.out_of + 1)
            for result in book.results()
        ]
        page = list(book.students())[variety.index(max(variety))].page
    files = {
        folder / FEEDBACK / page: "one student's feedback",
        folder / COHORT: "what the cohort got wrong, and what to do about it",
        folder / MARKS: "the marks",
        folder / _SCRIPTS: "the answers, as typed",
    }
    commands = {
        f'grader try {_PAPER} 1b-iv "p_a(a+c)(a+b+c)/(2a)"': "check one answer",
        f"grader serve --marking {quoted(folder)}": "mark the prose and sketches in your browser",
        f"grader stats {quoted(folder)}": "the statistics, in the terminal",
        "grader new my-paper": "start a paper of your own",
    }
    lines = ["", "Open:", *aligned({str(path): about for path, about in files.items()})]
    return "\n".join([*lines, "", "Then try:", *aligned(commands)])
