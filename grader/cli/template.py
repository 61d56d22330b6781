"""`grader template`: an empty answer sheet."""

from pathlib import Path
from typing import Annotated

import typer

from grader.cli.screen import say


def command(
    paper: Annotated[str, typer.Argument(metavar="PAPER", help="A bundled paper's id, or a paper's folder.")],
    out: Annotated[Path, typer.Option(metavar="FILE", help="The sheet to write: .xlsx, .csv or .yaml.")],
) -> None:
    """Write an empty answer sheet for a paper."""
    from grader.bank.load import load_paper
    from grader.phrases import quoted
    from grader.records.answer_sheet import write_template

    outline = load_paper(paper).outline
    write_template(outline, out)
    say(f"Wrote {out}, with {len(outline.items)} items.")
    if out.suffix.lower() == ".csv":
        say("To fill it in with Excel, use .xlsx instead: in a CSV, Excel turns 1/2 into a date.")
    say(f"When it is filled in: grader grade {quoted(paper)} {quoted(out)}")
