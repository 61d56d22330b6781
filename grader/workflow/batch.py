"""Marking many scripts, here or on any executor."""

from collections import deque
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import Executor, Future
from itertools import islice
from typing import TypeVar

from grader.bank.paper import Paper
from grader.marking.results import Script, ScriptResult
from grader.marking.script import mark_script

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
    return spread(mark_script, paper, scripts, executor)


def spread(
    work: Callable[[Shared, Job], Outcome], shared: Shared, jobs: Iterable[Job], executor: Executor | None
) -> Iterator[Outcome]:
    """`work(shared, job)` for each job, in order. `Executor.map` would read every job before it began."""
    if executor is None:
        yield from (work(shared, job) for job in jobs)
        return
    waiting = iter(jobs)
    in_flight: deque[Future[list[Outcome]]] = deque()
    try:
        while chunk := list(islice(waiting, _CHUNK_SIZE)):
            in_flight.append(executor.submit(_do_chunk, work, shared, chunk))
            if len(in_flight) == _CHUNKS_IN_FLIGHT:
                yield from in_flight.popleft().result()
        while in_flight:
            yield from in_flight.popleft().result()
    finally:
        for future in in_flight:
            future.cancel()


def _do_chunk(work: Callable[[Shared, Job], Outcome], shared: Shared, chunk: list[Job]) -> list[Outcome]:
    return [work(shared, job) for job in chunk]
