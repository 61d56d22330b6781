"""The worker processes behind `--jobs`."""

import multiprocessing
import os
import pickle
import shutil
import signal
import sys
import tempfile
import threading
from collections.abc import Callable, Iterator
from concurrent.futures import Executor, Future, ProcessPoolExecutor
from contextlib import contextmanager
from functools import partial
from pathlib import Path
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
    # Only this user can reach a temporary folder, so its pickles are our own.
    with tempfile.TemporaryDirectory(prefix="grader-") as parcels, other_processes(others, parcels) as pool:
        yield _Sharing(pool, _JOBS_IN_HAND * others + 1, parcels)


@contextmanager
def other_processes(count: int, scratch: str | None = None) -> Iterator[Executor]:
    """If this process is killed they end too, and remove the `scratch` folder."""
    # Spawned everywhere: a fork would copy open databases and the progress bar's locks.
    pool = ProcessPoolExecutor(count, multiprocessing.get_context("spawn"), _start_worker, (scratch,))
    try:
        yield pool
    finally:
        pool.shutdown(cancel_futures=True)


class _Sharing(Executor):
    """Does a job here and now if the workers have enough in hand. This process is already warm."""

    def __init__(self, pool: Executor, enough: int, parcels: str) -> None:
        self._pool, self._enough, self._parcels = pool, enough, parcels
        self._in_hand: list[Future[Any]] = []

    def submit(self, work: Callable[..., _Done], /, *args: Any, **kwargs: Any) -> Future[_Done]:
        self._in_hand = [future for future in self._in_hand if not future.done()]
        if len(self._in_hand) < self._enough:
            self._in_hand.append(self._pool.submit(_Parcel, self._parcels, partial(work, *args, **kwargs)))
            return self._in_hand[-1]
        done: Future[_Done] = Future()
        done.set_result(work(*args, **kwargs))
        return done


class _Parcel:
    """A result that travels as a file's name, and arrives as itself.

    A pool waits for ever if a worker dies part way through a long message, and a short one is sent whole.
    """

    def __init__(self, folder: str, work: Callable[[], object]) -> None:
        result = work()
        with tempfile.NamedTemporaryFile(dir=folder, delete=False) as file:
            pickle.dump(result, file)
        self._path = Path(file.name)

    def __reduce__(self) -> tuple[Any, ...]:
        return _opened, (self._path,)


def _opened(parcel: Path) -> object:
    data = parcel.read_bytes()
    parcel.unlink()
    return pickle.loads(data)


def _cores() -> int:
    if hasattr(os, "sched_getaffinity"):
        return len(os.sched_getaffinity(0))
    return os.cpu_count() or 1


def _start_worker(scratch: str | None) -> None:
    tune_process()
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl-C is the parent's to handle
    threading.Thread(target=_end_with_parent, args=(scratch,), daemon=True).start()


def _end_with_parent(scratch: str | None) -> None:
    if parent := multiprocessing.parent_process():
        parent.join()
        if scratch:
            shutil.rmtree(scratch, ignore_errors=True)
        os._exit(1)
