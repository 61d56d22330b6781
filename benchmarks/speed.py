"""Whole-process times of the real command, beside SymPy's on the same machine."""

import json
import shutil
import subprocess
import sys
import tempfile
import threading
import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager, suppress
from pathlib import Path
from statistics import fmean, median

import psutil
import sympy

from benchmarks.formulas import cases
from grader import load_paper
from grader.cohort.simulation.habits import A_THIRD_WRONG
from grader.cohort.simulation.scripts import simulate
from grader.records.answer_sheet import write_scripts

PAPER = "tribology-2007"
GRADER = Path(sys.executable).with_name("grader")


def timed(*arguments, folder):
    """Seconds, the most megabytes that all its processes held together, and what it printed."""
    output, ended = Path(folder) / "output.txt", threading.Event()
    with output.open("wb") as file, ThreadPoolExecutor(1) as watcher:
        started = time.perf_counter()
        process = subprocess.Popen([GRADER, *arguments], cwd=folder, stdout=file, stderr=subprocess.DEVNULL)
        peak = watcher.submit(peak_megabytes, psutil.Process(process.pid), ended)
        status, seconds = process.wait(), time.perf_counter() - started
        ended.set()
    assert status == 0, arguments
    return seconds, peak.result(), output.read_text(encoding="utf-8")


def peak_megabytes(process, ended):
    """It looks only twice a second, as looking takes time from the command."""
    peak = 0
    while not ended.wait(0.5):
        with suppress(psutil.Error):
            peak = max(peak, sum(p.memory_info().rss for p in (process, *process.children(recursive=True))))
    return peak / 1e6


def sympy_seconds(count=500):
    """`simplify(a - b) == 0` on the first formulas of the batch, not counting SymPy's import or parsing."""
    pairs, batch = [], cases(count)
    for case in batch:
        names = {name: sympy.Symbol(name, positive=True) for name in case["symbols"]}
        pairs.append([sympy.sympify(case[side], names) for side in ("reference", "answer")])
    sympy.core.cache.clear_cache()
    started = time.perf_counter()
    verdicts = [sympy.simplify(reference - answer) == 0 for reference, answer in pairs]
    seconds = time.perf_counter() - started
    # SymPy cannot prove every equal pair, but whatever it proves must be so.
    assert {case["verdict"] for case, zero in zip(batch, verdicts, strict=True) if zero} == {"equal"}
    return seconds


def comparing(count=20_000):
    batch = cases(count)
    with tempfile.TemporaryDirectory() as folder:
        (Path(folder) / "cases.jsonl").write_text("\n".join(map(json.dumps, batch)), encoding="utf-8")
        # By turns, and the best of each, since a shared machine's speed drifts.
        turns = [
            (timed("compare", "--batch", "cases.jsonl", folder=folder), sympy_seconds()) for _ in range(5)
        ]
    runs = [ours for ours, _ in turns]
    assert [json.loads(line)["verdict"] for line in runs[0][2].splitlines()] == [c["verdict"] for c in batch]
    rate, theirs = count / min(run[0] for run in runs), min(seconds for _, seconds in turns)
    return {
        "formulas a second": rate,
        "seconds for 500 by SymPy": theirs,
        "times SymPy's rate": rate / (500 / theirs),
    }


@contextmanager
def cohort(count):
    """Gives a function that marks this many simulated scripts afresh, for its seconds and megabytes."""
    paper = load_paper(PAPER)
    with tempfile.TemporaryDirectory() as folder:
        scripts, marked = simulate(paper, count, seed=1, habits=A_THIRD_WRONG), Path(folder) / "marked"
        write_scripts(paper.outline, scripts, Path(folder) / "scripts.csv", simulated=True)

        def mark(*options):
            seconds, megabytes, _ = timed("grade", PAPER, "scripts.csv", *options, folder=folder)
            with (marked / "results.jsonl").open(encoding="utf-8") as results:
                assert sum(1 for _ in results) == count
            assert len(list(marked.rglob("*.html"))) == (0 if "--no-reports" in options else count + 1)
            shutil.rmtree(marked)
            return seconds, megabytes

        yield mark


def grading_beside_sympy():
    """By turns, and the median of each."""
    with cohort(1_000) as mark:
        ours, megabytes, theirs = zip(*((*mark(), sympy_seconds()) for _ in range(7)), strict=True)
    return {"seconds": median(ours), "MB": max(megabytes), "seconds for 500 by SymPy": median(theirs)}


def grading_ten_times_as_many():
    """By turns with 1,000, and the mean of each: a long run cannot miss the machine's slow spells."""
    with cohort(1_000) as mark_few, cohort(10_000) as mark_many:
        few, many = [mark_few()[0] for _ in range(2)], []
        for _ in range(2):
            many.append(mark_many())
            few += [mark_few()[0] for _ in range(2)]
    seconds, megabytes = zip(*many, strict=True)
    return {"seconds": fmean(seconds), "MB": max(megabytes), "times as long": fmean(seconds) / fmean(few)}


def grading_without_reports():
    with cohort(100_000) as mark:
        return dict(zip(("seconds", "MB"), mark("--no-reports"), strict=True))


def starting():
    commands = {
        "seconds for --help": ["--help"],
        "seconds for try": ["try", PAPER, "1b-iv", "p_a(a+c)(a+b+c)/(2a)"],
        "seconds for try, with a slip search": ["try", PAPER, "4b-ii.tau2", "253 MPa"],
    }
    with tempfile.TemporaryDirectory() as folder:
        runs = {name: [timed(*words, folder=folder)[0] for _ in range(6)] for name, words in commands.items()}
    return {name: median(seconds[1:]) for name, seconds in runs.items()}
