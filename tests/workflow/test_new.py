"""`grader new`."""

import json
import re
from pathlib import Path

import pytest
from beam_cohort import totals

from grader.errors import GraderError
from grader.workflow.starting import write_starter


def test_a_new_paper_works_with_every_command(grader, tmp_path):
    paper = Path("my course", "test 1")
    for command in (
        ("new", paper),
        ("list", paper),
        ("try", paper, "1a", "F/(pi d^2)"),
        ("template", paper, "--out", "answers.csv"),
        ("sheets", paper, "s001"),
        ("simulate", paper, "--students", 5, "--out", "simulated.csv"),
        ("grade", paper, paper / "scripts.csv", "--out", "marked"),
    ):
        done = grader(*command)
        assert done.returncode == 0, done.stderr
    assert grader("check", tmp_path / paper).stderr.endswith(": passed.\n")
    assert list(totals(tmp_path / "marked").values()) == [8, 7, 5]


@pytest.mark.parametrize("mine", ["scripts.csv", "questions/q7.yaml", "schemas/rubric.json", "schemas"])
def test_nothing_is_overwritten(tmp_path, mine):
    (tmp_path / mine).parent.mkdir(exist_ok=True)
    (tmp_path / mine).write_text("mine", encoding="utf-8")
    with pytest.raises(GraderError, match="is already there, so nothing was written"):
        write_starter(tmp_path)
    assert [path.read_text(encoding="utf-8") for path in tmp_path.rglob("*") if path.is_file()] == ["mine"]


def test_each_new_file_points_to_a_schema_that_is_there(tmp_path):
    write_starter(tmp_path)
    titles = []
    for path in sorted(tmp_path.rglob("*.yaml")):
        link = re.match(r"# yaml-language-server: \$schema=(.*)", path.read_text(encoding="utf-8"))[1]
        titles.append(json.loads((path.parent / link).read_text(encoding="utf-8"))["title"].split()[2])
    assert titles == ["paper", "question", "rubric"]
