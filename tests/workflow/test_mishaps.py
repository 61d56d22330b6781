"""Kills, full disks and rivals, with real processes."""

import os
import subprocess
import sys
from pathlib import Path

import pytest
from beam_cohort import BEAM, COHORT, RIGHT, outputs, totals, write_beam_scripts
from markbooks import counted

from grader.records.markbook.book import open_markbook
from grader.records.markbook.decisions import decide
from grader.records.output_folder import OutputFolder
from grader.workflow.grading import grade
from grader.workflow.options import AskedOptions
from grader.workflow.publishing import refresh_outputs

TESTS = Path(__file__).parents[1]
needs_posix = pytest.mark.skipif(not hasattr(os, "fork"), reason="needs fork and file size limits")
GRADE = ["grade", BEAM, "late.csv", "--out", "marked", "--no-reports"]
OVERRIDE = ["override", "marked", "s2", "1d", "2", "--why", "Fair"]


@pytest.fixture
def folder(tmp_path):
    scripts = write_beam_scripts(tmp_path / "scripts.csv", COHORT)
    grade(BEAM, [scripts], tmp_path / "marked", asked=AskedOptions(reports=False))
    decide(tmp_path / "marked", ["s1"], "1d", 1, who="m1")
    refresh_outputs(tmp_path / "marked")
    write_beam_scripts(tmp_path / "late.csv", {f"late{n}": RIGHT for n in range(12)})
    return tmp_path / "marked"


def start(*arguments, cwd):
    command = [sys.executable, *map(str, arguments)]
    return subprocess.Popen(
        command, cwd=cwd, stdout=subprocess.PIPE, stderr=subprocess.PIPE, encoding="utf-8"
    )


def survives(folder, mishap, command):
    """Check every harmed copy against the folder before and after. Returns the exit statuses."""
    runs, messages = start(TESTS / "mishaps.py", mishap, *command, cwd=folder.parent).communicate()
    assert "Traceback" not in messages
    states = [(counted(one), outputs(one)) for one in (folder, folder.with_name("unharmed"))]
    (_, old), (_, new) = states
    assert old != new
    statuses = []
    for name, status in map(str.split, runs.splitlines()):
        harmed = folder.with_name(name)
        assert outputs(harmed).keys() == new.keys()
        assert all(data in (old[file], new[file]) for file, data in outputs(harmed).items())
        assert refresh_outputs(harmed) == []
        allowed = {"0": states[1:], "1": states[1:], "2": states[:1]}.get(status, states)
        assert (counted(harmed), outputs(harmed)) in allowed
        assert not list(harmed.rglob("*.draft"))
        statuses.append(int(status))
    return statuses


@needs_posix
@pytest.mark.parametrize("command", [GRADE, OVERRIDE], ids=["grade", "override"])
@pytest.mark.parametrize("mishap", ["kill", "kill-mid-write"])
def test_a_kill_at_any_moment_loses_nothing(folder, mishap, command):
    *killed, last = survives(folder, mishap, command)
    assert len(killed) > 2 and max(killed) < 0 and last == 0


@needs_posix
def test_a_full_disk_saves_all_or_nothing_and_says_which(folder):
    assert set(survives(folder, "disk-full", GRADE)) == {0, 2}


@needs_posix
def test_a_decision_outlives_outputs_that_do_not_fit(folder):
    everyone = write_beam_scripts(folder.with_name("more.csv"), {f"more{n}": RIGHT for n in range(40)})
    grade(BEAM, [everyone], folder, asked=AskedOptions(reports=False))
    assert set(survives(folder, "disk-full", OVERRIDE)) == {0, 1, 2}


MARKER = """
import sys
from pathlib import Path
from grader.records.markbook.decisions import ConflictError, decide
from grader.workflow.publishing import refresh_outputs
folder, who, marks, seen = Path("marked"), sys.argv[1], float(sys.argv[2]), int(sys.argv[3])
print("ready", flush=True)
while not Path("go").exists():
    pass
for n in range(12):
    decide(folder, [f"late{n}"], sys.argv[4], marks, who=who)
    try:
        decide(folder, [f"late{n}"], "1d", marks, who=who, seen=seen)
        print(f"late{n}")
    except ConflictError:
        pass
    assert refresh_outputs(folder) == []
"""


def test_two_markers_at_once_lose_nothing_and_never_overwrite_unawares(folder):
    grade(BEAM, [folder.with_name("late.csv")], folder, asked=AskedOptions(reports=False))
    with open_markbook(folder) as book:
        settings = [("m1", 1, book.revision, "1a"), ("m2", 2, book.revision, "1b")]
    markers = [start("-c", MARKER, *setting, cwd=folder.parent) for setting in settings]
    assert [marker.stdout.readline() for marker in markers] == ["ready\n"] * 2
    folder.with_name("go").touch()
    first, second = (marker.communicate()[0].split() for marker in markers)
    assert [marker.returncode for marker in markers] == [0, 0]
    assert sorted(first + second) == sorted(f"late{n}" for n in range(12))
    # 1 and 2 from their own items, 4 from the automatic marks, and the winner's mark for 1d.
    assert totals(folder).items() >= (dict.fromkeys(first, 8) | dict.fromkeys(second, 9)).items()


def test_two_runs_at_once_take_turns_while_a_marker_carries_on(folder):
    write_beam_scripts(folder.with_name("later.csv"), {"later": RIGHT})
    commands = [GRADE, [word if word != "late.csv" else "later.csv" for word in GRADE]]
    with OutputFolder(folder).lock(on_wait=pytest.fail):
        runs = [start("-m", "grader", *command, cwd=folder.parent) for command in commands]
        assert all("Waiting for another" in run.stderr.readline() for run in runs)
        decide(folder, ["s2"], "1d", 2, who="m1")
    messages = [run.communicate()[1] for run in runs]
    assert [run.returncode for run in runs] == [0, 0], messages
    assert totals(folder).items() >= {"s1": 11, "s2": 3, "late11": 10, "later": 10}.items()


WORKERS = """
import os, time
from grader.workflow.pool import worker_pool
with worker_pool(2, 2) as pool:
    print(pool.submit(os.getpid).result(), flush=True)
    time.sleep(60)
"""


def test_workers_do_not_outlive_a_killed_run(tmp_path):
    run = start("-c", WORKERS, cwd=tmp_path)
    assert int(run.stdout.readline()) != run.pid
    run.kill()
    # The workers share the pipe, so it closes only when they too have gone.
    assert run.communicate(timeout=30)[0] == ""


DYING = """
import os, threading, time
from concurrent.futures import BrokenExecutor
from grader.workflow.pool import worker_pool

class SlowToArrive:
    def __reduce__(self):
        return time.sleep, (1,)

def large():
    threading.Timer(0.3, os._exit, [1]).start()
    return bytes(5_000_000)

if __name__ == "__main__":
    with worker_pool(2, 2) as pool:
        *_, last = (pool.submit(*job) for job in ([SlowToArrive], [large], [time.sleep, 60]))
        print(isinstance(last.exception(), BrokenExecutor))
"""


def test_a_worker_that_dies_while_sending_results_does_not_hang_the_run(tmp_path):
    (tmp_path / "dying.py").write_text(DYING, "utf-8")
    run = subprocess.run(
        [sys.executable, "dying.py"], cwd=tmp_path, capture_output=True, text=True, timeout=30
    )
    assert run.stdout == "True\n"
