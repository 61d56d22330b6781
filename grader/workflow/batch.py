"""Marking many scripts, here or on any executor."""

from collections import deque
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import Executor, Future
from itertools import islice
from typing import TypeVar

from grader.bank.paper import Paper
from grader.marking.results import Script, ScriptResult
from grader.marking.script import mark_script, mark_scripts

Shared = TypeVar("Shared")
Job = TypeVar("Job")
Outcome = TypeVar("Outcome")

_CHUNK_SIZE = 20
_CHUNKS_IN_FLIGHT = 64


def mark_many(
    paper: Paper, scripts: Iterable[Script], *, executor: Executor | None = None
) -> Iterator[ScriptResult]:
    """Mark scripts in their order, reading only a little ahead, so that any number fit in memory.

    `executor` is any `concurrent.futures.Executor`: threads, processes or a cluster. It is left open.
    """
    if executor is None:
        return (mark_script(paper, script) for script in scripts)
    return (result for chunk in spread(mark_scripts, paper, scripts, executor) for result in chunk)


def spread(
    work: Callable[[Shared, list[Job]], Outcome],
    shared: Shared,
    jobs: Iterable[Job],
    executor: Executor | None,
) -> Iterator[Outcome]:
    """`work` on a few jobs at a time, in order. `Executor.map` would read every job before it began."""
    waiting = iter(jobs)
    in_flight: deque[Future[Outcome]] = deque()
    try:
        while chunk := list(islice(waiting, _CHUNK_SIZE)):
            if executor is None:
                yield work(shared, chunk)
                continue
            in_flight.append(executor.submit(work, shared, chunk))
            while in_flight and (in_flight[0].done() or len(in_flight) == _CHUNKS_IN_FLIGHT):
                yield in_flight.popleft().result()
        while in_flight:
            yield in_flight.popleft().result()
    finally:
        for future in in_flight:
            future.cancel()
