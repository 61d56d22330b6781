import os
import subprocess
import sys
from collections import Counter
from dataclasses import replace

import pytest
from beam_cohort import BEAM

from grader import load_paper, mark_script
from grader.bank.load import bundled_papers
from grader.cohort.simulation.habits import A_THIRD_WRONG, FLAWLESS
from grader.cohort.simulation.scripts import simulate


def marked_items(paper, scripts):
    return [item for script in scripts for item in mark_script(paper, script).items.values()]


@pytest.mark.parametrize("name", bundled_papers())
def test_every_spelling_of_a_right_answer_is_marked_right(name):
    paper = load_paper(name)
    scripts = [*simulate(paper, 8, 1, habits=FLAWLESS)]
    scripts += simulate(paper, 3, 2, habits=replace(FLAWLESS, seldom_repeat=True), variants=paper.varies)
    answered = [item for item in marked_items(paper, scripts) if item.answer]
    automatic = [item for item in answered if item.reasons[0].tag != "for-marker"]
    assert len(automatic) > 200
    assert [item.answer for item in automatic if item.verdict != "correct" or item.first_wrong_line] == []


def test_a_cohort_has_every_kind_of_answer_and_a_spread_of_totals():
    paper = load_paper(BEAM)
    scripts = list(simulate(paper, 300, 1))
    items = marked_items(paper, scripts)
    verdicts = {"correct", "follow_through", "mistake", "wrong", "blank", "unreadable", "review"}
    assert {item.verdict for item in items} == verdicts
    assert {name for item in items for name in item.mistakes} == {
        *paper.questions["q1"].mistakes,
        "unit-missing",
    }
    assert any(item.slip for item in items)
    assert all(any(sign in item.answer for item in items) for sign in (r"\frac", "²", "*", "M = ", "GPa"))
    assert list(simulate(paper, 20, 1)) == scripts[:20] != list(simulate(paper, 20, 2))


def test_a_benchmark_cohort_is_a_third_wrong_in_its_own_ways():
    paper = load_paper(BEAM)
    items = [
        item
        for item in marked_items(paper, simulate(paper, 150, 1, habits=A_THIRD_WRONG))
        if item.marks is not None
    ]
    verdicts, wrong = (
        Counter(item.verdict for item in items),
        [i.answer for i in items if i.verdict == "wrong"],
    )
    assert verdicts["wrong"] / len(items) == pytest.approx(1 / 3, abs=0.05)
    assert len(set(wrong)) > 0.95 * len(wrong)
    assert verdicts["follow_through"] > 50
    assert verdicts["blank"] == 0


def test_the_same_seed_writes_the_same_file_in_any_process(tmp_path):
    for hashing in ("1", "2"):
        command = [sys.executable, "-m", "grader", "simulate", "tribology-2007", "--students", "10"]
        environment = os.environ | {"PYTHONHASHSEED": hashing}
        subprocess.run(
            [*command, "--seed", "7", "--out", tmp_path / f"{hashing}.csv"], env=environment, check=True
        )
    written = (tmp_path / "1.csv").read_text(encoding="utf-8-sig")
    assert written.startswith("student,simulated,")
    assert written == (tmp_path / "2.csv").read_text(encoding="utf-8-sig")


def test_only_simulated_scripts_are_overwritten(grader, tmp_path):
    (tmp_path / "real.csv").write_text("student,1a\ns1,wL/2\n", encoding="utf-8")
    assert grader("simulate", BEAM, "--out", "real.csv").returncode == 2
    assert (tmp_path / "real.csv").read_text(encoding="utf-8") == "student,1a\ns1,wL/2\n"
    for size in (2, 3):
        assert grader("simulate", BEAM, "--students", size, "--variants", "--out", "s.yaml").returncode == 0
    assert (tmp_path / "s.yaml").read_text(encoding="utf-8").count("seed: ") == 3
