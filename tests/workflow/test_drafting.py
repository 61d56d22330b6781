"""Pages are drafted while marking, and must come out as the markbook would make them."""

import shutil
from types import SimpleNamespace

import pytest
from beam_cohort import BEAM, COHORT, contents, copy_paper, edit, outputs, results, write_beam_scripts

from grader.feedback import report
from grader.records.markbook.decisions import decide, rule, withdraw
from grader.workflow.grading import grade
from grader.workflow.options import AskedOptions
from grader.workflow.publishing import refresh_outputs
from grader.workflow.watcher import Watcher

MANY = {f"{student}-{n}": answers for n in range(40) for student, answers in COHORT.items()}


class Interrupting(Watcher):
    """Does something once everyone is marked, and before the marks are saved."""

    def __init__(self, deed):
        self.deed = deed

    def track(self, steps, label, total):
        yield from steps
        if label == "Marking":
            self.deed()


def from_the_markbook_alone(folder):
    bare = folder.with_name("bare")
    bare.mkdir()
    shutil.copy(folder / "markbook.sqlite", bare)
    assert refresh_outputs(bare) == []
    return outputs(bare)


@pytest.fixture
def folder(tmp_path):
    assert grade(BEAM, [write_beam_scripts(tmp_path / "scripts.csv", COHORT)], tmp_path / "marked").complete
    return tmp_path / "marked"


@pytest.mark.parametrize("jobs", [1, 2])
def test_drafted_outputs_are_those_of_the_markbook(tmp_path, jobs):
    scripts = write_beam_scripts(tmp_path / "scripts.csv", MANY)
    assert grade(BEAM, [scripts], tmp_path / "marked", jobs=jobs).complete
    drafted = outputs(tmp_path / "marked")
    assert len(drafted) == len(MANY) + 3
    assert drafted == from_the_markbook_alone(tmp_path / "marked")


def test_no_page_is_made_twice(folder, monkeypatch):
    made, real = [], report.advice_for
    monkeypatch.setattr(report, "advice_for", lambda *args: made.append(1) or real(*args))
    assert grade(BEAM, [], folder).complete
    assert len(made) == len(COHORT)


@pytest.mark.parametrize(
    "deed",
    [
        lambda folder: decide(folder, ["s2"], "1d", 2, who="m1", why="Fair enough"),
        lambda folder: rule(folder, "1b", "drop", who="m1", why="Misprinted"),
        lambda folder: withdraw(folder, "s2", who="m1", why="Deferred"),
    ],
    ids=["decision", "ruling", "withdrawal"],
)
def test_what_a_marker_does_during_a_run_overtakes_the_drafts(folder, deed):
    before = outputs(folder)
    assert grade(BEAM, [], folder, watcher=Interrupting(lambda: deed(folder))).complete
    assert before != outputs(folder) == from_the_markbook_alone(folder)


def test_an_interrupted_run_leaves_no_drafts(folder):
    def stop():
        assert len(list(folder.rglob("*.draft"))) == len(COHORT)
        raise KeyboardInterrupt

    before = contents(folder)
    with pytest.raises(KeyboardInterrupt):
        grade(BEAM, [], folder, watcher=Interrupting(stop))
    assert contents(folder) == before


def test_a_nearly_full_disk_is_kept_for_the_marks(folder, monkeypatch):
    monkeypatch.setattr(shutil, "disk_usage", lambda _: SimpleNamespace(free=1_000_000))
    drafts, before = [], outputs(folder)
    shutil.rmtree(folder / "feedback")
    assert grade(
        BEAM, [], folder, watcher=Interrupting(lambda: drafts.extend(folder.rglob("*.draft")))
    ).complete
    assert not drafts and outputs(folder) == before


def test_numbers_that_cannot_be_drawn_read_alike_from_every_process(tmp_path):
    paper = copy_paper(tmp_path)
    edit(paper / "questions/q1.yaml", "solver:", "draw_if: L < 0 m\nsolver:")
    scripts = write_beam_scripts(tmp_path / "scripts.csv", {f"s{n}": {} for n in range(90)})
    assert grade(paper, [scripts], tmp_path / "marked", asked=AskedOptions(variants=True), jobs=2).complete
    items = {student: line["items"]["1a"] for student, line in results(tmp_path / "marked").items()}
    (text,) = {item["reasons"][0]["text"].replace(f"`{student}`", "") for student, item in items.items()}
    assert "could not be drawn" in text and {item["marks"] for item in items.values()} == {None}
