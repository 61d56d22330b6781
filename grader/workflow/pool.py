"""The worker processes behind `--jobs`."""

import multiprocessing
import os
import signal
import sys
import threading
from collections.abc import Callable, Iterator
from concurrent.futures import Executor, Future, ProcessPoolExecutor
from contextlib import contextmanager
from typing import Any, TypeVar

from grader.process import tune_process

# Starting a worker costs about as much as marking this many scripts.
_SCRIPTS_WORTH_A_WORKER = 150
_MOST_ON_WINDOWS = 61
_JOBS_IN_HAND = 2


_Done = TypeVar("_Done")


@contextmanager
def worker_pool(jobs: int | None, scripts: int) -> Iterator[Executor | None]:
    """`jobs` processes, counting this one, or as many as are worth starting. None is this one alone."""
    others = (min(jobs, scripts) if jobs else min(_cores(), scripts // _SCRIPTS_WORTH_A_WORKER)) - 1
    if others < 1:
        yield None
        return
    others = min(others, _MOST_ON_WINDOWS) if sys.platform == "win32" else others
    with other_processes(others) as pool, _switching_often():
        yield _Sharing(pool, _JOBS_IN_HAND * others + 1)


@contextmanager
def other_processes(count: int) -> Iterator[Executor]:
    # Spawned everywhere: a fork would copy open databases and the progress bar's locks.
    pool = ProcessPoolExecutor(count, multiprocessing.get_context("spawn"), _start_worker)
    try:
        yield pool
    finally:
        pool.shutdown(cancel_futures=True)


class _Sharing(Executor):
    """Does a job here and now if the workers have enough in hand. This process is already warm."""

    def __init__(self, pool: Executor, enough: int) -> None:
        self._pool, self._enough = pool, enough
        self._in_hand: list[Future[Any]] = []

    def submit(self, work: Callable[..., _Done], /, *args: Any, **kwargs: Any) -> Future[_Done]:
        self._in_hand = [future for future in self._in_hand if not future.done()]
        if len(self._in_hand) < self._enough:
            self._in_hand.append(self._pool.submit(work, *args, **kwargs))
            return self._in_hand[-1]
        done: Future[_Done] = Future()
        done.set_result(work(*args, **kwargs))
        return done


@contextmanager
def _switching_often() -> Iterator[None]:
    """A worker waits until a thread of ours has read its results, and that thread waits for our own work."""
    usual = sys.getswitchinterval()
    sys.setswitchinterval(usual / 10)
    try:
        yield
    finally:
        sys.setswitchinterval(usual)


def _cores() -> int:
    if hasattr(os, "sched_getaffinity"):
        return len(os.sched_getaffinity(0))
    return os.cpu_count() or 1


def _start_worker() -> None:
    tune_process()
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl-C is the parent's to handle
    threading.Thread(target=_end_with_parent, daemon=True).start()


def _end_with_parent() -> None:
    if parent := multiprocessing.parent_process():
        parent.join()
        os._exit(1)
