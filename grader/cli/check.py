"""`grader check`: an author's proof of a paper."""

from typing import Annotated

import typer

from grader.cli.screen import say


def command(
    paper: Annotated[
        str | None,
        typer.Argument(metavar="[PAPER]", help="A paper's folder or a bundled id. Default: all bundled."),
    ] = None,
    seeds: Annotated[
        int, typer.Option(min=0, metavar="N", help="How many variants of each question to try.")
    ] = 30,
) -> None:
    """Check a paper before any student sits it."""
    from grader.bank.load import bundled_papers
    from grader.phrases import counted
    from grader.workflow.checks import check_paper

    failed = False
    for name in bundled_papers() if paper is None else [paper]:
        findings = check_paper(name, seeds=seeds)
        for finding in findings:
            print(finding, flush=True)
        problems = sum(finding.fails for finding in findings)
        verdict = f"failed, with {counted(problems, 'problem')}" if problems else "passed"
        if warnings := len(findings) - problems:
            verdict += f"{' and' if problems else ', with'} {counted(warnings, 'warning')}"
        say(f"{name}: {verdict}.")
        failed = failed or bool(problems)
    raise typer.Exit(int(failed))
