"""Runs one grader command many times, each in its own process and copy of `marked`, with a later mishap.

Usage: mishaps.py kill|disk-full|kill-mid-write ARGUMENT...
Stops at the first run that ends well, and prints each run's folder and exit status. POSIX only.
"""

import os
import resource
import shutil
import signal
import sys
from itertools import count

from grader.cli.main import main

DISK_CALLS = {"executemany", "__exit__", "replace", "fsync", "writerows", "rmdir", "unlink"}


def _is_storage(owner):
    return type(owner).__module__ in ("sqlite3", "_io", "_csv") or owner is sys.modules["posix"]


def kill(moment):
    """Die just after the process's nth dealing with a file or the database."""
    calls = count()

    def watch(frame, event, called):
        on_disk = event == "c_return" and called.__name__ in DISK_CALLS and _is_storage(called.__self__)
        if on_disk and next(calls) == moment:
            os.kill(os.getpid(), signal.SIGKILL)

    sys.setprofile(watch)


def disk_full(moment):
    resource.setrlimit(resource.RLIMIT_FSIZE, (moment * 6000, moment * 6000))


def kill_mid_write(moment):
    """Die inside the very write that passes a size, which reaches the middle of SQLite's commit."""
    resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
    signal.signal(signal.SIGXFSZ, signal.SIG_DFL)
    disk_full(moment)


def run(name, mishap=None):
    """The command's exit status, with `marked` replaced by a copy of it called `name`."""
    shutil.copytree("marked", name)
    sys.argv = ["grader", *(name if argument == "marked" else argument for argument in ARGUMENTS)]
    if mishap:
        mishap()
    try:
        main()
    except SystemExit as stop:
        return stop.code


if __name__ == "__main__":
    MISHAP, ARGUMENTS = globals()[sys.argv[1].replace("-", "_")], sys.argv[2:]
    run("unharmed")  # also loads everything, once, for the processes below
    for moment in count():
        if (child := os.fork()) == 0:
            os._exit(run(f"harmed-{moment}", lambda: MISHAP(moment)))  # noqa: B023
        status = os.waitstatus_to_exitcode(os.waitpid(child, 0)[1])
        print(f"harmed-{moment}", status, flush=True)
        if status == 0:
            break
