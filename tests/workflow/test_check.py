"""Each check can fail, and names the file and line where the author can mend it."""

import pytest
from beam_cohort import copy_paper
from edited_papers import PAPER, QUESTION, RUBRIC

from grader.bank.load import bundled_papers
from grader.workflow.checks import check_paper

STRESS, EXPECT = "stress: F/area", "expect: 149.2 MPa"


@pytest.mark.parametrize("name", bundled_papers())
def test_the_bank_passes(name):
    assert [str(found) for found in check_paper(name, seeds=3) if found.fails] == []


# What is replaced, by what, and what is then said about the last line of the new text.
QUESTION_FAULTS = [
    (STRESS, "stress: F/area + d", "solver.stress: the dimensions disagree: `Pa` and `m`"),
    (STRESS, "stress: F/area*exp(d)", "`exp` needs a pure number"),
    ("strain*L, unit: mm", "strain*L, unit: kg", "this gives `m`, but its unit is `kg`"),
    ("    unit: MPa", "    unit: kN", "but the item asks for"),
    ("value: 2.5", "value: 2.5 kg", "parameters.L.value: the dimensions disagree"),
    ("[16, 20, 24]", "[16, 20 kg]", "parameters.d.vary: the dimensions disagree"),
    (EXPECT, "between: [140, 160]", "a figure here needs its own unit"),
    ("answer: stress_value", "answer: stress", "still holds `F`, `d`; put the values in with `given"),
    (
        "strain: stress_value/E",
        "strain: stress_value/(E - E)",
        "solver.strain: the answer to 1c is undefined",
    ),
    (STRESS, "stress: F/area*9^9^9^9", "the answer to 1a is undefined"),
    (STRESS, "stress: F/area*sqrt(-d/L)", "too few valid points in the domains of `F`, `d`"),
    ("domain: positive", "domain: 50 < F < 10", "this domain has too few valid points: 0 of the 40"),
    ("title: A tie rod", "title: A\nassume: [F < 0]", "these conditions leave too few valid points"),
    ("value: 30", "value: -30", "lies outside the domain `positive`"),
    ("from: 20", "from: -20", "`-20` lies outside the domain"),
    ("[16, 20, 24]", "[16, 1/0]", "`1/0` is undefined"),
    ("[16, 20, 24]", "[16, [1, 2]]", "is not a value like the parameter's own"),
    (EXPECT, "between: [1 MPa, 2 MPa]", "`149.21 MPa` is outside this range"),
    (EXPECT, "between: [1 MPa, F/area]", "both ends of its range must be numbers"),
    (EXPECT, "accept: F/area", "with this, the answer to 1b must come out as a number"),
    ("title: A tie rod", "title: A\nalternatives: {x: {replace: {area: 0}}}", "the answer to 1a"),
    ("title: A tie rod", "title: A\nalternatives: {x: {replace: {area: d}}}", "the usual step gives `m^2`"),
    ("title: A tie rod", "title: A\nwords: {up: 1/0}", "needs a factor"),
    ("title: A tie rod", "title: A\nshorthands: {A: 1/0}", "this is undefined"),
    (EXPECT, "expect: 149.4 MPa", "the solver gives `149.21 MPa`, not `149.4 MPa`"),
    (EXPECT, "tolerance: 20%\n    accept: 130 MPa\n    expect: 130 MPa", "not `130 MPa`"),
    (EXPECT, "expect: 149.2", "give it with its unit"),
    (EXPECT, "expect: 149.2 N", "its unit is not of the same kind"),
    ("expect: 4F/(pi d^2)", "expect: F/(pi d^2)", "the solver gives `F/(pi*d^2/4)`"),
    ("expect: 4F/(pi d^2)", "expect: 1.276 F/d^2", "not `1.276 F/d^2`"),
    ("expect: 4F/(pi d^2)", "expect: F/area", "it cannot name the step `area`"),
    ("expect: 4F/(pi d^2)", "expect: inf", "items.1a.expect"),
    ("expect: 4F/(pi d^2)", "without_symbols: d\n    expect: 4F/(pi d^2)", "does not allow"),
    (EXPECT, "options: {a: b}", "no effect on an item whose kind is `quantity`"),
    ("kind: prose", "kind: prose\n    expect: No", "no effect on an item whose kind is `prose`"),
    (EXPECT, "tolerance: 200%", "would accept almost any figure"),
    ("about: length", "aliases: d", "`d` already means `d`"),
    ("title: A tie rod", "title: $\\sigmaa$", "the LaTeX command `\\sigmaa` is not known"),
    ("title: A tie rod", "title: $a_{b$", "do not match"),
    ("title: A tie rod", "title: $\\left( a$", "cannot be shown"),
    ("title: A tie rod", "title: Of {{L}}", "with a space inside each end"),
    ("title: A tie rod", "title: Of {{ L | kg }}", "`L` is shown as `kg`"),
    (
        "value: 2.5",
        "value: 2.5, vary: {among: [1, 2]}, aliases: l}\n  n: {unit: 1, value: 1, vary: {among: [1, 2]}",
        "never shows it",
    ),
]
RUBRIC_FAULTS = [
    ("total: 10", "total: 12", "the marks add up to 10, not 12"),
    ("total: 10", "published_mean: 11", "a mean lies from 0 to"),
    ("{strain: 2}", "{strain: 2, stress_value: 2}", "a wrong answer could earn full marks"),
    ("{strain: 2}", "{extension: 2}", "this is the item's answer"),
    ("method: {strain: 2}", "points: [Good]", "no effect on an item whose kind is `quantity`"),
    ("method: {strain: 2}", "implied_by: 1c", "cannot imply itself"),
    ("1b: 0.149 GPa", "1b: 0.2 GPa", "1b is marked `wrong`, not `correct`"),
    ("mistakes: diameter-as-radius", "mistakes: strain-as-extension", "is put down to diameter-as-radius"),
    ("radius, marks: 1", "radius, marks: 0", "1a earns 1, not 0"),
    ("1b: 0.149 GPa", "1z: 0.149 GPa", "no item `1z`"),
]
WARNINGS = [
    (QUESTION, "unit: m, value: 2.5", "value: 2.5", "with no `unit`"),
    (QUESTION, STRESS, "stress: F/area*sin(30)/sin(30)", "did you mean `30 deg`?"),
    (QUESTION, "title: A tie rod", "title: Costs $5", "has no partner"),
    (QUESTION, "title: A tie rod", "title: Find \\sigma", "is outside `$...$`"),
    (QUESTION, "title: A tie rod", "title: A\ndraw_if: F > 31 kN", "own numbers do not meet this"),
    (RUBRIC, "1a: {hint: Stress is force over area.}", "1a: {method: {strain: 1}}", "does not rest on"),
]


@pytest.mark.parametrize(
    ("file", "old", "new", "says"),
    [(QUESTION, *case) for case in QUESTION_FAULTS] + [(RUBRIC, *case) for case in RUBRIC_FAULTS],
)
def test_a_fault(paper, file, old, new, says):
    paper.edit(file, old, new).assert_reports(file, new.split("\n")[-1], says)


@pytest.mark.parametrize(("file", "old", "new", "says"), WARNINGS)
def test_a_warning(paper, file, old, new, says):
    findings = paper.edit(file, old, new).assert_reports(file, new.split("\n")[-1], says, fails=False)
    assert not any(found.fails for found in findings)


@pytest.mark.parametrize(
    ("old", "new"),
    [
        (EXPECT, "expect: 149 MPa"),
        (EXPECT, "expect: 0.15 GPa"),
        (EXPECT, "expect: 149200 kPa"),
        (EXPECT, "expect: 1.492e8 N/m^2"),
        ("expect: 4F/(pi d^2)", "expect: sigma = 1.273 F/d^2"),
        ("title: A tie rod", "title: Costs \\$5 for $\\frac{{a}}{b}$ in `\\tt`"),
    ],
)
def test_what_is_right_passes(paper, old, new):
    assert paper.edit(QUESTION, old, new).findings() == []


def test_an_item_without_expect_is_a_warning(paper):
    paper.edit(QUESTION, f"    {EXPECT}\n", "").assert_reports(QUESTION, "1b:", "no `expect`", fails=False)


def test_a_figure_with_a_unit_is_not_left_as_an_expression(paper):
    paper.edit(QUESTION, "    kind: quantity\n", "").assert_reports(QUESTION, "1b:", "`kind: quantity`")


def test_key_points_must_reach_the_marks(paper):
    paper.edit(RUBRIC, "1c: 4, 1d: 2", "1c: 3, 1d: 3").assert_reports(RUBRIC, "points:", "at most 2 of")


def test_a_fault_of_dimensions_is_reported_only_where_it_starts(paper):
    findings = paper.edit(QUESTION, "pi*d^2/4", "pi*d^2/4 + 0.000001*d").findings()
    assert [found.problem.key for found in findings if "disagree" in str(found)] == ["solver.area"]


def test_algebra_that_outruns_its_budget(paper, monkeypatch):
    monkeypatch.setattr("grader.bank.closed_forms._MOST_CALLS", 100)
    paper.edit(QUESTION, STRESS, "stress: integrate(exp(-F/(77 kN)), F, 0, F)/area")
    paper.assert_reports(QUESTION, "answer: stress", "this algebra will not finish")


def test_a_question_that_does_not_load_hides_no_other(paper):
    for file in (QUESTION, RUBRIC):
        second = paper.read(file)
        for part in "abcd":
            second = second.replace(f"1{part}", f"2{part}")
        paper.write(file.replace("q1", "q2"), second.replace("total: 10", "total: 9"))
    paper.edit(QUESTION, "title:", "titel:").edit(RUBRIC, "keep: 1/2", "keep: 3").edit(PAPER, "title", "name")
    keys = {found.problem.key for found in paper.findings()}
    assert keys == {"name", "title", "titel", "mistakes.diameter-as-radius.keep", "total"}


SVG = '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 9 9">\n{}\n</svg>'


def with_figure(paper, svg):
    paper.write("questions/rod.svg", svg)
    return paper.edit(QUESTION, "title:", "figure: rod.svg\nfigure_text: A rod.\ntitle:")


@pytest.mark.parametrize(
    ("element", "says"),
    [
        ("<script>1</script>", "remove the `<script>`"),
        ("<foreignObject/>", "remove the `<foreignObject>`"),
        ('<g onclick="1"/>', "remove the script in `onclick`"),
        ('<image href="photo.png"/>', "`photo.png` is outside this file"),
        ('<g fill="url(other.svg#a)"/>', "a style refers to something outside"),
        ("<style>@import 'a.css';</style>", "a style refers to something outside"),
        ("<text>&nbsp;</text>", "it is not valid XML"),
    ],
)
def test_a_figure_must_be_plain(paper, element, says):
    with_figure(paper, SVG.format(element)).assert_reports("questions/rod.svg", element, says)


@pytest.mark.parametrize(
    ("svg", "says"),
    [
        ("<svg/>", "it must start with"),
        (SVG.replace("viewBox", "id"), "it needs a `viewBox`"),
        ('<!DOCTYPE svg [<!ENTITY a "b">]>' + SVG, "remove the `<!ENTITY>`"),
    ],
)
def test_a_figure_must_start_well(paper, svg, says):
    with_figure(paper, svg).assert_reports("questions/rod.svg", "<svg", says)


def test_a_plain_figure_passes(paper):
    assert with_figure(paper, SVG.format("<use href='#a' fill=\"url('#b')\"/>")).findings() == []


def test_the_exit_status(paper, grader):
    passed = grader("check", "paper")
    assert (passed.returncode, passed.stdout, passed.stderr) == (0, "", "paper: passed.\n")
    paper.edit(QUESTION, f"    {EXPECT}\n", "")
    assert grader("check", "paper").returncode == 0
    paper.edit(RUBRIC, "total: 10", "totl: 10")
    failed = grader("check", "paper")
    assert failed.returncode == 1
    assert failed.stdout.endswith("q1.yaml:3: totl: unknown key; did you mean `total`?\n")
    missing = grader("check", "no-such-paper")
    assert missing.returncode == 2
    assert "no paper `no-such-paper`" in missing.stderr


def test_a_failed_sample_gives_only_the_reasons_that_explain_it(tmp_path):
    folder = copy_paper(tmp_path)
    rubric = folder / "rubrics" / "q1.yaml"
    sample = "samples: [{answers: {1c.stress: '50'}, verdict: correct}]\n"
    rubric.write_text(rubric.read_text("utf-8").partition("samples:")[0] + sample, "utf-8")
    (failure,) = (str(finding) for finding in check_paper(folder, seeds=0) if finding.fails)
    assert "not `correct`: The figure needs a unit" in failure
