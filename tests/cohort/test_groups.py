import random

import pytest
from beam_cohort import BEAM, RIGHT
from small_papers import paper_named

from grader import Script, mark_script
from grader.bank.paper import Paper
from grader.cohort.analysis import analyse


def analysed(paper, scripts):
    return analyse(paper, (mark_script(paper, script) for script in scripts))


def answering(item, answers):
    return [Script(f"s{n}", {item: answer}) for n, answer in enumerate(answers)]


def credited(paper, entry, scripts):
    mended = Paper(paper.id, paper.sources | {"overlays/1.yaml": entry.overlay})
    results = (mark_script(mended, script) for script in scripts)
    return [one.student for one in results if any(entry.id in item.mistakes for item in one.items.values())]


@pytest.mark.parametrize(
    ("name", "item", "alike", "unlike"),
    [
        (
            BEAM,
            "1a",
            ["3wL/7", r"R = \frac{3 L w}{7}", "w L\nwL - 4wL/7", "0.4286 w L"],
            ["-3wL/7", "3wL^2/7"],
        ),
        (
            BEAM,
            "1c.stress",
            ["71.3 MPa", "0.0713 GPa", "7.13e7 Pa", "s = 71.32 N/mm^2"],
            ["-71.3 MPa", "75 MPa"],
        ),
        (
            "tribology-2007",
            "1b-iii",
            ["7*eta*U*h_p/p_a = h^3/a", "U = p_a*h^3/(7*eta*a*h_p)", "1/a = 7*eta*U*h_p/(p_a*h^3)"],
            ["9*eta*U*h_p/p_a = h^3/a"],
        ),
        (
            "mechanics-2016",
            "4a.condition",
            ["U_1 <= 3U_2 + U_3", "3U_2 ≥ U_1 - U_3"] * 2,
            ["U_1 >= 3U_2 + U_3"],
        ),
        ("mechanics-2016", "4b-i.theta_C", ["251 deg", "-109°", "4.381 rad"], ["109 deg"]),
        (
            "mechanics-2016",
            "1a.v_C",
            ["(7 omega a, omega a)", "a omega (7, 1)"] * 2,
            ["(omega a, 7 omega a)"],
        ),
        ("tribology-2007", "4b-i.elastic", ["no", "No.", "NO"], []),
    ],
)
def test_equivalent_answers_are_one_group_and_its_entry_credits_them(name, item, alike, unlike):
    paper, scripts = paper_named(name), answering(item, alike + unlike)
    (group,) = analysed(paper, scripts).groups
    assert group.students == [script.student for script in scripts[: len(alike)]]
    assert group.entry.credits == len(alike)
    assert credited(paper, group.entry, scripts) == group.students


def test_a_coarse_rounding_joins_the_group_though_the_entry_says_that_it_misses_it():
    paper, scripts = paper_named(BEAM), answering("1c.stress", ["13.45 MPa"] * 3 + ["0.013 GPa"])
    (group,) = analysed(paper, scripts).groups
    assert (len(group.students), group.entry.credits) == (4, 3)
    assert credited(paper, group.entry, scripts) == ["s0", "s1", "s2"]


def test_scattered_figures_make_no_large_group_and_do_not_hide_a_real_one():
    dice = random.Random(1)
    answers = [f"{dice.uniform(55, 140):.4g} MPa" for _ in range(300)] + ["88.8 MPa"] * 30
    large = [
        each for each in analysed(paper_named(BEAM), answering("1c.stress", answers)).groups if each.entry
    ]
    assert [float(group.answers[0].split()[0]) for group in large] == [pytest.approx(88.8, rel=0.002)]


def test_with_variants_figures_are_compared_with_each_students_own_key():
    paper = paper_named(BEAM)
    keys = {seed: paper.question("q1", seed).solver.key.step("stress").value for seed in map(str, range(30))}
    seeds = list({round(key): seed for seed, key in keys.items()}.values())[:8]
    scripts = [Script(seed, {"1c.stress": f"{keys[seed] * 1.37:.5g} Pa"}, seed) for seed in seeds[:4]]
    scripts += [Script(seed, {"1c.stress": "7777 MPa"}, seed) for seed in seeds[4:]]
    (group,) = analysed(paper, scripts).groups
    assert (group.students, group.multiple_of_key) == (seeds[:4], pytest.approx(1.37, rel=1e-3))
    assert credited(paper, group.entry, scripts) == seeds[:4]


def test_mistakes_are_counted_once_a_student_with_what_they_cost():
    answers = [{"1a": "w*L", "1b": "3*w*L^2/8"}, {"1b": "3*w*L^2/8"}, {"1c.stress": "50"}, RIGHT]
    found = analysed(paper_named(BEAM), [Script(str(n), each) for n, each in enumerate(answers)])
    counts = [(each.id, each.students, each.marks_lost, each.items) for each in found.mistakes]
    assert counts == [("whole-load", 2, 3, ["1a", "1b"]), ("unit-missing", 1, 1, ["1c.stress"])]
    assert found.groups == []


@pytest.mark.parametrize(
    ("strong", "weak", "warned"), [("61 MPa", "50 MPa", True), ("50 MPa", "61 MPa", False)]
)
def test_the_key_is_doubted_only_when_the_strong_students_agree_on_another_answer(strong, weak, warned):
    answers = [RIGHT | {"1c.stress": strong}] * 5 + [{"1a": "w*L/2", "1c.stress": weak}] * 8
    found = analysed(paper_named(BEAM), [Script(str(n), each) for n, each in enumerate(answers)])
    doubted = [each.item for each in found.warnings if each.cause == "strong-students-agree"]
    assert doubted == ["1c.stress"] * warned
