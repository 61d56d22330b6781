from pathlib import Path

import pytest
from pages import Page

from grader.bank.load import load_paper
from grader.feedback.report import student_report
from grader.feedback.sheet import question_sheet
from grader.feedback.statement import prompt_of, statement_of
from grader.feedback.terminal import statement_text
from grader.feedback.trial import trial_text
from grader.marking.keys import key_of
from grader.marking.results import Script
from grader.marking.script import mark_script
from grader.maths.evaluate import quietly

CIRCUIT = load_paper(Path(__file__).parents[2] / "examples" / "rc-circuit")


def report(paper, answers):
    return Page(student_report(paper, mark_script(paper, Script("s001", answers)))).text


def tried(item, answer):
    return trial_text(CIRCUIT, item, answer, {}, None, solution=False)


@pytest.mark.parametrize(
    ("item", "typed", "shown"),
    [
        ("1a", "v(t) = V_s", "v(t) = V_s"),
        ("1d", "H(jw) = 1/(1 + jwRC)", "H(jw) = 1/(1+jωRC)"),
        ("1d", "H(jω) = 1/(1 + iωRC)", "H(jω) = 1/(1+iωRC)"),
    ],
)
def test_a_label_and_the_imaginary_unit_are_shown_as_typed(item, typed, shown):
    assert f"Read as: {shown}\n" in tried(item, typed)


def test_a_step_named_as_a_symbol_is_not_put_into_words():
    assert "`Z_C`" in tried("1d", "1/(1 + 2jwRC)")


def test_paraphrases_are_explained_only_where_there_are_some():
    assert "paraphrased" not in report(CIRCUIT, {"1b": "1 ms"})
    assert "A comment marked “paraphrased”" in report(load_paper("tribology-2007"), {})


def test_advice_names_a_missing_unit_and_quotes_an_unexplained_part():
    text = report(CIRCUIT, {"1b": "10.34", "1c": "14.33", "1f": "band-pass"})
    assert "What to work on A unit is missing" in text and "marks in 1b, 1c" in text
    assert "Go back over the part that asks: “What kind of filter is this?”" in text


def meanings(question):
    return {symbol.typed: symbol.means for symbol in statement_of(question).symbols}


def test_a_shorthand_says_what_it_stands_for_unless_that_is_asked():
    question = CIRCUIT.questions["q1"]
    assert "complex frequency: jω" in statement_text(statement_of(question))
    assert meanings(question)["s"] in question_sheet(CIRCUIT)
    assert meanings(question)["tau"] is None
    gears = meanings(load_paper("transmissions").questions["q2"])
    assert [gears[name] for name in ("alpha", "beta", "lambda")] == [None] * 3


@quietly
def test_a_vectors_hint_has_as_many_components_as_its_answer():
    hints = {
        (len(key_of(question, item).parts), prompt_of(question, item).wanted)
        for name in ("mechanics-2016", "transmissions")
        for question in load_paper(name).questions.values()
        for item in question.items.values()
        if item.kind == "vector"
    }
    assert hints == {(2, "a vector, such as (1, 2)"), (3, "a vector, such as (1, 2, 3)")}
