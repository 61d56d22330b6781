import json

import pytest
import xlsxwriter

from grader.cohort.statistics import statistics_of
from grader.errors import GraderError
from grader.records.marks_file import read_marks

PLAIN = "student,1a,1b,2\nout of,2,3,5\ns1,2,2.5,4\ns2,1,0,2\ns3,0.5,3,5\n"


@pytest.fixture
def read(tmp_path):
    def run(text, encoding="utf-8", **options):
        (tmp_path / "m.csv").write_text(text, encoding=encoding)
        return read_marks(tmp_path / "m.csv", **options)

    return run


@pytest.mark.parametrize(
    ("text", "encoding"),
    [
        (PLAIN, "utf-8-sig"),
        (PLAIN.replace(",", "\t"), "utf-16"),
        (PLAIN.replace(",", ";").replace(".", ","), "cp1252"),
        (PLAIN.replace("2.5", "2½").replace("0.5", '"0,5"'), "utf-8"),
        ("Résumé of marks,,,\n,,,\n" + PLAIN.replace("student", " Student ID ") + "Mean,1,2,3\n", "cp1252"),
        (
            "name,student,1a,2,1b,Total\nA,s1,2,4,2.5,8.5\nB,s2,1,2,0,3\nC,s3,.5,5,3,8.5\n,Out of:,2,5,3,10",
            "utf-8",
        ),
    ],
)
def test_files_are_read_as_people_save_them(read, text, encoding):
    table, _ = read(text, encoding)
    assert table.marks.tolist() == [[2, 2.5, 4], [1, 0, 2], [0.5, 3, 5]]
    assert [[item.id for item in one.items] for one in table.outline.questions] == [["1a", "1b"], ["2"]]


def test_a_workbook_is_read_from_the_sheet_that_has_marks(tmp_path):
    with xlsxwriter.Workbook(tmp_path / "m.xlsx") as book:
        book.add_worksheet().write(0, 0, "Notes")
        sheet = book.add_worksheet()
        for number, row in enumerate([["student", 1, 2], ["out of", 4, 4], [1001, 1.5, 4]]):
            sheet.write_row(number, 0, row)
    assert read_marks(tmp_path / "m.xlsx")[0].totals.tolist() == [5.5]


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("s2,1,0", "s2,1,x", "row 4, column C (1b): `x` is not a number"),
        ("s2,1,0", "s2,1,nan", "`nan` is not a number"),
        ("s2,1,0", "s2,1,3.5", "row 4, column C (1b): `3.5` is above the maximum of 3"),
        ("s2,1,0", "s2,-1,0", "`-1` is below zero"),
        ("s3", "s1", "row 5, column A (student): `s1` is also in row 3"),
        ("s3", "", "marks but no student"),
        ("1b", "1a", "another column has this heading"),
        ("of,2", "of,two", "row 2, column B (1a): the maximum `two`"),
        ("out of,2,3,5\n", "", "add a row whose student is `out of`"),
        ("student", "who", "no column is headed `student`"),
    ],
)
def test_a_fault_is_named_with_its_place(read, old, new, message):
    with pytest.raises(GraderError) as error:
        read(PLAIN.replace(old, new))
    assert "m.csv" in str(error.value)
    assert message in str(error.value)


def test_blank_cells_absent_students_and_pending_marks(read):
    table, notes = read("student,1a,1b,2\nout of,2,2,4\ns1,2,,4\ns2,,,2\ns3,,,\ns4,0,0,pending\n")
    found = statistics_of(table)
    assert notes == ["Left out 1 student with no marks: s3."]
    assert (found.students, found.pending, found.questions["q1"].attempted) == (3, 1, 2)
    assert [found.items[item].facility for item in ("1a", "1b", "2")] == [0.5, 0, 0.75]


def test_a_choice_is_given_or_seen_from_the_total(read):
    given, _ = read("student,Q1,Q2,Q3\nout of,5,5,5\ns1,1,2,3\ns2,4,,1\n", best_of=2)
    seen, _ = read("student,Q1,Q2,Q3,total\nout of,5,5,5,10\ns1,1,2,3,5\ns2,4,,1,5\n")
    assert given.totals.tolist() == seen.totals.tolist() == [5, 5]


def test_a_total_that_was_added_wrongly_is_pointed_out(read):
    table, notes = read("student,a,b,total\nout of,5,5,10\ns1,1,2,3\ns2,4,4,9\n")
    assert table.totals.tolist() == [3, 8]
    assert notes == ["The total column differs from the marks, which are used, for: s2."]


def test_the_command_prints_the_contract_and_refuses_a_bad_file(grader, tmp_path):
    (tmp_path / "m.csv").write_text(PLAIN, encoding="utf-8")
    found = json.loads(grader("stats", "m.csv", "--json").stdout)
    assert (found["students"], found["median"], found["mean"]) == (3, 8.5, pytest.approx(20 / 3))
    assert {"sd", "alpha", "sem"} <= found.keys()
    assert found["items"]["2"]["facility"] == pytest.approx(11 / 15)
    missing = grader("stats", "nowhere.csv")
    assert (missing.returncode, missing.stdout) == (2, "")
    assert "nowhere.csv" in missing.stderr
