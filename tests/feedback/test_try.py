"""`grader try`, and `grader list`, which names what can be tried."""

import re
import subprocess
import sys

import pytest
from beam_cohort import BEAM

from grader.bank.load import bundled_papers, load_paper
from grader.errors import GraderError
from grader.feedback.trial import trial_text

PAPER = load_paper(BEAM)


def tried(item, answer, earlier=None, solution=False):
    return trial_text(PAPER, item, answer, earlier or {}, None, solution=solution)


def test_try_explains_the_missing_term_without_importing_what_is_slow():
    arguments = ["try", "tribology-2007", "1b-iv", "p_a(a+c)(a+b+c)/(2a)", "--solution"]
    command = [sys.executable, "-X", "importtime", "-m", "grader", *arguments]
    for _ in range(2):  # the first run fills the cache of units
        done = subprocess.run(command, capture_output=True, encoding="utf-8", check=True)
    for part in ("2 of 4", "-p_a(a+b+c)", "“Leaving out the ambient force was widespread.”", "Answer: W/L"):
        assert part in done.stdout
    assert not re.findall(r"\| +(sympy|pint|jinja2|rich|flask|sqlite3)$", done.stderr, re.MULTILINE)


def test_try_takes_a_minus_sign_and_follows_through(grader):
    done = grader("try", BEAM, "1b", "-wL^2/8 + wL^2/2", "--after", "1a=R = wL")
    assert done.returncode == 0
    assert "After 1a, 1 of 2" in done.stdout and "4 of 4: follows through" in done.stdout


def test_try_lets_no_answer_steer_the_terminal(grader):
    done = grader("try", BEAM, "1a", "[bold]w\x1b[2J\x9b")
    assert done.returncode == 0 and "[bold]w␛[2J\ufffd" in done.stdout
    assert not {"\x1b", "\x9b"} & set(done.stdout + done.stderr)


def test_try_shows_a_caret_and_the_solution_only_on_request():
    assert "    w*Q\n      ^" in tried("1a", "w*Q")
    assert "wL/2" not in tried("1a", "7") and "Answer: R = wL/2" in tried("1a", "7", solution=True)
    assert "In the flanges" in tried("1d", "Middle", solution=True)


@pytest.mark.parametrize(("item", "earlier"), [("1z", {}), ("1a", {"1b": "w"}), ("1b", {"9": "w"})])
def test_try_refuses_items_that_do_not_fit(item, earlier):
    with pytest.raises(GraderError, match=r"no item|does not come before"):
        tried(item, "w", earlier)


def test_list(grader):
    assert [line.split()[0] for line in grader("list").stdout.splitlines()] == bundled_papers()
    assert re.search(r"1c.stress +2  quantity +Find the greatest stress", grader("list", BEAM).stdout)
