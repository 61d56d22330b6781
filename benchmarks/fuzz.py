"""Feeds noise to the reader and the marker, and reports every exception and the slowest answer."""

import json
import random
import time
import traceback
import warnings
from pathlib import Path

from grader import compare
from grader.bank.load import bundled_papers, load_paper
from grader.marking.item import mark_item
from grader.marking.trail import Trail
from grader.maths.evaluate import quietly
from tests.random_maths import noise

CASES = Path(__file__).parent.parent / "tests" / "maths" / "compare.jsonl"


def jobs(rng):
    """Endless pairs of a description and the work to try."""
    cases = [json.loads(line) for line in CASES.read_text(encoding="utf-8").splitlines()]
    questions = [question for name in bundled_papers() for question in load_paper(name).questions.values()]
    while True:
        for case in rng.sample(cases, 20):
            text = noise(rng, [case["answer"], case["reference"]])
            options = {"symbols": case.get("symbols"), "tolerance": case.get("tolerance")}
            yield (case["reference"], text), lambda c=case, t=text, o=options: compare(c["reference"], t, **o)
        # The marker's own safety net is left out, so that a fault shows.
        question, trail = rng.choice(questions), Trail()
        for item in question.items.values():
            text = "\n".join(noise(rng, [item.spec.expect or "1"]) for _ in range(rng.choice((1, 1, 1, 3))))
            work = quietly(lambda q=question, i=item, t=text, s=trail: mark_item(q, i, t, s))
            yield (question.spec.title, item.id, text), work


def run(seconds=600, seed=0):
    warnings.simplefilter("error")
    failures, slowest, tried, end = {}, (0.0, ()), 0, time.monotonic() + seconds
    for what, work in jobs(random.Random(seed)):
        started = time.process_time()
        try:
            work()
        except Exception:
            failures.setdefault(traceback.format_exc(limit=-2), what)
        slowest = max(slowest, (time.process_time() - started, what))
        tried += 1
        if time.monotonic() > end:
            break
    for trace, what in failures.items():
        print(ascii(what)[:400], trace, sep="\n")
    print(f"  slowest answer: {ascii(slowest[1])[:200]}")
    return {"answers": tried, "kinds of exception": len(failures), "seconds for the slowest": slowest[0]}
