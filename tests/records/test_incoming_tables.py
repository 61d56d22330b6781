import pickle

import pytest
from script_files import OUTLINE, SAMPLES, answers, clean_answers, read, save

from grader.errors import GraderError
from grader.records.incoming import read_grids, read_scripts

PLAIN = "student,1b-iv,3d.hmin\n0041726,-p_a/2,3.2 µm\ns002,,\n"
EXPECTED = {"0041726": {"1b-iv": "-p_a/2", "3d.hmin": "3.2 µm"}, "s002": {}}
SAVED = {
    "bom": PLAIN.encode("utf-8-sig"),
    "utf-16 tabs": PLAIN.replace(",", "\t").encode("utf-16"),
    "utf-16 unmarked": PLAIN.encode("utf-16-be"),
    "cp1252": PLAIN.encode("cp1252"),
    "crlf": PLAIN.replace("\n", "\r\n"),
    "cr": PLAIN.replace("\n", "\r"),
    "semicolons under a title": "Pads, June, 2025\n\n" + PLAIN.replace(",", ";"),
    "declared separator": "sep=;\n" + PLAIN.replace(",", ";"),
    "empty rows": PLAIN.replace("\n", "\n,,\n\n"),
    "spaces": PLAIN.replace(",", " ,\xa0").replace("3.2 ", "3.2\xa0"),
    "spaces round quotes": PLAIN.replace("-p_a/2", ' "-p_a/2" '),
    "moodle guards": PLAIN.replace("-p_a", "'-p_a").replace(",,", ",-,-"),
    "text formula": PLAIN.replace("0041726", '="0041726"'),
    "trailing commas": PLAIN.replace("µm\n", "µm,\n").replace(",,", ",,,"),
    "footers": PLAIN + "Average,2.5,1\nExported on 3 March\n```\n",
    "index column": ",student,1b-iv,3d.hmin\n0,0041726,-p_a/2,3.2 µm\n1,s002,,\n",
    "pasted exports": "student,1b-iv,3d.hmin\n0041726,-p_a/2,3.2 µm\nstudent,5a\ns002,\n",
    "long": "Candidate number,Question,Answer\n0041726,Q1(b)(iv),-p_a/2\ns002,5a,\n0041726,3d.hmin,3.2 µm\n",
}


@pytest.mark.parametrize("how", SAVED)
def test_a_table_reads_the_same_however_it_was_saved(tmp_path, how):
    assert clean_answers(read(tmp_path, "s.csv", SAVED[how])) == EXPECTED


def test_semicolons_win_over_decimal_commas(tmp_path):
    intake = read(tmp_path, "s.csv", "Student ID;5a\ns001;1,5\ns002;2,5\n")
    assert clean_answers(intake) == {"s001": {"5a": "1,5"}, "s002": {"5a": "2,5"}}


def test_ids_seeds_and_identities_stay_as_typed(tmp_path):
    text = "student,Email address,seed,simulated,5a\n<b>{{ x }}</b>/../a,s001@example.edu,007,yes,1\n"
    intake = read(tmp_path, "s.csv", text)
    [script] = intake.scripts
    assert (script.student, script.seed, intake.simulated) == ("<b>{{ x }}</b>/../a", "007", True)
    assert intake.identities == {script.student: {"email": "s001@example.edu"}}
    assert intake.sources == {script.student: f"{tmp_path / 's.csv'}, row 2"}


@pytest.mark.parametrize(
    ("cell", "cause"),
    [
        *((date, "date") for date in ("02-Jan", "Jan-02", "02. Jan", "01/02/2025", "01:02", "1:02:00 AM")),
        ("#NAME?", "formula"),
        ("#DIV/0!", "formula"),
        ("4.7 k?", "Greek"),
        ("?DL/2", "Greek"),
        ("3 Âµm", "encoding"),
    ],
)
def test_damaged_text_is_doubted(tmp_path, cell, cause):
    [script] = read(tmp_path, "s.csv", f"student,5a,1b-iv\ns001,{cell},1\n").scripts
    assert script.answers["5a"] == cell
    assert list(script.doubts) == ["5a"]
    assert cause in script.doubts["5a"]


@pytest.mark.parametrize("cell", ["1/2", "3-4", "1:2", "12:15", "1/2/3", "2 mar", "=3/4", "is it stable?"])
def test_ordinary_answers_are_not_doubted(tmp_path, cell):
    assert clean_answers(read(tmp_path, "s.csv", f"student,5a\ns001,{cell}\n")) == {"s001": {"5a": cell}}


def test_a_guessed_letter_is_doubted_until_the_encoding_is_given(tmp_path):
    data = "student,5a\ns001,η U\n".encode("cp1253")
    guessed = read(tmp_path, "s.csv", data)
    assert "--encoding" in guessed.scripts[0].doubts["5a"]
    assert "cp1252" in guessed.notes[0]
    assert clean_answers(read(tmp_path, "s.csv", data, encoding="cp1253")) == {"s001": {"5a": "η U"}}
    with pytest.raises(GraderError, match="not a known encoding"):
        read(tmp_path, "s.csv", data, encoding="greekish")


def test_one_bad_byte_spoils_one_answer(tmp_path):
    intake = read(tmp_path, "s.csv", "student,5a\ns001,η π\n".encode() + b"s002,3 \xb5m\n")
    assert [bool(script.doubts) for script in intake.scripts] == [False, True]
    assert intake.scripts[0].answers == {"5a": "η π"}


@pytest.mark.parametrize(
    ("row", "cause"),
    [
        ('s009,"5 kN', "quotation mark"),
        ("s009,3,2 kN", "more cells than the header"),
        (",4", "no student id"),
        ("1.23457E+11,4", "turned the student's id"),
        ("s009," + "x" * 200_000, "longer than"),
    ],
    ids=range(5),
)
def test_a_bad_row_is_named_and_the_rest_are_read(tmp_path, row, cause):
    intake = read(tmp_path, "s.csv", f'student,5a\ns001,1\n{row}\ns002,2\ns003,"3"\n')
    assert answers(intake) == {"s001": {"5a": "1"}, "s002": {"5a": "2"}, "s003": {"5a": "3"}}
    [message] = intake.left_out
    assert "s.csv, row 3" in message and cause in message


def test_an_unquoted_comma_before_a_blank_is_doubted(tmp_path):
    intake = read(tmp_path, "s.csv", "student,5a,1b-iv\ns001,1,2\ns002,3,2 kN,\n")
    assert [sorted(script.doubts or {}) for script in intake.scripts] == [[], ["1b-iv", "5a"]]


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("", "is empty"),
        ("student,5a\n", "no scripts"),
        ("student,5a,7a.load,7b\ns001,1,2,3\n", "another paper"),
        ("student,paper,5a\ns001,gears,1\n", "for the paper `gears`"),
        ("5a,1b-iv\n1,2\n", "no column gives the student's id"),
        ("student,5a\nout of,2\ns001,1.5\n", "marks, not answers"),
        ("apples,pears\n1,2\n", "is not a header"),
        (b"%PDF-1.7", "PDF"),
        (b"\xd0\xcf\x11\xe0", ".xls"),
        (b"PK\x03\x04 cut short", "damaged"),
    ],
)
def test_a_wrong_file_is_refused_with_its_cause(tmp_path, text, cause):
    intake = read(tmp_path, "s.csv", text)
    assert intake.scripts == []
    assert "s.csv" in intake.left_out[0] and cause in intake.left_out[0]


def test_every_column_that_is_not_marked_is_mentioned(tmp_path):
    intake = read(tmp_path, "s.csv", "student,5a,1b-ivv,Spare,Notes,\ns001,1,2,,late,3\n")
    assert answers(intake) == {"s001": {"5a": "1"}}
    assert "column C: `1b-ivv`" in intake.left_out[0] and "did you mean `1b-iv`" in intake.left_out[0]
    assert "column F: has no heading" in intake.left_out[1]
    assert "`Spare`" in str(intake.notes) and "`Notes`" in str(intake.notes)


def test_two_columns_for_one_item_are_doubted_only_where_they_disagree(tmp_path):
    intake = read(tmp_path, "s.csv", "student,5a,Q5(a)\ns001,1,\ns002,2,2\ns003,3,4\n")
    assert [(s.answers["5a"], bool(s.doubts)) for s in intake.scripts] == [
        ("1", False),
        ("2", False),
        ("3\n4", True),
    ]


REPEATED = "student,5a\ns001,1\ns002,9\ns001,2\ns001,\n"


@pytest.mark.parametrize(
    ("rule", "kept"), [("first", ["1", "9"]), ("last", ["2", "9"]), ("best", ["1", "2", None, "9"])]
)
def test_repeats_follow_the_rule_and_are_reported(tmp_path, rule, kept):
    intake = read(tmp_path, "s.csv", REPEATED, repeats=rule)
    assert [script.answers.get("5a") for script in intake.scripts] == kept
    assert "`s001` has 3 attempts" in intake.notes[0]


def test_files_with_different_items_make_one_script(tmp_path):
    save(tmp_path, "q1.csv", "student,1b-iv\ns001,a\n")
    save(tmp_path, "q5.csv", "student,5a\ns001,b\n")
    assert clean_answers(read_scripts(OUTLINE, [tmp_path])) == {"s001": {"1b-iv": "a", "5a": "b"}}


def test_a_narrower_later_attempt_does_not_hide_earlier_answers(tmp_path):
    save(tmp_path, "1.csv", "student,1b-iv,5a\ns001,a,b\n")
    save(tmp_path, "2.csv", "student,5a\ns001,c\n")
    assert "to 1b-iv were not marked" in read_scripts(OUTLINE, [tmp_path]).left_out[0]


def test_two_people_with_one_id_are_not_repeats(tmp_path):
    intake = read(tmp_path, "s.csv", "student,email,5a\ns001,a@example.edu,1\ns001,b@example.edu,2\n")
    assert answers(intake) == {"s001": {"5a": "1"}}
    assert "row 3" in intake.left_out[0]


@pytest.mark.parametrize(
    ("sample", "platform", "expected"),
    [
        ("canvas.csv", "Canvas", {"1b-iv": "4.2 kN", "3d.hmin": "3.2 um"}),
        ("canvas-new.csv", "New Quizzes", {"1b-iv": "a < b\nh^2 p", "3d.hmin": "3.2 um"}),
        ("google.csv", "Google", {"1b-iv": "4.2 kN"}),
        ("microsoft.csv", "Microsoft", {"1b-iv": "4.2 kN"}),
    ],
)
def test_platform_exports_are_recognised(sample, platform, expected):
    intake = read_scripts(OUTLINE, [SAMPLES / sample])
    assert clean_answers(intake) == {"0041726": expected}
    assert platform in intake.notes[0]


def test_canvas_gives_what_its_gradebook_needs():
    assert read_scripts(OUTLINE, [SAMPLES / "canvas.csv"]).identities == {
        "0041726": {"name": "Student One", "canvas_id": "501", "sis_id": "0041726", "section": "Statics A"}
    }


def test_a_moodle_report_is_read_through_its_drafted_mapping(tmp_path):
    unmapped = read_scripts(OUTLINE, [SAMPLES / "moodle.csv"])
    assert unmapped.scripts == [] and "`Response 1`" in unmapped.left_out[0]
    filled = unmapped.mapping_draft.replace('1":', '1": 1b-iv').replace('2":', '2": [3d.hmin, 3d.ecc]')
    intake = read_scripts(OUTLINE, [SAMPLES / "moodle.csv"], mapping=save(tmp_path, "m.yaml", filled))
    assert clean_answers(intake) == {
        "0041726": {"1b-iv": "-4.2 kN", "3d.hmin": "12", "3d.ecc": "0.4"},
        "s002@example.edu": {"1b-iv": "w*L/2", "3d.ecc": "0.5"},
    }
    assert intake.mapping_draft is None
    assert "`0041728` made no attempt" in str(intake.notes)


def test_moodle_tries_make_one_attempt(tmp_path):
    text = "Surname,First name,Email address,Response 5a,Response 1b-iv\nA,B,a@b.c,1,x\nA,B,,2,-\nC,D,,3,y\n"
    intake = read(tmp_path, "s.csv", text)
    assert answers(intake) == {"a@b.c": {"5a": "2", "1b-iv": "x"}}
    assert "row 4" in intake.left_out[0]


def test_canvas_blanks_are_split_unless_one_is_missing(tmp_path):
    text = 'name,id,7: Both,1.0,n correct,n incorrect\nA,1,"1\\,5,2",0,0,0\nB,2,3,0,0,0\n'
    mapping = save(tmp_path, "m.yaml", 'columns:\n  "7: Both": [5a, 1b-iv]\n')
    whole, short = read(tmp_path, "s.csv", text, mapping=mapping).scripts
    assert (whole.answers, whole.doubts) == ({"5a": "1,5", "1b-iv": "2"}, None)
    assert sorted(short.doubts) == ["1b-iv", "5a"]


def test_a_mapping_names_the_student_and_ignores_columns(tmp_path):
    mapping = save(
        tmp_path, "m.yaml", "format: 1\nstudent: Desk\ncolumns:\n  Load: Q1(b)(iv)\n  Mood: ignore\n"
    )
    intake = read(tmp_path, "s.csv", "Desk,Load,Mood\nD7,x,fine\n", mapping=mapping)
    assert clean_answers(intake) == {"D7": {"1b-iv": "x"}}


def test_a_draft_survives_any_heading_and_keeps_earlier_entries(tmp_path):
    text = f'student,Load,"a: ""b""\n# {"long " * 300}"\ns001,1,"x\ny: z"\n'
    mapping = save(tmp_path, "m.yaml", "columns: {Load: 1b-iv}")
    draft = read(tmp_path, "s.csv", text, mapping=mapping).mapping_draft
    save(tmp_path, "m.yaml", draft.replace("\n  :\n", "\n  : 5a\n"))
    intake = read(tmp_path, "s.csv", text, mapping=mapping)
    assert clean_answers(intake) == {"s001": {"1b-iv": "1", "5a": "x\ny: z"}}


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("format: 2", "newer release"),
        ("paper: gears", "for the paper `gears`"),
        ("colums: {}", "did you mean `columns`"),
        ("columns:\n  Load: 1b-ivv", "line 2: `1b-ivv`"),
        ("", "needs `columns:`"),
    ],
)
def test_a_bad_mapping_stops_everything(tmp_path, text, cause):
    with pytest.raises(GraderError, match=cause):
        read(tmp_path, "s.csv", PLAIN, mapping=save(tmp_path, "m.yaml", text))


def test_grids_keep_cells_and_row_numbers(tmp_path):
    [grid] = read_grids(save(tmp_path, "s.csv", "Title\n\nIdentifier;Grade\nParticipant 7;-\n"))
    assert grid.rows == [["Title", ""], ["", ""], ["Identifier", "Grade"], ["Participant 7", "-"]]
    with pytest.raises(GraderError, match=r"absent\.csv"):
        read_grids(tmp_path / "absent.csv")


def test_late_rows_of_a_huge_table_read_like_early_ones(tmp_path):
    rows = "s001,η,,'-2\ns002,a\x1fb,,\n"
    early = read(tmp_path, "s.csv", "student,5a,1b-iv,1b-ii\n" + rows).scripts
    late = read(tmp_path, "s.csv", "student,5a,1b-iv,1b-ii\n" + "\n" * 30_000 + rows).scripts
    assert late == early == pickle.loads(pickle.dumps(late))
    assert not isinstance(late[0].answers, dict)
    assert dict(late[0].answers) == {"5a": "η", "1b-ii": "-2"}
    assert (late[0].answers.get("1b-iv"), late[0].answers.get("9z"), len(late[0].answers)) == (None, None, 2)
