"""The worker processes behind `--jobs`."""

import multiprocessing
import os
import signal
import sys
import threading
from collections.abc import Iterator
from concurrent.futures import Executor, ProcessPoolExecutor
from contextlib import contextmanager

from grader.process import tune_process

# Starting a worker costs about as much as marking this many scripts.
_SCRIPTS_WORTH_A_WORKER = 150
_MOST_ON_WINDOWS = 61


@contextmanager
def worker_pool(jobs: int | None, scripts: int) -> Iterator[Executor | None]:
    """`jobs` processes, or by default as many as are worth starting. None stands for this process alone."""
    workers = min(jobs, scripts) if jobs else min(_cores(), scripts // _SCRIPTS_WORTH_A_WORKER)
    if workers <= 1:
        yield None
        return
    if sys.platform == "win32":
        workers = min(workers, _MOST_ON_WINDOWS)
    # Spawned everywhere: a fork would copy open databases and the progress bar's locks.
    pool = ProcessPoolExecutor(workers, multiprocessing.get_context("spawn"), _start_worker)
    try:
        yield pool
    finally:
        pool.shutdown(cancel_futures=True)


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
