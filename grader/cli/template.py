"""`grader template`: an empty answer sheet."""

import sys
from pathlib import Path
from typing import Annotated

import typer


def command(
    paper: Annotated[str, typer.Argument(metavar="PAPER", help="A bundled paper's id, or a paper's folder.")],
    out: Annotated[Path, typer.Option(metavar="FILE", help="The sheet to write: .xlsx, .csv or .yaml.")],
) -> None:
    """Write an empty answer sheet for a paper."""
    from grader.bank.load import load_paper
    from grader.records.answer_sheet import write_template

    outline = load_paper(paper).outline
    write_template(outline, out)
    print(f"Wrote {out}, with {len(outline.items)} items.", file=sys.stderr)
    if out.suffix.lower() == ".csv":
        print(
            "To fill it in with Excel, use .xlsx instead: in a CSV, Excel turns 1/2 into a date.",
            file=sys.stderr,
        )
    print(f"When it is filled in: grader grade {paper} {out}", file=sys.stderr)
