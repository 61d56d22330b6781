import re
from dataclasses import replace
from pathlib import Path

import pytest
from beam_cohort import BEAM, copy_paper
from pages import Page
from small_papers import paper_named
from student_reports import item_text, report

from grader.bank.load import bundled_papers, load_paper
from grader.bank.placeholders import shown_value
from grader.feedback.report import student_report
from grader.feedback.sheet import question_sheet
from grader.marking.results import Script
from grader.marking.script import mark_script
from grader.records.markbook.counting import Counting
from grader.records.markbook.history import Entry

ROOT = Path(__file__).parents[2]
NO_AMBIENT = {"1b-iv": "p_a(a+c)(a+b+c)/(2a)"}


def decided(answers, item, *, marks=None, ruling=None, why=""):
    paper = paper_named(BEAM)
    result = mark_script(paper, Script("s001", answers))
    was = result.items[item]
    entry = Entry(1, "s001", item, ruling or "decide", "m1", why=why, marks=marks)
    entry = replace(entry, answer=was.answer, out_of=was.out_of)
    counting = Counting(paper.outline, {item: entry} if ruling else {})
    return student_report(paper, counting.script(result, {} if ruling else {item: entry}))


def test_a_mistake_is_explained_and_the_examiner_quoted():
    html = report("tribology-2007", NO_AMBIENT)
    text = item_text(html, "1b-iv")
    for part in (
        "2 of 4",
        "Find the external load",
        "You typedp_a(a+c)(a+b+c)/(2a)Read as",
        "The ambient force is left out −2 marks",
        "Leaving out the ambient force was widespread.",
        "paper 3C3 (paraphrased)",
        "Worked solution",
    ):
        assert part in text
    assert "What to work on The ambient force is left out 2 marks in 1b-iv" in Page(html).text
    assert "reconstructions" in Page(html).text and "reconstructions" not in report(BEAM, {})


def test_pending_marks_stand_beside_the_total():
    assert "2 of 12 2 marks pending" in Page(report(BEAM, {"1a": "wL/2", "1d": "Mid-span"})).text


def test_a_caret_marks_what_could_not_be_read():
    html = report(BEAM, {"1a": "w*Q/2"})
    assert 'w*<mark class="caret">Q</mark>/2' in html
    assert "2 pending" in item_text(html, "1a")


def test_the_first_wrong_line_and_a_slip_are_pointed_out():
    html = report(BEAM, {"1b": "M = wL^2/4 - wL^2/8\n\nM = 3wL^2/8", "1a": "-wL/2"})
    assert '<li value="3" class="first-wrong"><pre>M = 3wL^2/8' in html
    assert "This looks like" in item_text(html, "1a")


def test_a_variant_shows_its_own_numbers_and_answers():
    question = paper_named(BEAM).question("q1", "s004")
    stress = shown_value(question, "stress", "MPa").split()[0]
    html = report(BEAM, {"1a": "wL"}, seed="s004")
    assert stress != "50" and f"Answer{stress}MPa" in item_text(html, "1c.stress")
    assert f"Your own numbers: L = {' '.join(shown_value(question, 'L').split())}" in Page(html).text
    assert "Your own numbers" not in report(BEAM, {"1a": "wL"})


def test_withheld_solutions_are_nowhere_in_the_page():
    answers = {"1a": "wL", "1d": "No idea"}
    secrets = ["In the flanges", "<mn>50</mn>", "load moment", "Worked solution<"]
    assert all(secret in report(BEAM, answers) for secret in secrets)
    for script in (answers, {}):
        assert not [secret for secret in secrets if secret in report(BEAM, script, solutions=False)]
    assert "Many forgot the second support." in report(BEAM, answers, solutions=False)


@pytest.mark.parametrize(
    "text", ["<script>alert(1)</script>", "{{ 7*7 }} {% raw %}", "../../x", '"><img src=x>', "`</code><img>`"]
)
def test_a_students_text_stays_text(text):
    answers = {"1a": text, "1b": f"{text}\nwL^2/8", "1c.moment": f"{text} = 10 kN m", "1d": text}
    page = Page(report(BEAM, answers, student=text))
    assert page.text.count(text) >= 6
    assert not page.named("script") + page.named("img")


def test_control_characters_and_huge_answers_are_tamed():
    html = report(BEAM, {"1d": "a\x1b[2J\u202e\ud800", "1a": "w" * 500_000})
    assert "a␛[2J\ufffd\ufffd" in html and "480,000 more characters" in html
    assert len(html.encode()) < 100_000


def test_a_markers_mark_and_comment():
    text = item_text(decided({"1d": "Middle"}, "1d", marks=1, why="Say <which> part."), "1d")
    assert "1 of 2" in text and "Marker’s commentSay <which> part." in text
    assert "A marker reads this" not in text


def test_an_overruled_mistake_is_not_held_against_the_student():
    html = decided({"1a": "wL"}, "1a", marks=2)
    assert "changed the automatic mark of 1 to 2" in html and "whole load" not in html


def test_a_mark_for_work_on_paper_makes_the_question_attempted():
    html = decided({}, "1d", marks=2)
    assert "Not attempted" not in html and "2 of 2" in item_text(html, "1d")


def test_a_dropped_item_costs_nothing():
    html = decided({"1a": "wL"}, "1a", ruling="drop", why="A misprint.")
    assert "dropped for everyone: A misprint." in item_text(html, "1a")
    assert "0 of 10" in Page(html).text and "−1 mark" not in html


def test_best_of_says_which_questions_count(tmp_path):
    folder = copy_paper(tmp_path)
    for part in ("questions", "rubrics"):
        text = (folder / part / "q1.yaml").read_text("utf-8")
        (folder / part / "q2.yaml").write_text(re.sub(r"\b1(?=[a-d]\b)", "2", text), "utf-8")
    (folder / "questions/paper.yaml").write_text("format: 1\ntitle: Two\nbest_of: 1\n", "utf-8")
    text = Page(report(folder, {"1a": "wL", "2a": "wL/2"})).text
    assert "1 of 12 does not count Question 2" in text and "2 of 12 Your best question counts" in text


@pytest.mark.parametrize("name", bundled_papers())
def test_every_bundled_question_makes_a_self_contained_page(name):
    paper = paper_named(name)
    items = [item for question in paper.questions.values() for item in question.items.values()]
    answers = {item.id: item.spec.expect or "Words" for item in items}
    for html in (report(name, answers), report(name, {}, seed="s001"), question_sheet(paper, "s001")):
        page = Page(html)
        assert len(page.named("article")) == len(items)
        assert not page.named("script") + page.named("link")
        assert all(image["src"].startswith("data:") and image["alt"] for image in page.named("img"))
        assert not [tag for tag, attributes in page.tags if "style" in attributes]
        assert not re.search(r"\\[a-z]{2}|\$|\{\{", page.text)


def test_the_example_overlay_changes_marks_and_is_quoted_word_for_word():
    paper = load_paper("tribology-2007", overlays=[ROOT / "examples/exact-wording.yaml"])
    html = student_report(paper, mark_script(paper, Script("s001", NO_AMBIENT)))
    text = item_text(html, "1b-iv")
    assert "4 of 6" in text and "forgetting that p_a*(a + b + c) presses" in text
    assert "Sample wording, not from a real report" in text and "paraphrased" not in text
    assert "(paraphrased)" in item_text(html, "1a")
