"""Feeds noise to the reader and the marker, and reports every exception and the slowest answer."""

import gc
import json
import random
import re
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
BENDS = (
    *("atan({0})", "({0}^2/{1})", "sqrt({0}*{1})", "({0}+{1})", "({0}*exp({0}/{1}))", "abs({0}-{1})"),
    *("({0}*{1}^20)", "1/2{0}", "(-{0})", "({0}+i)", "1e300", "1e-300", "({0}" + "+{0}^2/{1}" * 8 + ")"),
)


def bent(rng, key, question):
    """A key with a few symbols or figures made awkward. It can be read, so later items must carry it."""
    for _ in range(rng.choice((0, 1, 1, 2, 3))):
        words = re.finditer(r"[A-Za-z]\w*|\d+\.?\d*", key)
        if found := [word for word in words if word[0] in question.parameters or word[0][0].isdigit()]:
            one, other = rng.choices(found, k=2)
            key = key[: one.start()] + rng.choice(BENDS).format(one[0], other[0]) + key[one.end() :]
    return key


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
        question, trail, is_readable = rng.choice(questions), Trail(), rng.random() < 0.2
        for item in question.items.values():
            key, lines = item.spec.expect or "1", range(rng.choice((1, 1, 1, 3)))
            text = "\n".join(bent(rng, key, question) if is_readable else noise(rng, [key]) for _ in lines)
            work = quietly(lambda q=question, i=item, t=text, s=trail: mark_item(q, i, t, s))
            yield (question.spec.title, item.id, text), work


def run(seconds=600, seed=0):
    warnings.simplefilter("error")
    failures, slowest, tried, end = {}, (0.0, ()), 0, time.monotonic() + seconds
    for what, work in jobs(random.Random(seed)):
        gc.disable()  # a collection's pause belongs to no one answer
        started = time.process_time()
        try:
            work()
        except Exception:
            failures.setdefault(traceback.format_exc(limit=-2), what)
        slowest = max(slowest, (time.process_time() - started, what))
        gc.enable()
        tried += 1
        if time.monotonic() > end:
            break
    for trace, what in failures.items():
        print(ascii(what)[:400], trace, sep="\n")
    print(f"  slowest answer: {ascii(slowest[1])[:200]}")
    assert not failures, f"{len(failures)} kinds of exception in {tried:,} answers"
    return {"answers with no exception": tried, "seconds for the slowest": slowest[0]}
