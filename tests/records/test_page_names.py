"""The file name of each student's feedback page."""

import pytest
from hypothesis import given
from hypothesis import strategies as st
from markbooks import save

from grader.records.markbook.book import open_markbook
from grader.records.page_names import claim_page_name


@pytest.mark.parametrize("student", ["s0", "0041726", "AB123", "ao17@example.edu", "a_b-c", "Ada Okoro"])
def test_a_plain_id_is_its_own_page_name(student):
    assert claim_page_name(student, set()) == f"{student}.html"


AWKWARD = [
    "../x",
    "..",
    "a/b",
    "a\\b",
    "a:b",
    "a?b",
    "CON",
    "nul.txt",
    "com1",
    "x.",
    "é",
    "e\u0301",
    "王",
    "x" * 300,
]


@given(st.lists(st.sampled_from([*AWKWARD, "ab", "AB", "a.b", "A.b"]) | st.text(min_size=1), unique=True))
def test_page_names_are_safe_and_never_shared(students):
    taken = set()
    names = [claim_page_name(student, taken) for student in students]
    assert len({name.lower() for name in names}) == len(students)
    for name in names:
        assert name.isascii() and name.isprintable() and name[0].isalnum() and len(name) < 120
        assert not set(name) & set('<>:"/\\|?*')
        assert name.split(".")[0].lower() not in ("con", "nul", "com1")


def test_a_late_student_never_takes_an_earlier_page_name(tmp_path):
    save(tmp_path, {"AB1": {}})
    save(tmp_path, {"ab1": {}, "AB1": {"1a": "right"}})
    with open_markbook(tmp_path) as book:
        pages = {student.id: student.page for student in book.students()}
    assert pages["AB1"] == "AB1.html"
    assert pages["ab1"].startswith("ab1~")
