import pytest
from beam_cohort import BEAM, copy_paper

from grader.bank.load import bundled_papers, load_paper
from grader.feedback.plain_text import plain_html
from grader.feedback.solution import solution_of, whole_solution
from grader.feedback.staging import help_for
from grader.marking.script import mark_question

QUESTION = load_paper(BEAM).questions["q1"]


def steps(item, solve=solution_of):
    return [plain_html(step.maths) for step in solve(QUESTION, QUESTION.items[item]).steps]


def help_on(item, answer, **options):
    return help_for(QUESTION, QUESTION.items[item], mark_question(QUESTION, {item: answer})[item], **options)


def test_a_solution_shows_only_new_steps_and_says_where_the_rest_are():
    assert steps("1b") == ["load moment = wL^2/8", "moment = reaction × L/2 - load moment"]
    earlier = solution_of(QUESTION, QUESTION.items["1b"]).earlier
    assert [(plain_html(step.maths), step.item) for step in earlier] == [("reaction", "1a")]


def test_a_numerical_solution_has_values_in_units():
    whole = steps("1c.stress", whole_solution)
    assert whole[0] == "reaction = wL/2 = 10000 N"
    assert whole[-2:] == ["moment value = moment = 10 kN m", "stress = moment value/Z = 50 MPa"]


def test_an_expect_that_does_not_fit_the_numbers_is_never_shown(tmp_path):
    file = copy_paper(tmp_path) / "questions/q1.yaml"
    text = file.read_text("utf-8").replace("answer: reaction, expect: w*L/2", "answer: w*L*n, expect: 3*w*L")
    varied = "parameters:\n  n: {unit: 1, value: 3, vary: {among: [5, 7]}}\n"
    file.write_text(text.replace("parameters:\n", varied), "utf-8")
    paper = load_paper(tmp_path / "beam")
    assert plain_html(solution_of(*paper.find("1a")).answer) == "R = 3wL"
    question, item = paper.find("1a", "s001")
    shown = plain_html(solution_of(question, item).answer)
    assert "3" not in shown and mark_question(question, {"1a": shown})["1a"].verdict == "correct"


@pytest.mark.parametrize("name", bundled_papers())
def test_every_answer_that_we_show_would_be_marked_correct(name):
    paper = load_paper(name)
    for question in {paper.question(each, seed) for each in paper.questions for seed in (None, "s001")}:
        items = [item for item in question.items.values() if item.step]
        shown = {item.id: plain_html(solution_of(question, item).answer) for item in items}
        results = mark_question(question, shown)
        assert {item: text for item, text in shown.items() if results[item].verdict != "correct"} == {}


def test_help_keeps_a_mistake_back_until_after_its_hint():
    help_ = help_on("1a", "wL")
    assert help_.stages == ("hint", "mistake", "solution")
    assert help_.hints == ("How many supports are there?",)
    assert help_.outcome.score == "1 of 2" and "whole load" not in str(help_.outcome)
    assert help_.mistakes[0].quotations[0].says == "Many forgot the second support."


def test_only_stages_with_something_to_say_are_offered():
    assert help_on("1a", "wL/2").stages == ("solution",)
    assert help_on("1a", "-wL/2").stages == ("mistake", "solution")
    assert help_on("1d", "Middle").stages == ("solution",)
    assert help_on("1a", "wL", solutions=False).stages == ("hint", "mistake")
