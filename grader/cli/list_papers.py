"""`grader list`: the bundled papers, or one paper's items."""

from typing import Annotated

import typer

from grader.cli.screen import say, show


def command(
    paper: Annotated[
        str | None, typer.Argument(metavar="[PAPER]", help="A bundled paper's id, or a paper's folder.")
    ] = None,
) -> None:
    """List the bundled papers, or one paper's items."""
    from grader.bank.load import bundled_papers, load_paper
    from grader.feedback.contents import items_text, papers_text

    if paper is None:
        show(papers_text([load_paper(name) for name in bundled_papers()]))
        say("\nTo see a paper's items: grader list PAPER")
    else:
        show(items_text(load_paper(paper)))
        say(f'\nTo check an answer: grader try {paper} ITEM "ANSWER"')
