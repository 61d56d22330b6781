"""`grader simulate`."""

from pathlib import Path
from typing import Annotated

from typer import Argument, Option

from grader.cli.screen import say


def command(
    paper: Annotated[str, Argument(metavar="PAPER", help="A bundled paper's id, or a paper's folder.")],
    out: Annotated[Path, Option(metavar="FILE", help="The scripts to write: .csv, .xlsx or .yaml.")],
    students: Annotated[int, Option(metavar="N", min=1, max=1_000_000, help="How many.")] = 40,
    seed: Annotated[int, Option(metavar="S", help="The same seed gives the same scripts.")] = 1,
    variants: Annotated[bool, Option("--variants", help="Give each student their own numbers.")] = False,
) -> None:
    """Write the scripts of a simulated cohort, labelled as such."""
    from grader.bank.load import load_paper
    from grader.cli.progress import terminal_progress
    from grader.cohort.simulation.scripts import simulate
    from grader.phrases import counted, quoted
    from grader.records.answer_sheet import check_replaceable, write_scripts

    loaded = load_paper(paper)
    check_replaceable(out)
    with terminal_progress() as watcher:
        scripts = watcher.track(simulate(loaded, students, seed, variants=variants), "Simulating", students)
        write_scripts(loaded.outline, scripts, out, simulated=True)
    say(
        f"Wrote {counted(students, 'simulated script')} to {out}.",
        f"To mark them: grader grade {quoted(paper)} {quoted(out)} --out simulated-marked",
    )
