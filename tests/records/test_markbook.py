import sqlite3
from contextlib import closing
from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st
from markbooks import counted, outline_of, save

from grader.bank.paper import paper_from_sources
from grader.errors import GraderError
from grader.marking.results import ItemResult, Reason, ScriptResult
from grader.records.markbook.book import Options, has_markbook, open_markbook
from grader.records.markbook.decisions import decide
from grader.records.markbook.encoding import decode_outline, decode_result, encode_outline, encode_result


def run_sql(folder, script):
    with closing(sqlite3.connect(folder / "markbook.sqlite")) as connection:
        connection.executescript(script)


@given(st.text(st.characters()), st.none() | st.floats(0, 9), st.none() | st.text())
def test_a_result_is_stored_exactly(text, marks, seed):
    item = ItemResult(text, "mistake", marks, 9, (Reason("tag", text, 0.5),), ("slipped",), "sign", 2)
    result = ScriptResult("s1", 1.5, 0, 9, {"1a": item}, seed)
    assert decode_result("s1", encode_result(result).encode("ascii").decode()) == result


def test_an_outline_is_stored_exactly():
    outline = outline_of(best_of=1, round_to=0.5, rounding="up")
    assert decode_outline(encode_outline(outline)) == outline


def test_a_large_cohort_is_read_whole_and_in_order(tmp_path):
    students = [f"s{n}" for n in range(450, 0, -1)]
    save(tmp_path, {student: {} for student in students})
    assert list(counted(tmp_path)) == students


def test_a_reader_does_not_hold_up_a_marker_and_keeps_its_own_view(tmp_path):
    save(tmp_path, {f"s{n}": {} for n in range(450)})
    with open_markbook(tmp_path) as book:
        results = book.results()
        next(results)
        decide(tmp_path, ["s449"], "1a", 2, who="m2")
        assert list(results)[-1].total == 0
    assert counted(tmp_path)["s449"].total == 2


def test_a_reader_never_mixes_two_runs(tmp_path):
    cohort = {f"s{n}": {} for n in range(450)}
    save(tmp_path, cohort)
    with open_markbook(tmp_path) as book:
        results = book.results()
        next(results)
        save(tmp_path, cohort)
        with pytest.raises(GraderError, match="re-marked while being read"):
            list(results)


@pytest.mark.parametrize(
    "change", ["DELETE FROM history", "UPDATE history SET marks = 9", "DELETE FROM scripts"]
)
def test_the_database_itself_refuses_to_rewrite_the_past(tmp_path, change):
    save(tmp_path, {"s1": {}})
    with pytest.raises(sqlite3.IntegrityError, match="append-only"):
        run_sql(tmp_path, change)


@pytest.mark.parametrize(
    ("change", "message"),
    [("PRAGMA user_version = 2", "newer release"), ("PRAGMA application_id = 7", "not a markbook")],
)
def test_a_markbook_that_is_not_ours_to_use_is_refused_untouched(tmp_path, change, message):
    save(tmp_path, {"s1": {}})
    run_sql(tmp_path, change)
    before = (tmp_path / "markbook.sqlite").read_bytes()
    for attempt in (lambda: decide(tmp_path, ["s1"], "1a", 1, who="m1"), lambda: save(tmp_path, {"s2": {}})):
        with pytest.raises(GraderError, match=message):
            attempt()
    assert [path.read_bytes() for path in tmp_path.iterdir()] == [before]


def test_other_files_are_named_for_what_they_are(tmp_path):
    with pytest.raises(GraderError, match="no markbook here"):
        counted(tmp_path)
    (tmp_path / "markbook.sqlite").write_bytes(b"")
    assert not has_markbook(tmp_path)
    (tmp_path / "markbook.sqlite").write_bytes(b"student,marks\n" * 100)
    with pytest.raises(GraderError, match="not a markbook"):
        counted(tmp_path)


def test_a_format_1_markbook_opens_whole(tmp_path):
    run_sql(tmp_path, Path(__file__).with_name("markbook-format-1.sql").read_text(encoding="utf-8"))
    with open_markbook(tmp_path) as book:
        first, second = book.results()
        students = list(book.students(withdrawn_too=True))
        paper = paper_from_sources(book.outline.id, book.paper_sources())
        assert book.decisions("0041726")["1d"].points == ("At mid-span",)
        assert book.options == Options(reports=False, solutions=False)
        assert [entry.revision for entry in book.history] == [1, 2, 2, 3, 4, 5, 6, 7, 8]
    assert (paper.id, paper.outline.out_of) == ("beam", 12)
    assert [student.page for student in students] == ["0041726.html", "a-b~c14cddc0.html", "s003.html"]
    assert students[0].identity == {"email": "s001@example.edu"}
    assert [item.marks for item in first.items.values()] == [1, 0, 0, 2, 1]
    assert (first.total, first.out_of, first.items["1a"].mistakes) == (4, 8, ("whole-load",))
    assert (second.total, second.pending, second.items["1d"].reasons[-1].tag) == (4, 2, "stale-decision")
    decide(tmp_path, ["a/b"], "1d", 2, who="m1")
    assert counted(tmp_path)["a/b"].total == 6
