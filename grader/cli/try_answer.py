"""`grader try`: a student's check of one answer."""

import re
from pathlib import Path
from typing import Annotated

from typer import Argument, Option

from grader.cli.screen import show
from grader.errors import GraderError

# An answer may begin with a minus sign.
CONTEXT = {"ignore_unknown_options": True}


def command(
    paper: Annotated[str, Argument(metavar="PAPER", help="A bundled paper's id, or a paper's folder.")],
    item: Annotated[str, Argument(metavar="ITEM", help="An item's id, from `grader list PAPER`.")],
    answer: Annotated[str, Argument(metavar="ANSWER", help="Your answer, in quotes.")],
    after: Annotated[
        list[str] | None,
        Option(metavar="ITEM=ANSWER", help="An earlier answer of yours, to follow through from; repeatable."),
    ] = None,
    seed: Annotated[str | None, Option(metavar="ID", help="Use the numbers drawn for this id.")] = None,
    solution: Annotated[bool, Option("--solution", help="Show the worked solution too.")] = False,
    rubric: Annotated[
        list[Path] | None, Option(metavar="FILE", help="Lay a rubric over the paper's; repeatable.")
    ] = None,
) -> None:
    """Check one answer, and see its marks and feedback."""
    from grader.bank.load import load_paper
    from grader.feedback.trial import trial_text

    if re.fullmatch(r"--[a-z]{3,}[a-z-]*", answer):
        raise GraderError(f"no option `{answer}`; `grader try --help` lists them")
    earlier = {}
    for pair in after or ():
        name, equals, text = pair.partition("=")
        if not equals:
            raise GraderError(f"--after needs ITEM=ANSWER, not `{pair}`")
        earlier[name.strip()] = text
    show(trial_text(load_paper(paper, overlays=rubric or ()), item, answer, earlier, seed, solution=solution))
