"""`grader stats`."""

from pathlib import Path
from typing import Annotated

from typer import Argument, Option

from grader.cli.screen import say
from grader.errors import GraderError


def command(
    source: Annotated[
        Path,
        Argument(
            metavar="DIR_OR_MARKS_FILE",
            help="A folder that `grade` wrote, or a table with a `student` column and an `out of` row.",
        ),
    ],
    as_json: Annotated[bool, Option("--json", help="Print JSON.")] = False,
    best_of: Annotated[
        int | None, Option(metavar="N", min=1, help="For a marks file: only the best N questions count.")
    ] = None,
    encoding: Annotated[
        str | None, Option(metavar="NAME", help="A marks file's encoding, if it is not detected.")
    ] = None,
) -> None:
    """Cohort statistics, common mistakes, shared wrong answers and signs of a wrong key."""
    from grader.cohort.analysis import analyse, analyse_marks
    from grader.feedback.cohort_text import cohort_json, cohort_text
    from grader.records.markbook.book import open_markbook
    from grader.records.marks_file import read_marks
    from grader.workflow.reporting import stored_paper

    if source.is_dir():
        if best_of or encoding:
            raise GraderError(f"{source}: --best-of and --encoding are for a marks file, not a folder.")
        with open_markbook(source) as book:
            analysis, simulated = analyse(stored_paper(book), book.results()), book.is_simulated()
    else:
        table, notes = read_marks(source, best_of=best_of, encoding=encoding)
        analysis, simulated = analyse_marks(table), False
        say(*notes)
    print((cohort_json if as_json else cohort_text)(analysis, simulated=simulated))
