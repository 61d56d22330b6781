"""A class on the students' pages: 200 students, each checking every 2 seconds, for 30 seconds.

It starts the real command on loopback. Each student has a connection of their own and a simulated script.
They open a question, add one answer before each check, and go on to another question when it is done, so no
check repeats the one before. One student in four has drawn new numbers. A check is timed from when it was
due, so a server that falls behind is charged for the wait.
"""

import asyncio
import json
import subprocess
import sys
import time
from collections.abc import Iterator
from itertools import cycle, islice
from statistics import quantiles
from typing import NamedTuple
from urllib.parse import urlsplit

from grader.bank.load import load_paper
from grader.bank.paper import Paper
from grader.cohort.simulation.scripts import simulate
from grader.marking.results import Script

PAPER = "tribology-2007"
STUDENTS = 200
INTERVAL = 2.0
SECONDS = 30
PATIENCE = 15.0


class Check(NamedTuple):
    path: str
    body: bytes
    items: set[str]


def checks_of(paper: Paper, script: Script, first_question: int) -> Iterator[Check]:
    for question in islice(cycle(paper.questions.values()), first_question, first_question + 100):
        answers: dict[str, str] = {}
        for item in question.items:
            if script.answers.get(item):
                answers[item] = script.answers[item]
                sent = {
                    "seed": script.seed or "",
                    "answers": answers,
                    "stages": dict.fromkeys(answers, "marks"),
                }
                yield Check(
                    f"/papers/{paper.id}/{question.id}/check", json.dumps(sent).encode(), set(answers)
                )


def class_plans() -> list[list[Check]]:
    paper = load_paper(PAPER)
    own_numbers = STUDENTS // 4
    scripts = [*simulate(paper, STUDENTS - own_numbers, 1), *simulate(paper, own_numbers, 2, variants=True)]
    return [
        list(islice(checks_of(paper, script, place % len(paper.questions)), int(SECONDS / INTERVAL)))
        for place, script in enumerate(scripts)
    ]


class Browser:
    """One kept-alive connection. The load must be light to make, as it shares the server's machine."""

    def __init__(self, port: int) -> None:
        self.port = port
        self.streams: tuple[asyncio.StreamReader, asyncio.StreamWriter] | None = None

    async def succeeds(self, check: Check) -> bool:
        try:
            async with asyncio.timeout(PATIENCE):
                status, body = await self.post(check.path, check.body)
        except (OSError, EOFError, ValueError):
            self.close()
            return False
        return status == 200 and json.loads(body)["items"].keys() == check.items

    async def post(self, path: str, body: bytes) -> tuple[int, bytes]:
        reader, writer = self.streams = self.streams or await asyncio.open_connection("127.0.0.1", self.port)
        head = f"POST {path} HTTP/1.1\r\nHost: 127.0.0.1:{self.port}\r\nContent-Type: application/json\r\n"
        writer.write(f"{head}Content-Length: {len(body)}\r\n\r\n".encode() + body)
        reply = (await reader.readuntil(b"\r\n\r\n")).decode().lower()
        length = int(reply.partition("content-length:")[2].partition("\r")[0])
        return int(reply.split()[1]), await reader.readexactly(length)

    def close(self) -> None:
        if self.streams:
            self.streams[1].close()
        self.streams = None


async def student(port: int, plan: list[Check], start: float) -> list[tuple[float, bool]]:
    browser, outcomes = Browser(port), []
    for turn, check in enumerate(plan):
        due = start + turn * INTERVAL
        await asyncio.sleep(due - time.perf_counter())
        # A check that is hopelessly late is an error, and is not sent: that bounds the run.
        succeeded = time.perf_counter() - due < PATIENCE and await browser.succeeds(check)
        outcomes.append((time.perf_counter() - due, succeeded))
    browser.close()
    return outcomes


async def whole_class(port: int, plans: list[list[Check]]) -> list[tuple[float, bool]]:
    start = time.perf_counter() + 0.1
    # 73 shares no factor with the class's size, so those with their own numbers are spread through the turn.
    offsets = (place * 73 % STUDENTS * INTERVAL / STUDENTS for place in range(STUDENTS))
    students = (student(port, plan, start + offset) for plan, offset in zip(plans, offsets, strict=True))
    return [outcome for outcomes in await asyncio.gather(*students) for outcome in outcomes]


def run() -> dict[str, float]:
    plans = class_plans()
    command = [sys.executable, "-m", "grader", "serve", PAPER, "--port", "0"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, encoding="utf-8") as server:
        try:
            port = urlsplit(server.stdout.readline().strip()).port
            if port is None:
                raise RuntimeError("grader serve did not start")
            outcomes = asyncio.run(whole_class(port, plans))
        finally:
            server.terminate()
    waits = [1000 * seconds for seconds, _ in outcomes]
    percentiles = quantiles(waits, n=100)
    return {
        "checks": len(outcomes),
        "errors": sum(not succeeded for _, succeeded in outcomes),
        "median_ms": percentiles[49],
        "p95_ms": percentiles[94],
        "slowest_ms": max(waits),
    }
