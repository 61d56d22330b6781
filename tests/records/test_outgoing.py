import csv
import json

import openpyxl
import pytest
from markbooks import outline_of, save

from grader.errors import GraderError
from grader.records.markbook.book import open_markbook
from grader.records.markbook.decisions import decide
from grader.records.outgoing import canvas, moodle
from grader.records.outgoing.class_list import read_class_list
from grader.records.outgoing.grades import grades_of
from grader.records.outgoing.tables import write_marks_and_results
from grader.records.outgoing.workbook import write_workbook

COHORT = {"0041726": {"1a": "right", "2a": "right"}, "0041727": {"1a": "right"}}
EMAILS = {"0041726": {"email": "AO17@example.edu"}, "0041727": {"email": "bn4@example.edu"}}
WORKSHEET = """\
Identifier,Full name,Email address,Status,Grade,Maximum Grade,Grade can be changed,\
Last modified (submission),Last modified (grade),Feedback comments
Participant 7311,B_ N/2,bn4@example.edu,Submitted,,10.00,Yes,-,-,- See me
Participant 7312,=C+1,c9@example.edu,No submission,,10.00,Yes,-,-,
Participant 7310,A O,ao17@example.edu,Submitted,,10.00,Yes,-,-,
"""
CANVAS = """\
Student,ID,SIS User ID,SIS Login ID,Section,Lab (4401),Exam 1 (4402),Final Score
    Points Possible,,,,,5.00,10.00,(read only)
"N, B",502,0041727,bn4,Statics A,4,,80
"O, A",501,0041726,ao17,Statics A,5,,100
"""


@pytest.fixture
def grades(tmp_path):
    def make(cohort=COHORT, out_of=None, **settings):
        save(tmp_path, cohort, **settings)
        with open_markbook(tmp_path) as book:
            return grades_of(book, out_of)

    return make


@pytest.fixture
def sheet(tmp_path):
    def make(text):
        (tmp_path / "sheet.csv").write_text(text, encoding="utf-8-sig")
        return read_class_list(tmp_path / "sheet.csv")

    return make


def test_the_tables_show_pending_marks_and_hold_no_formula(tmp_path):
    save(tmp_path, {"=1+1": {"1a": "right", "1b": "words"}})
    with open_markbook(tmp_path) as book:
        rows = zip(book.students(), book.results(), strict=True)
        write_marks_and_results(tmp_path / "m.csv", tmp_path / "r.jsonl", book.outline, rows)
    assert list(csv.reader((tmp_path / "m.csv").read_text("utf-8").splitlines())) == [
        ["student", "1a", "1b", "2a", "total", "pending"],
        ["out of", "2", "3", "5", "10", ""],
        ["'=1+1", "2", "pending", "0", "2", "3"],
    ]
    line = json.loads((tmp_path / "r.jsonl").read_text("utf-8"))
    assert [line[key] for key in ("format", "student", "total", "pending", "out_of")] == [1, "=1+1", 2, 3, 10]
    assert line["items"]["1b"].items() >= {"answer": "words", "verdict": "review", "marks": None}.items()


def test_the_workbook_has_the_marks_and_keeps_text_as_text(tmp_path):
    cohort = COHORT | {"=1+1": {"1b": "words"}, "<r>&</r>": {}}
    save(tmp_path, cohort, outline=outline_of(best_of=1), identities={"=1+1": {"name": "@A1"}})
    decide(tmp_path, ["0041727"], "1b", 1.5, who="m1", why="=2+2")
    with open_markbook(tmp_path) as book:
        write_workbook(tmp_path / "marks.xlsx", book, "Quiz")
    sheets = openpyxl.load_workbook(tmp_path / "marks.xlsx")
    rows = {sheet.title: list(sheet.values)[4:] for sheet in sheets}
    assert rows["Totals"][1] == ("0041727", None, 3.5, 0.7, 0, None)
    assert rows["By question"][0] == ("0041726", 2, 5, 5)
    assert sheets["By question"]["B5"].font.strike
    assert rows["By item"][2] == ("=1+1", 0, "pending", 0, 0)
    assert rows["By item"][3][0].strip() == "<r>&</r>"
    assert rows["History"][-1][2:] == ("m1", "decide", "0041727", "1b", 1.5, "=2+2")
    assert not [cell for sheet in sheets for row in sheet.rows for cell in row if cell.data_type == "f"]


def test_the_moodle_gradebook_file(grades):
    assert moodle.gradebook(grades(identities=EMAILS), "Exam 1").rows[:2] == [
        ["ID number", "Email address", "Exam 1", "Exam 1 feedback"],
        ["0041726", "AO17@example.edu", "7", "Marks by question: 1 2/5, 2 5/5."],
    ]


def test_scaling_rounds_halves_up(grades):
    assert [grade.total for grade in grades(out_of=0.25)] == [0.18, 0.05]


def test_the_worksheet_gains_grades_and_keeps_the_rest(grades, sheet):
    downloaded = sheet(f"Exam 1\n\n{WORKSHEET}")
    upload, names = moodle.fill_worksheet(downloaded, grades(identities=EMAILS), 10)
    assert [(row[4], row[9]) for row in upload.rows[1:]] == [
        ("2", "- See me"),
        ("", ""),
        ("7", "Marks by question: 1 2/5, 2 5/5."),
    ]
    assert upload.rows[0] == downloaded.header
    assert upload.rows[3][:4] + upload.rows[3][5:9] == downloaded.rows[2][:4] + downloaded.rows[2][5:9]
    assert upload.rows[2][1] == "'=C+1"
    assert names == {
        "0041726": "A O_7310_assignsubmission_file/feedback.html",
        "0041727": "B N 2_7311_assignsubmission_file/feedback.html",
    }
    assert not upload.left_out


def test_our_own_earlier_comment_is_brought_up_to_date(grades, sheet):
    earlier = WORKSHEET.replace("- See me", '"Marks by question: 1 0.5/5, 2 0/5."')
    upload, _ = moodle.fill_worksheet(sheet(earlier), grades(identities=EMAILS), 10)
    assert upload.rows[1][9] == "Marks by question: 1 2/5, 2 0/5."


def test_a_worksheet_in_another_language(grades, sheet):
    german = sheet(
        "ID,Vollständiger Name,Matrikelnummer,Bewertung,Bestwertung,Bewertung kann geändert werden,"
        "Zuletzt geändert (Abgabe),Zuletzt geändert (Bewertung)\n"
        'Teilnehmer/in7310,A O,0041726,,"5,00",Ja,-,-\nTeilnehmer/in7311,B N,0041727,,"5,00",Nein,-,-\n'
    )
    upload, names = moodle.fill_worksheet(german, grades(out_of=5), 5)
    assert [row[3] for row in upload.rows[1:]] == ["3,5", ""]
    assert list(names) == ["0041726"]
    assert "locked the grade of 0041727" in upload.left_out[0]


def test_a_student_with_no_row_or_two_is_named(grades, sheet):
    twice = sheet(WORKSHEET.replace("c9@", "bn4@"))
    upload, _ = moodle.fill_worksheet(twice, grades(COHORT | {"s9": {}}, identities=EMAILS), 10)
    assert [row[4] for row in upload.rows[1:]] == ["", "", "7"]
    assert "no single row for 0041727, s9" in upload.left_out[0]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (WORKSHEET.replace("10.00", "100.00"), "--out-of 100"),
        (WORKSHEET.replace("10.00", "Pass"), "not a number of points"),
        (WORKSHEET.replace("example", "elsewhere"), "no column holds the students' ids"),
        (WORKSHEET.replace("Participant 7310", "x"), "not an identifier"),
        (CANVAS, "not a Moodle grading worksheet"),
    ],
)
def test_a_worksheet_that_would_mislead_is_refused(grades, sheet, text, message):
    with pytest.raises(GraderError, match=message):
        moodle.fill_worksheet(sheet(text), grades(identities=EMAILS), 10)


def test_the_canvas_file_puts_each_kind_of_id_in_its_column(grades):
    known = {"501": {"name": "A O", "canvas_id": "501", "section": "Statics A"}}
    cohort = {"0041726": {"1a": "right"}, "bn4@example.edu": {}, "501": {}}
    assert canvas.gradebook(grades(cohort, identities=known), "Exam 1", 10).rows == [
        ["Student", "ID", "SIS User ID", "SIS Login ID", "Section", "Exam 1"],
        ["Points Possible", "", "", "", "", "10"],
        ["0041726", "", "0041726", "", "", "2"],
        ["bn4@example.edu", "", "", "bn4@example.edu", "", "0"],
        ["A O", "501", "", "", "Statics A", "0"],
    ]


def test_a_canvas_export_gives_the_ids_and_the_assignment(grades, sheet):
    rows = canvas.gradebook_for(sheet(CANVAS), grades(), "Exam 1", 10).rows
    assert rows[0][-1] == "Exam 1 (4402)"
    assert rows[2:] == [
        ["N, B", "502", "0041727", "bn4", "Statics A", "2"],
        ["O, A", "501", "0041726", "ao17", "Statics A", "7"],
    ]


@pytest.mark.parametrize(
    ("text", "name", "message"),
    [
        (CANVAS, "Lab", "--out-of 5"),
        (CANVAS, "My Final Grade", "Canvas ignores"),
        (CANVAS.replace("502", "0041726").replace("501", "0041727"), "Exam 1", "fit equally well"),
        (WORKSHEET, "Exam 1", "columns `ID` and `Section`"),
    ],
)
def test_a_canvas_file_that_would_mislead_is_refused(grades, sheet, text, name, message):
    with pytest.raises(GraderError, match=message):
        canvas.gradebook_for(sheet(text), grades(), name, 10)
