"""`grader new`: a small working paper to edit."""

from pathlib import Path
from typing import Annotated

import typer

from grader.cli.screen import say


def command(
    folder: Annotated[Path, typer.Argument(metavar="FOLDER", help="Where to write it. Its name is its id.")],
) -> None:
    """Write a small working paper to edit."""
    from grader.phrases import quoted
    from grader.workflow.starting import write_starter

    write_starter(folder)
    paper, scripts = quoted(folder), quoted(folder / "scripts.csv")
    say(
        f"Wrote a paper of one question. Edit {folder / 'questions' / 'q1.yaml'} "
        f"and {folder / 'rubrics' / 'q1.yaml'}, then:\n"
        f"  grader check {paper}\n"
        f'  grader try {paper} 1a "F/(pi d^2)"\n'
        f"  grader grade {paper} {scripts}"
    )
