"""`grader simulate`."""

from contextlib import suppress
from pathlib import Path
from typing import Annotated

from typer import Argument, Option

from grader.cli.screen import say
from grader.errors import GraderError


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
    from grader.records.answer_sheet import write_scripts
    from grader.records.phrases import counted, quoted

    loaded = load_paper(paper)
    check_replaceable(out)
    with terminal_progress() as watcher:
        scripts = watcher.track(simulate(loaded, students, seed, variants=variants), "Simulating", students)
        write_scripts(loaded.outline, scripts, out, simulated=True)
    say(
        f"Wrote {counted(students, 'simulated script')} to {out}.",
        f"To mark them: grader grade {quoted(paper)} {quoted(out)} --out simulated-marked",
    )


def check_replaceable(path: Path) -> None:
    """Simulated scripts may take the place of other simulated scripts, and of nothing else."""
    from grader.records.incoming import read_grids

    if not path.exists() or (path.is_file() and not path.stat().st_size):
        return
    with suppress(GraderError, OSError):
        if path.suffix.lower() in (".yaml", ".yml"):
            documents = path.read_text(encoding="utf-8", errors="replace").split("\n---\n")
            if all(document.startswith("simulated: yes\n") for document in documents):
                return
        elif all(_all_simulated(grid.rows) for grid in read_grids(path)):
            return
    raise GraderError(f"{path}: this is already there, and is not a simulated cohort. Choose another --out.")


def _all_simulated(rows: list[list[str]]) -> bool:
    header, *scripts = rows
    return "simulated" in header and all(row[header.index("simulated")] == "yes" for row in scripts)
