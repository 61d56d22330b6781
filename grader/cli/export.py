"""`grader export`."""

from enum import StrEnum
from pathlib import Path
from typing import Annotated

import typer
from typer import Argument, Option

from grader.cli.screen import say


class Format(StrEnum):
    xlsx = "xlsx"
    moodle = "moodle"
    worksheet = "moodle-worksheet"
    canvas = "canvas"


_WHERE_TO_UPLOAD = {
    Format.moodle: "In Moodle: Grades, Import, CSV file. Map the columns to the user and the grade item.",
    Format.worksheet: "In the assignment: upload the grading worksheet, then the zip of feedback files.",
    Format.canvas: "In Canvas: Grades, Import.",
}


def command(
    folder: Annotated[Path, Argument(metavar="DIR", help="The folder that `grader grade` wrote.")],
    to: Annotated[Format, Option(case_sensitive=False, help="What the marks are for.")],
    out: Annotated[Path | None, Option(metavar="FILE", help="Where to write. By default, in DIR.")] = None,
    sheet: Annotated[
        Path | None, Option(metavar="FILE", help="Moodle's grading worksheet, or a Canvas gradebook export.")
    ] = None,
    name: Annotated[str | None, Option(help="The assignment's name. By default, the paper's title.")] = None,
    out_of: Annotated[float | None, Option(metavar="N", help="Scale the totals to this maximum.")] = None,
    allow_pending: Annotated[
        bool, Option("--allow-pending", help="Export provisional totals, with pending marks as 0.")
    ] = False,
) -> None:
    """Write the marks for a spreadsheet or a gradebook."""
    from grader.cli.progress import terminal_progress
    from grader.phrases import counted
    from grader.workflow.exporting import Request, export

    with terminal_progress() as watcher:
        done = export(folder, Request(to.value, out, sheet, name, out_of, allow_pending), watcher=watcher)
    say(*done.notes, *(f"Left out: {cause}" for cause in done.left_out))
    say(f"Wrote {' and '.join(map(str, done.files))} ({counted(done.students, 'student')}).")
    if to in _WHERE_TO_UPLOAD:
        say(_WHERE_TO_UPLOAD[to])
    raise typer.Exit(1 if done.left_out else 0)
