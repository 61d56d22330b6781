"""`grader compare`: the comparison alone."""

import sys
from pathlib import Path
from typing import Annotated

import typer

from grader.errors import GraderError

# An answer may begin with a minus sign.
CONTEXT = {"ignore_unknown_options": True}


def command(
    reference: Annotated[str | None, typer.Argument(help="The right answer.")] = None,
    answer: Annotated[str | None, typer.Argument(help="The answer to judge.")] = None,
    symbol: Annotated[
        list[str] | None, typer.Option(metavar="NAME[=DOMAIN]", help="Declare a symbol; real unless you say.")
    ] = None,
    tolerance: Annotated[float | None, typer.Option(help="Relative to the reference, such as 0.01.")] = None,
    batch: Annotated[Path | None, typer.Option(help="A file of JSON lines, or - for standard input.")] = None,
) -> None:
    """Say whether an answer equals a reference."""
    if batch is not None and reference is None:
        from grader.maths.compare_batch import compare_lines
        from grader.text import decode

        data = sys.stdin.buffer.read() if str(batch) == "-" else batch.read_bytes()
        verdicts, faults = compare_lines(decode(data).split("\n"))
        for number, fault in faults.items():
            print(f"{batch}:{number}: {fault}", file=sys.stderr)
        sys.stdout.write("".join(verdicts))
        raise typer.Exit(1 if faults else 0)
    if reference is None or answer is None or batch is not None:
        raise GraderError("give either REFERENCE and ANSWER, or --batch FILE")

    from grader.maths.compare import compare
    from grader.maths.errors import ReadError

    declared = (text.partition("=") for text in symbol or ())
    symbols = {name.strip(): domain.strip() or "real" for name, _, domain in declared}
    result = compare(reference, answer, symbols=symbols, tolerance=tolerance)
    print(result.verdict)
    if result.position is not None:
        print(ReadError(result.message, result.position).caret(answer), file=sys.stderr)
    if result.message:
        print(result.message, file=sys.stderr)
