import shutil

import pytest
from beam_cohort import COHORT, RIGHT, contents, copy_paper, edit, results, totals, write_beam_scripts

from grader.bank.load import load_paper
from grader.errors import GraderError
from grader.marking.results import Script
from grader.marking.script import mark_script
from grader.records.markbook.book import open_markbook
from grader.records.markbook.decisions import decide, rule
from grader.workflow.grading import ReadOptions, grade
from grader.workflow.options import AskedOptions
from grader.workflow.remarking import Change
from grader.workflow.reporting import stored_paper


@pytest.fixture
def paper(tmp_path):
    return copy_paper(tmp_path)


@pytest.fixture
def run(tmp_path, paper, folder):
    def run(scripts=None, *, dry_run=False, reading=None, **asked):
        files = [write_beam_scripts(tmp_path / "scripts.csv", scripts)] if scripts else []
        asked = AskedOptions(reports=False, **asked)
        return grade(paper, files, folder, asked=asked, reading=reading, dry_run=dry_run)

    return run


@pytest.fixture
def overlay(tmp_path):
    path = tmp_path / "ours.yaml"
    path.write_text("format: 1\nquestions:\n  q1:\n    mistakes:\n      whole-load: {keep: 0}\n", "utf-8")
    return path


def test_late_scripts_keep_earlier_students_and_decisions(run, folder):
    run(COHORT)
    decide(folder, ["s2"], "1d", 1.5, who="m1")
    summary = run({"late": RIGHT})
    assert totals(folder) == {"s1": 10, "s2": 2.5, "0041726": 0, "late": 10}
    assert (summary.new, summary.changes, summary.pending) == (1, [], {"1d": 1})


def test_a_dry_run_shows_the_changes_that_the_real_run_makes(run, paper, folder):
    run(COHORT)
    edit(paper / "rubrics/q1.yaml", "keep: 1/2", "keep: 3/4")
    before = contents(folder)
    assert run(dry_run=True).changes == [Change("s2", 1, 1.5, ("1a",))]
    assert contents(folder) == before
    assert run().changes == [Change("s2", 1, 1.5, ("1a",))]
    assert totals(folder)["s2"] == 1.5


def test_a_first_dry_run_makes_no_folder(run, folder):
    assert run(COHORT, dry_run=True).totals == [10, 1, 0]
    assert not folder.exists()


def test_a_decision_stands_over_a_changed_automatic_mark_and_is_pointed_out(run, paper, folder):
    run(COHORT)
    decide(folder, ["s2"], "1a", 0, who="m1")
    edit(paper / "rubrics/q1.yaml", "keep: 1/2", "keep: 3/4")
    summary = run()
    assert (summary.changes, summary.overruled, totals(folder)["s2"]) == ([], [("s2", "1a")], 0)


def test_a_changed_answer_sends_its_decision_back_and_both_scripts_are_kept(run, folder):
    run(COHORT)
    decide(folder, ["s1", "s2"], "1d", 2, who="m1")
    summary = run(COHORT | {"s2": {"1d": "In the flanges"}})
    assert (summary.replaced, summary.stale) == (1, [("s2", "1d")])
    assert summary.changes == [Change("s2", 3, 0, ("1a", "1d"))]
    assert any("now blank for s2" in note for note in summary.notes)
    assert [line["items"]["1d"]["marks"] for line in results(folder).values()] == [2, None, 0]
    with open_markbook(folder) as book:
        held = book.connection.execute("SELECT student FROM scripts").fetchall()
    assert held == [("s1",), ("s2",), ("0041726",), ("s2",)]


def test_a_renamed_item_is_pending_not_zero_until_the_scripts_are_read_again(run, paper, folder, tmp_path):
    run(COHORT)
    for kind in ("questions", "rubrics"):
        edit(paper / kind / "q1.yaml", "1a:", "1z:")
    notes = " ".join(run().notes)
    assert "has gained 1z" in notes and "no longer has 1a" in notes
    assert results(folder)["s1"]["items"]["1z"]["marks"] is None
    edit(tmp_path / "scripts.csv", "1a", "1z")
    grade(paper, [tmp_path / "scripts.csv"], folder, asked=AskedOptions(reports=False))
    assert run().notes == []
    assert totals(folder) == {"s1": 10, "s2": 1, "0041726": 0}


def test_a_dropped_item_stays_dropped(run, folder):
    run(COHORT)
    rule(folder, "1d", "drop", who="m1", why="Misprint")
    summary = run({"late": {"1d": "Anywhere"}})
    assert (summary.outline.out_of, summary.pending, summary.changes) == (10, {}, [])
    assert {line["out_of"] for line in results(folder).values()} == {10}


def test_the_best_attempt_is_chosen_again_at_each_re_mark(run, paper, folder):
    attempts = [("s1", {"1a": "w*L"}), ("s1", {"1b": "w*L^2/4", "1d": "There"}), ("s1", {"1a": "w*L/17"})]
    edit(paper / "rubrics/q1.yaml", "keep: 1/4", "keep: 1/8")
    assert run(attempts, reading=ReadOptions(repeats="best")).close_attempts == ["s1"]
    assert totals(folder) == {"s1": 1}
    edit(paper / "rubrics/q1.yaml", "keep: 1/8", "keep: 3/4")
    run()
    assert totals(folder) == {"s1": 3}


def test_an_overlay_is_remembered_until_it_is_forgotten_aloud(run, folder, overlay):
    run(COHORT, overlays=[overlay])
    assert run().notes == [f"Kept from the last run: --rubric {overlay}"]
    assert totals(folder)["s2"] == 0
    overlay.unlink()
    with pytest.raises(GraderError, match="--no-rubric"):
        run()
    summary = run(overlays=())
    assert "No longer using" in summary.notes[0] and summary.changes == [Change("s2", 0, 1, ("1a",))]


def test_the_markbook_holds_the_paper_that_gave_its_marks(run, paper, folder, overlay):
    run(COHORT, overlays=[overlay])
    version = load_paper(paper, overlays=[overlay]).version
    shutil.rmtree(paper)
    overlay.unlink()
    with open_markbook(folder) as book:
        assert stored_paper(book).version == book.paper_version == version
        assert mark_script(stored_paper(book), Script("s2", COHORT["s2"])) == book.automatic("s2")


def test_variants_seed_each_student_with_their_id_and_are_remembered(run, paper, folder):
    run({"s1": RIGHT}, variants=True)
    run({"s2": RIGHT})
    for student, line in results(folder).items():
        assert line["seed"] == student
        assert line["total"] == mark_script(load_paper(paper), Script(student, RIGHT, student)).total
    assert set(totals(folder).values()) != {10}
    run(variants=False)
    assert totals(folder) == {"s1": 10, "s2": 10}


def test_an_id_that_lost_its_zeros_is_pointed_out(run):
    run(COHORT)
    assert "41726 and 0041726" in run({"41726": RIGHT}).notes[0]


def test_the_markbook_of_another_paper_is_refused_untouched(run, paper, folder):
    run(COHORT)
    before = contents(folder)
    with pytest.raises(GraderError, match="of the paper beam, not bridge"):
        grade(shutil.copytree(paper, paper.with_name("bridge")), [], folder)
    for kind in ("questions", "rubrics"):
        for part in "abcd":
            edit(paper / kind / "q1.yaml", f"1{part}", f"7{part}")
    with pytest.raises(GraderError, match="another paper called beam"):
        run()
    assert contents(folder) == before


def test_someone_elses_marks_file_is_never_overwritten(run, folder):
    folder.mkdir()
    (folder / "marks.csv").write_text("mine", "utf-8")
    with pytest.raises(GraderError, match="would be overwritten"):
        run(COHORT)
    assert contents(folder) == {"marks.csv": b"mine"}


def test_a_drafted_mapping_leads_to_marks_and_is_never_overwritten(paper, folder, tmp_path):
    export = tmp_path / "export.csv"
    export.write_text("student,Response 1\ns1,w*L/2\n", "utf-8")
    with pytest.raises(GraderError, match=r"--mapping .*mapping\.yaml"):
        grade(paper, [export], folder)
    edit(folder / "mapping.yaml", '"Response 1":', '"Response 1": 1a')
    with pytest.raises(GraderError, match=r"mapping-2\.yaml"):
        grade(paper, [export], folder)
    grade(
        paper,
        [export],
        folder,
        asked=AskedOptions(reports=False),
        reading=ReadOptions(folder / "mapping.yaml"),
    )
    assert totals(folder) == {"s1": 2}
