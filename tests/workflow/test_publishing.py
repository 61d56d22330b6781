import shutil
import zipfile

import pytest
from beam_cohort import BEAM, COHORT, RIGHT, contents, copy_paper, results, totals, write_beam_scripts

from grader.feedback import report
from grader.records.markbook.decisions import decide, rule, withdraw
from grader.workflow.exporting import Request, export
from grader.workflow.grading import grade
from grader.workflow.options import AskedOptions
from grader.workflow.publishing import refresh_outputs


@pytest.fixture(scope="module")
def marked(tmp_path_factory):
    """Marked with reports, on a paper whose files are then deleted."""
    home = tmp_path_factory.mktemp("published")
    scripts = write_beam_scripts(home / "scripts.csv", COHORT | {"../S1": RIGHT, "S1": RIGHT})
    assert grade(copy_paper(home), [scripts], home / "marked").complete
    shutil.rmtree(home / "beam")
    return home / "marked"


@pytest.fixture
def folder(marked, tmp_path):
    return shutil.copytree(marked, tmp_path / "marked")


def page(folder, student):
    return (folder / "feedback" / results(folder)[student]["page"]).read_text("utf-8")


def inodes(folder):
    return {path.name: path.stat().st_ino for path in folder.rglob("*.*") if path.is_file()}


def test_each_student_has_a_page_of_their_own_inside_the_folder(marked):
    pages = [line["page"] for line in results(marked).values()]
    assert pages[:3] == ["s1.html", "s2.html", "0041726.html"]
    assert len({name.lower() for name in pages}) == 5
    assert {path.name for path in marked.parent.rglob("*.html")} == {*pages, "cohort.html"}
    assert "At the ends" in page(marked, "s2")


def test_a_decision_rewrites_that_students_page_and_the_shared_outputs_only(folder):
    before = inodes(folder)
    assert refresh_outputs(folder) == [] and inodes(folder) == before
    decide(folder, ["s2"], "1d", 1, who="m1", why="Think <b>again</b>")
    assert refresh_outputs(folder) == []
    rewritten = {name for name, inode in inodes(folder).items() if inode != before[name]}
    assert rewritten == {"s2.html", "marks.csv", "results.jsonl", "cohort.html", "published.json"}
    assert "Think &lt;b&gt;again" in page(folder, "s2")


def test_a_ruling_reaches_every_page_and_a_withdrawal_removes_one(folder):
    rule(folder, "1b", "drop", who="m1", why="The span was misprinted")
    withdraw(folder, "s2", who="m1", why="Deferred")
    assert refresh_outputs(folder) == []
    pages = list((folder / "feedback").iterdir())
    assert len(pages) == 4 and all("The span was misprinted" in one.read_text("utf-8") for one in pages)


def test_deleted_and_emptied_outputs_come_back(folder):
    before = contents(folder)
    for name in ("marks.csv", "cohort.html", "feedback/s1.html"):
        (folder / name).unlink()
    (folder / "feedback/s2.html").write_bytes(b"")
    assert refresh_outputs(folder) == []
    assert contents(folder) == before


def test_outputs_follow_a_markbook_restored_from_a_backup(folder):
    backup = (folder / "markbook.sqlite").read_bytes()
    decide(folder, ["s2"], "1d", 2, who="m1", why="Lost words")
    refresh_outputs(folder)
    (folder / "markbook.sqlite").write_bytes(backup)
    decide(folder, ["s1"], "1d", 2, who="m1")
    refresh_outputs(folder)
    assert totals(folder)["s2"] == 1 and "Lost words" not in page(folder, "s2")


def test_an_output_that_cannot_be_written_holds_back_no_other_and_is_retried(folder):
    (folder / "marks.csv").unlink()
    (folder / "marks.csv").mkdir()
    decide(folder, ["s2"], "1d", 2, who="m1", why="Fair enough")
    (problem,) = refresh_outputs(folder)
    assert "marks.csv could not be written" in problem and "Fair enough" in page(folder, "s2")
    (folder / "marks.csv").rmdir()
    assert refresh_outputs(folder) == []
    assert "s2,1,0,0,0,2,3,0" in (folder / "marks.csv").read_text("utf-8")


def test_one_failing_page_is_named_and_not_left_stale(folder, monkeypatch):
    real = report.student_reports

    def failing_for_s1(paper, results, **options):
        return real(paper, [None if result.student == "s1" else result for result in results], **options)

    decide(folder, ["s1", "s2"], "1d", 2, who="m1", why="Fair enough")
    with monkeypatch.context() as patch:
        patch.setattr(report, "student_reports", failing_for_s1)
        (problem,) = refresh_outputs(folder)
    assert "feedback for s1" in problem and not (folder / "feedback/s1.html").exists()
    assert "Fair enough" in page(folder, "s2")
    assert refresh_outputs(folder) == [] and "Fair enough" in page(folder, "s1")


def test_no_reports_removes_only_our_reports_until_the_next_run(folder):
    (folder / "feedback/notes.txt").write_text("mine", "utf-8")
    grade(BEAM, [], folder, asked=AskedOptions(reports=False))
    decide(folder, ["s2"], "1d", 2, who="m1")
    refresh_outputs(folder)
    assert not list(folder.rglob("*.html")) and (folder / "feedback/notes.txt").exists()
    grade(BEAM, [], folder)
    assert len(list(folder.rglob("*.html"))) == 6


def test_withheld_solutions_stay_withheld(folder):
    shown = page(folder, "0041726")
    grade(BEAM, [], folder, asked=AskedOptions(solutions=False))
    withheld = page(folder, "0041726")
    grade(BEAM, [], folder)
    (folder / "feedback/0041726.html").unlink()
    refresh_outputs(folder)
    assert page(folder, "0041726") == withheld != shown
    grade(BEAM, [], folder, asked=AskedOptions(solutions=True))
    assert page(folder, "0041726") == shown


def test_workers_write_the_same_files_as_one_process(grader, marked, tmp_path):
    assert grader("grade", BEAM, marked.parent / "scripts.csv", "--jobs", 2).returncode == 0
    ours, theirs = contents(marked), contents(tmp_path / "marked")
    assert {name for name in ours if ours[name] != theirs[name]} == {
        "markbook.sqlite",
        ".grader/published.json",
    }


def test_an_export_catches_up_first_and_its_zip_has_the_current_pages(folder, tmp_path):
    sheet = tmp_path / "worksheet.csv"
    sheet.write_text(
        "Identifier,Full name,ID number,Grade,Maximum Grade,Last modified (grade)\n"
        "Participant 7,A B,s2,,12.00,-\n",
        "utf-8",
    )
    decide(folder, ["s1", "s2"], "1d", 2, who="m1", why="Fair enough")
    worksheet, archive = export(folder, Request("moodle-worksheet", sheet=sheet)).files
    assert worksheet.read_text("utf-8").splitlines()[1] == "Participant 7,A B,s2,3,12.00,-"
    with zipfile.ZipFile(archive) as pages:
        (name,) = pages.namelist()
        assert name == "A B_7_assignsubmission_file/feedback.html"
        assert pages.read(name) == (folder / "feedback/s2.html").read_bytes()
    assert "Fair enough" in page(folder, "s2")


def test_templates_are_remembered_and_a_faulty_one_costs_no_decision(folder, tmp_path):
    template = tmp_path / "ours" / "report.html"
    template.parent.mkdir()
    template.write_text("Total {{ result.total | int }}", "utf-8")
    grade(BEAM, [], folder, asked=AskedOptions(templates=template.parent))
    decide(folder, ["s2"], "1d", 2, who="m1")
    assert refresh_outputs(folder) == [] and page(folder, "s2") == "Total 3"
    template.write_text("Total {{ nothing }}", "utf-8")
    decide(folder, ["s2"], "1d", 1, who="m1")
    (problem,) = refresh_outputs(folder)
    assert "report.html:1" in problem and totals(folder)["s2"] == 2
    shutil.rmtree(template.parent)
    assert "--no-templates" in refresh_outputs(folder)[0]
    assert grade(BEAM, [], folder, asked=AskedOptions(templates=False)).complete
    assert "At the ends" in page(folder, "s2")
