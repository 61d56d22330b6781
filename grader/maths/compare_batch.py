"""Comparisons as JSON lines, in and out."""

import json
from collections.abc import Callable, Sequence
from functools import lru_cache, partial

from grader.errors import GraderError
from grader.maths.compare import Comparison, read_pair
from grader.maths.evaluate import quietly

# Reading this many, and then judging them, keeps each stage's code in the CPU's cache.
_CHUNK_SIZE = 100
# Numbers stay as they were typed.
_DECODER = json.JSONDecoder(parse_float=str, parse_int=str)


@quietly
def compare_lines(lines: Sequence[str]) -> tuple[list[str], dict[int, str]]:
    """A line out for each that holds anything, and the faults by line number. A faulty one is `undecided`."""
    verdicts: list[str] = []
    faults: dict[int, str] = {}
    for start in range(0, len(lines), _CHUNK_SIZE):
        read: list[Callable[[], Comparison]] = []
        for number, line in enumerate(lines[start : start + _CHUNK_SIZE], start + 1):
            try:
                read += [read_pair(*_case(line))] if line.strip() else []
            except GraderError as error:
                faults[number] = str(error)
                read.append(partial(Comparison, "undecided", str(error)))
        verdicts += [_as_json(result.verdict, result.message) for result in [judge() for judge in read]]
    return verdicts, faults


@lru_cache(maxsize=16)
def _as_json(verdict: str, message: str) -> str:
    return json.dumps({"verdict": verdict, "message": message} if message else {"verdict": verdict}) + "\n"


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
