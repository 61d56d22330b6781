"""`grader demo`."""

import re

from beam_cohort import contents

from grader.workflow.grading import grade
from grader.workflow.options import AskedOptions


def test_the_demo_names_files_that_exist_and_can_be_run_again(grader, tmp_path):
    first, marks = grader("demo"), (tmp_path / "demo-marked" / "marks.csv")
    before, named = marks.read_bytes(), re.findall(r"^  (demo-marked\S+)", first.stdout, re.M)
    assert [(tmp_path / name).is_file() for name in named] == [True] * 4
    assert (first.returncode, grader("demo").returncode, marks.read_bytes()) == (0, 0, before)
    page = marks.with_name("cohort.html").read_text(encoding="utf-8")
    assert "the published mean is 14.1" in page
    assert "Rubric entry" in page


def test_the_demo_leaves_a_real_markbook_alone(grader, tmp_path):
    (tmp_path / "s.csv").write_text("student,1b-iii.p2\ns001,p_a\n", encoding="utf-8")
    grade(
        "tribology-2007", [tmp_path / "s.csv"], tmp_path / "real", asked=AskedOptions(reports=False), jobs=1
    )
    before, refused = contents(tmp_path / "real"), grader("demo", "--out", "real")
    assert (refused.returncode, contents(tmp_path / "real")) == (2, before)
    assert "left alone" in refused.stderr
