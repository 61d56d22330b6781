import json

import pytest
import yaml
from hypothesis import given, settings
from hypothesis import strategies as st
from script_files import OUTLINE, SAMPLES, answers, clean_answers, read

from grader.records.incoming import read_scripts


def one(tmp_path, typed):
    """The answer and doubt for what was typed after an item's key, between two other answers."""
    intake = read(tmp_path, "s.yaml", f"student: s001\nanswers:\n  1b-ii: a\n  5a: {typed}\n  1b-iv: b\n")
    assert intake.left_out == []
    [script] = intake.scripts
    assert (script.answers["1b-ii"], script.answers["1b-iv"]) == ("a", "b")
    return script.answers.get("5a"), (script.doubts or {}).get("5a")


@pytest.mark.parametrize(
    "typed",
    [
        *("no", "null", "0041726", "1:2", "2.50", "1e3", "2025-01-02", "[a, b]", "{1, 2}", "[[1,0],[0,1]]"),
        *("[0, 1)", "[3, 4] m/s", "|x| + 2", "> 5", "- 5 kN", "-", "ratio: 3", "*x", "@ 30°", "% 5", "a#b"),
        *('"a" or "b"', "{a}/{b}", "f'(x)", "`x`", "\\frac{a}{b}", "? no idea", "{{ x }}", "= 3"),
    ],
)
def test_every_yaml_answer_is_the_text_typed(tmp_path, typed):
    assert one(tmp_path, typed) == (typed, None)


@pytest.mark.parametrize("typed", ["bearing #6205", "#6205", "[1, 2] # m", "&a b", "!x y"])
def test_what_yaml_would_drop_is_kept_and_doubted(tmp_path, typed):
    text, doubt = one(tmp_path, typed)
    assert text == typed and doubt


@pytest.mark.parametrize("latex", [r"\frac{a}{b}", r"2\theta + \alpha", r"\pi \rho", r"\eta\beta"])
def test_latex_survives_double_quotes(tmp_path, latex):
    assert one(tmp_path, f'"{latex}"') == (latex, None)


@pytest.mark.parametrize(
    "typed",
    [
        *(f"{style}\n    x = 1\n    y = 2" for style in ("|", "|-", ">", "")),
        *(f"{quote}x = 1\n    y = 2{quote}" for quote in ("", "'", '"')),
        '"x = 1\\ny = 2"',
    ],
)
def test_answers_keep_their_lines(tmp_path, typed):
    assert one(tmp_path, typed) == ("x = 1\ny = 2", None)


@pytest.mark.parametrize(
    "typed", ["\n    - x\n    - y", '"E/(1-\\nu^2)"', "\n    x: 1", "a" * 70 + "\n    b"]
)
def test_what_could_be_read_two_ways_is_doubted(tmp_path, typed):
    assert one(tmp_path, typed)[1]


@pytest.mark.parametrize("tail", ["", ": y", " µ", "\nz"])
def test_a_line_wrapped_by_a_program_stays_one_line(tmp_path, tail):
    answer = "a + b " * 40 + "x" + tail
    intake = read(tmp_path, "s.yaml", yaml.safe_dump({"student": "s001", "answers": {"5a": answer}}))
    assert clean_answers(intake) == {"s001": {"5a": answer}}


def test_the_sample_survives_pasting_and_windows(tmp_path):
    text = (SAMPLES / "scripts.yaml").read_text("utf-8")
    expected = clean_answers(read_scripts(OUTLINE, [SAMPLES / "scripts.yaml"]))
    assert expected["0041726"]["1b-iv"] == "W = area - ambient\np_a c/2"
    for saved in (
        text.replace("\n", "\r\n").encode("utf-16"),
        text.encode("cp1252"),
        text.replace("  ", "\t"),
        text.replace("  ", "\t", 1),
        text.replace(" ", "\xa0"),
        f"```yaml\n{text}```\n",
    ):
        assert clean_answers(read(tmp_path, "s.yaml", saved)) == expected


SCRIPTS = [{"student": "s001", "answers": {"5a": "x"}}, {"student": "s002", "answers": None}]


@pytest.mark.parametrize(
    ("name", "text"),
    [
        ("s.yaml", yaml.safe_dump(SCRIPTS)),
        ("s.yml", yaml.safe_dump_all(SCRIPTS, explicit_start=True, explicit_end=True, version=(1, 1))),
        ("s.yaml", json.dumps(SCRIPTS)),
        ("s.json", json.dumps(SCRIPTS, indent=2)),
        ("s.json", json.dumps({"format": 1, "paper": "pads", "scripts": SCRIPTS})),
        ("s.json", '[{"student": "s001", "5a": "x"}, {"student": "s002", "5a": null}]'),
        ("s.jsonl", "\n".join(map(json.dumps, SCRIPTS))),
    ],
    ids=range(7),
)
def test_a_file_may_hold_many_scripts(tmp_path, name, text):
    assert clean_answers(read(tmp_path, name, text)) == {"s001": {"5a": "x"}, "s002": {}}


def test_json_numbers_keep_their_figures(tmp_path):
    text = (
        r'{"student": 41726, "seed": 7, "answers": {"5a": 2.50, "1b-iv": [1.0, 2], "1b-ii": "\frac{1}{2}"}}'
    )
    intake = read(tmp_path, "s.json", text)
    assert clean_answers(intake) == {"41726": {"5a": "2.50", "1b-iv": "[1.0, 2]", "1b-ii": r"\frac{1}{2}"}}
    assert intake.scripts[0].seed == "7"


@pytest.mark.parametrize("student", ["0041726", "{{ x }}", "<b>../a</b>", "[x] y", "no"])
def test_ids_are_the_text_typed(tmp_path, student):
    assert answers(read(tmp_path, "s.yaml", f"student: {student}\nanswers: {{}}\n")) == {student: {}}


BOMB = "a0: &a0 [x, x]\n" + "".join(f"a{n + 1}: &a{n + 1} [{f'*a{n}, ' * 9}]\n" for n in range(12))


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("student: s9\nanswers:\n  5a: 1\n  5a: 2", "line 7: `5a` is given twice"),
        ("student: s9\nanswers: {}\nstudent: s8", "`student` is given twice"),
        ("format: 2\nstudent: s9", "newer release"),
        ("paper: gears\nstudent: s9", "for the paper `gears`"),
        ("student: s9\nanswers: {7a: 1, 7b: 2}", "another paper"),
        ("studnet: s9\nanswers: {}", "did you mean `student`"),
        ("student: s9", "no `answers:`"),
        ("student: s9\nanswers:\n  5a:1", "space after the colon"),
        ("student: s9\nanswers:\n    5a: 1\n  1b-iv: 2", "not valid YAML"),
        ("just words", "is not a script"),
        (BOMB, "aliases"),
        ("[" * 500 + "]" * 500, "nested too deeply"),
    ],
    ids=range(12),
)
def test_a_bad_script_is_named_and_the_others_are_read(tmp_path, text, cause):
    intake = read(tmp_path, "s.yaml", f"student: s1\nanswers:\n---\n{text}\n---\nstudent: s2\nanswers:\n")
    assert list(answers(intake)) == ["s1", "s2"]
    [message] = intake.left_out
    assert "s.yaml, line" in message and cause in message


@pytest.mark.parametrize(
    ("text", "cause"),
    [('{"student": "s", "answers": {"5a": 1, "5a": 2}}', "given twice"), ('{"student": ', "not valid JSON")],
)
def test_bad_json_is_explained(tmp_path, text, cause):
    assert cause in read(tmp_path, "s.json", text).left_out[0]


def test_an_answer_cut_at_a_comma_is_doubted(tmp_path):
    intake = read(tmp_path, "s.yaml", "student: s001\nanswers: {5a: 2,5}\n")
    assert "comma" in intake.scripts[0].doubts["5a"] and "`5`" in intake.left_out[0]


@settings(max_examples=300)
@given(typed=st.text("ax1 -:#&*!|>[]{},'\"\\?%@`", min_size=1, max_size=8).map(str.strip))
def test_no_typed_line_loses_a_letter_in_silence(tmp_path_factory, typed):
    text = f"student: s001\nanswers:\n  5a: {typed}\n  1b-iv: b\n"
    intake = read(tmp_path_factory.getbasetemp(), "s.yaml", text)
    if not intake.left_out and not intake.scripts[0].doubts and not typed.startswith(tuple("'\"|>")):
        assert intake.scripts[0].answers == ({"5a": typed} if typed else {}) | {"1b-iv": "b"}
