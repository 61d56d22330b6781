"""The lists of students that sheets are made for."""

import pytest
from beam_cohort import BEAM

from grader.bank.load import load_paper
from grader.errors import GraderError
from grader.records.class_ids import student_ids

PAPER = load_paper(BEAM)


@pytest.mark.parametrize(
    ("text", "encoding"),
    [
        ("007\n\n s2 \n007\n", "utf-8"),
        ("student\r\n007\r\ns2\r\n", "utf-16"),
        ("Class list;\nName;Candidate number\nÉ;007\nB;s2\n", "cp1252"),
    ],
)
def test_lists_of_students(tmp_path, text, encoding):
    (tmp_path / "ids.txt").write_bytes(text.encode(encoding))
    assert student_ids(PAPER.outline, [str(tmp_path / "ids.txt")]) == ["007", "s2"]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (None, "ids.csv"),
        ("student\n", "lists no students"),
        ("x,y\n1,2\n", "which column"),
        ("student,name\n,A\n", "row 2: has no student id"),
        ("student\n1.23E+11\n", "row 2"),
    ],
)
def test_a_faulty_list_of_students_is_refused(tmp_path, text, message):
    if text:
        (tmp_path / "ids.csv").write_text(text, "utf-8")
    with pytest.raises(GraderError, match=message):
        student_ids(PAPER.outline, [str(tmp_path / "ids.csv")])
