"""Mistakes must show, and be told from the right answer and each other, on every variant."""

import pytest
from edited_papers import QUESTION, RUBRIC


def with_mistake(paper, entry):
    return paper.add(RUBRIC, "mistakes", f"extra: {{{entry}}}")


@pytest.mark.parametrize(
    ("entry", "says"),
    [
        ("replace: {area: pi*(d/2)^2}", "changes no item: every answer"),
        ("replace: {strain: 2*strain}, only_on: 1a", "changes no item"),
        ("replace: [{strain: 2*strain}, {strain: strain}]", "extra.replace.1: this mistake changes no item"),
        ("replace: {strain: strain/0}", "the answer to 1c is undefined"),
        ("replace: {strain: stress/E/2}", "put the values in with `given"),
        ("instead: {1a: F > 0}", "is not of its kind"),
        ("only_on: 1a", "say what it does to 1a"),
        ("instead: {1d: 1}", "a marker reads this item"),
        (
            "replace: {strain: 1.005*strain}",
            "accepted as the right answer, `1.7763 mm`, and it shows on no other",
        ),
        ("instead: {1b: 149 MPa}", "accepted as the right answer"),
        ("replace: {strain: strain/2.51}, keep: 1/2", "no other item tells them apart"),
        ("replace: {strain: strain/2.5}, keep: 1/4", "keep different shares"),
    ],
)
def test_a_mistake_fails(paper, entry, says):
    findings = with_mistake(paper, entry).findings()
    (found,) = (found for found in findings if says in str(found))
    assert found.fails
    # A clash is reported once, at the later of the two.
    lines = paper.read(RUBRIC).split("\n")
    assert ("strain*(1 m)" if "`extra`" in str(found) else "extra:") in lines[found.problem.line - 1]


@pytest.mark.parametrize(
    ("entry", "says"),
    [
        ("instead: {1a: F/d, 1b: 149 MPa}", "on 1b this gives `149 MPa`, which is accepted"),
        ("replace: {stress_value: stress_value/2.5}", "on 1c this gives `0.71051 mm`"),
        ("replace: {area: 3*area, strain: stress/E}", "the answer to 1c must come out as a number"),
    ],
)
def test_a_coincidence_on_only_some_items_is_a_warning(paper, entry, says):
    (found,) = with_mistake(paper, entry).findings()
    assert says in str(found)
    assert not found.fails


@pytest.mark.parametrize(
    "entry",
    [
        "replace: {strain: 1.005*strain}, shares_value_with: key",
        "replace: {strain: strain/2.5}, shares_value_with: strain-as-extension",
        "replace: {stress_value: stress_value/2.5}, not_on: 1c",
        "only_on: 1d",
        "fault: unit-missing",
    ],
)
def test_a_mistake_passes(paper, entry):
    assert with_mistake(paper, entry).findings(seeds=3) == []


def test_a_range_can_swallow_a_mistake(paper):
    paper.edit(QUESTION, "answer: extension", "answer: extension\n    between: [0.5 mm, 2 mm]")
    paper.assert_reports(RUBRIC, "strain*(1 m)", "accepted as the right answer")


def test_a_draw_that_hides_a_mistake_is_reported_once_with_its_numbers(paper):
    paper.edit(QUESTION, "value: 2.5", "value: 2.5, vary: {among: [1, 2]}")
    assert paper.findings(seeds=0) == []
    (found,) = paper.assert_reports(RUBRIC, "strain*(1 m)", "of 10 seeds, such as", seeds=10)
    assert "L = 1\u00a0m" in str(found)
    assert paper.edit(QUESTION, "solver:", "draw_if: L > 1.1 m\nsolver:").findings(seeds=10) == []


def test_a_fault_of_the_exams_own_numbers_is_not_repeated_for_the_draws(paper):
    assert len(with_mistake(paper, "replace: {area: area}").findings(seeds=5)) == 1


def test_a_seed_must_find_a_draw(paper):
    paper.edit(QUESTION, "solver:", "draw_if: F > 99 kN\nsolver:")
    findings = paper.findings(seeds=5)
    (found,) = (found for found in findings if found.fails)
    assert "draw_if: no draw for seed `1`" in str(found)


def test_a_condition_on_the_draw_needs_values(paper):
    paper.add(QUESTION, "parameters", "x: {unit: m, domain: positive}")
    paper.edit(QUESTION, "solver:", "draw_if: x > L\nsolver:")
    paper.assert_reports(QUESTION, "draw_if", "every symbol in it needs a `value`")


def test_a_draw_must_keep_to_the_domains(paper):
    paper.edit(QUESTION, "d: {unit: mm, domain: positive", "d: {unit: mm, domain: 0 < d < F/(1500 N/mm)")
    assert paper.findings(seeds=0) == []
    paper.assert_reports(QUESTION, "d: {", "lies outside the domain", seeds=10)
