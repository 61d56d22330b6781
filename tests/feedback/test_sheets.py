"""`grader sheets`."""

from beam_cohort import BEAM
from pages import Page

from grader.bank.load import load_paper
from grader.bank.placeholders import shown_value

PAPER = load_paper(BEAM)


def test_sheets_have_each_students_numbers_and_no_answers(grader, tmp_path):
    (tmp_path / "class.csv").write_text("Name,Student ID\nA,0041726\nB,../<b>\n", "utf-8")
    assert grader("sheets", BEAM, "class.csv", "s004", "--out", "out").returncode == 0
    assert len(list(tmp_path.rglob("*.html"))) == len(list((tmp_path / "out").iterdir())) == 3
    for student in ("0041726", "s004"):
        html = (tmp_path / "out" / f"{student}.html").read_text("utf-8")
        assert f"= {shown_value(PAPER.question('q1', student), 'L')} carries" in html
        assert "flanges" not in html and "<mfrac>" not in html
    assert "for ../<b>" in Page(next((tmp_path / "out").glob("*~*")).read_text("utf-8")).text


def test_with_no_students_the_sheet_is_the_exams_own(grader, tmp_path):
    grader("sheets", BEAM)
    assert "L = 4 m carries" in Page((tmp_path / "sheets/beam.html").read_text("utf-8")).text
