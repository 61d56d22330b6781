"""`grader grade`."""

from enum import StrEnum
from pathlib import Path
from typing import Annotated

import typer
from typer import Argument, Option

from grader.errors import GraderError


class Repeats(StrEnum):
    first = "first"
    last = "last"
    best = "best"


def command(
    paper: Annotated[str, Argument(help="A bundled paper's id, or the folder of your own.")],
    scripts: Annotated[
        list[Path] | None,
        Argument(help="Tables, YAML or JSON scripts, folders or zips. With none, re-marks the markbook."),
    ] = None,
    out: Annotated[Path, Option(metavar="DIR", help="The folder of the markbook and outputs.")] = Path(
        "marked"
    ),
    dry_run: Annotated[bool, Option("--dry-run", help="Show what would change, and save nothing.")] = False,
    no_reports: Annotated[bool, Option("--no-reports", help="Write no feedback or cohort report.")] = False,
    solutions: Annotated[
        bool | None, Option(help="Show or withhold worked solutions in the feedback. Remembered.")
    ] = None,
    rubric: Annotated[
        list[Path] | None,
        Option(metavar="FILE", help="Lay a rubric over the paper's; repeatable. Remembered."),
    ] = None,
    no_rubric: Annotated[bool, Option("--no-rubric", help="Forget the last run's --rubric.")] = False,
    templates: Annotated[
        Path | None, Option(metavar="DIR", help="Your own report templates. Remembered.")
    ] = None,
    no_templates: Annotated[
        bool, Option("--no-templates", help="Forget the last run's --templates.")
    ] = False,
    variants: Annotated[
        bool | None, Option(help="Mark each student on the numbers drawn for their id. Remembered.")
    ] = None,
    mapping: Annotated[Path | None, Option(metavar="FILE", help="Says which column is which item.")] = None,
    repeats: Annotated[Repeats, Option(help="Which attempt counts if a student has several.")] = Repeats.last,
    encoding: Annotated[
        str | None, Option(metavar="NAME", help="The files' encoding, such as cp1252, if it is not detected.")
    ] = None,
    jobs: Annotated[
        int | None, Option(metavar="N", min=1, help="Processes to use. By default, the machine's cores.")
    ] = None,
) -> None:
    """Mark scripts, and write marks and feedback.

    Run it again to add late scripts or to re-mark after a correction. Earlier students and markers'
    decisions are kept.
    """
    from grader.cli.progress import terminal_progress
    from grader.cli.summary import print_summary
    from grader.workflow.grading import ReadOptions, grade
    from grader.workflow.options import AskedOptions

    if (rubric and no_rubric) or (templates and no_templates):
        name = "rubric" if rubric and no_rubric else "templates"
        raise GraderError(f"Give --{name} or --no-{name}, not both.")
    asked = AskedOptions(
        reports=not no_reports,
        solutions=solutions,
        templates=False if no_templates else templates,
        overlays=() if no_rubric else rubric or None,
        variants=variants,
    )
    with terminal_progress() as watcher:
        summary = grade(
            paper,
            scripts or [],
            out,
            asked=asked,
            reading=ReadOptions(mapping, repeats.value, encoding),
            jobs=jobs,
            dry_run=dry_run,
            watcher=watcher,
        )
    print_summary(summary)
    raise typer.Exit(0 if summary.complete else 1)
