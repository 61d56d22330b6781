"""`grader compare`: the comparison alone."""

import json
import sys
from collections.abc import Iterable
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
        from grader.text import decode

        data = sys.stdin.buffer.read() if str(batch) == "-" else batch.read_bytes()
        raise typer.Exit(_compare_lines(decode(data).split("\n"), batch))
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


def _compare_lines(lines: Iterable[str], file: Path) -> int:
    """A line at fault is `undecided`, so that the output still matches the input line for line."""
    from grader.maths.compare import compare

    status, printed = 0, []
    for number, line in enumerate(lines, 1):
        if not line.strip():
            continue
        try:
            reference, answer, symbols, tolerance = _case(line)
            result = compare(reference, answer, symbols=symbols, tolerance=tolerance)
            verdict, message = result.verdict, result.message
        except GraderError as error:
            print(f"{file}:{number}: {error}", file=sys.stderr)
            verdict, message, status = "undecided", str(error), 1
        printed.append(
            json.dumps({"verdict": verdict, "message": message}) if message else f'{{"verdict": "{verdict}"}}'
        )
    sys.stdout.write("".join(f"{line}\n" for line in printed))
    return status


# Numbers stay as they were typed.
_DECODER = json.JSONDecoder(parse_float=str, parse_int=str)


def _case(line: str) -> tuple[str, str, dict[str, str] | None, float | None]:
    try:
        case = _DECODER.decode(line)
    except (ValueError, RecursionError) as error:
        raise GraderError(f"this line is not JSON: {error}") from None
    if not (isinstance(case, dict) and type(case.get("reference")) is type(case.get("answer")) is str):
        raise GraderError("each line needs an object whose `reference` and `answer` are text")
    symbols, tolerance = case.get("symbols"), case.get("tolerance")
    if symbols and not (isinstance(symbols, dict) and set(map(type, symbols.values())) == {str}):
        raise GraderError("`symbols` must map each name to its domain")
    try:
        return case["reference"], case["answer"], symbols, None if tolerance is None else float(tolerance)
    except (TypeError, ValueError):
        raise GraderError(f"`tolerance` must be a number, not {tolerance!r}") from None
