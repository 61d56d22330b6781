"""`grader sheets`: each student's own question sheet."""

from pathlib import Path
from typing import Annotated

from typer import Argument, Option

from grader.cli.screen import say


def command(
    paper: Annotated[str, Argument(metavar="PAPER", help="A bundled paper's id, or a paper's folder.")],
    students: Annotated[
        list[str] | None,
        Argument(
            metavar="[STUDENTS]...", help="Ids, or files that list them. With none, the exam's own sheet."
        ),
    ] = None,
    out: Annotated[Path, Option(metavar="DIR", help="The folder to write the sheets in.")] = Path("sheets"),
    templates: Annotated[Path | None, Option(metavar="DIR", help="Your own templates.")] = None,
    rubric: Annotated[
        list[Path] | None, Option(metavar="FILE", help="Lay a rubric of other marks over the paper's.")
    ] = None,
) -> None:
    """Write question sheets to print, each with a student's own numbers."""
    from grader.bank.load import load_paper
    from grader.feedback.sheet import write_sheets
    from grader.phrases import quoted
    from grader.records.class_ids import student_ids

    loaded = load_paper(paper, overlays=rubric or ())
    ids = student_ids(loaded.outline, students or ())
    files = write_sheets(loaded, ids, out, templates=templates)
    say(f"Wrote {files[0] if len(files) == 1 else f'{len(files):,} sheets in {out}'}.")
    if ids and loaded.varies:
        say(f"To mark against these numbers: grader grade {quoted(paper)} SCRIPTS --variants")
    elif ids:
        say(f"{loaded.id} has the same numbers for everyone.")
