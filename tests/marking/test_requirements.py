"""What a rubric requires of an answer's precision and form."""

import pytest
from small_papers import last, paper_of

PAPER = paper_of(
    """
    parameters: {x: {domain: real}}
    items:
      figures: {ask: A, kind: quantity, unit: N, answer: 1203 N}
      places: {ask: A, kind: number, answer: 2/3}
      factorised: {ask: A, answer: 2*x^3 - 2*x}
      expanded: {ask: A, answer: (x + 1)^2}
      fraction: {ask: A, answer: 1/x + x}
      evaluated: {ask: A, kind: number, answer: sqrt(2)}
    """,
    """
    items:
      figures: {require: {significant_figures: 3}}
      places: {require: {decimal_places: 2}}
      factorised: {require: {form: factorised}}
      expanded: {require: {form: expanded}}
      fraction: {require: {form: single-fraction}}
      evaluated: {require: {form: evaluated}}
    mistakes:
      too-precise: {fault: [significant-figures, decimal-places], keep: 3/4}
    """,
)


@pytest.mark.parametrize(
    ("item", "met", "unmet", "marks", "mistake"),
    [
        (
            "figures",
            ["1200 N", "1.20 kN", "1.20 x 10^3 N"],
            ["1203 N", "1.2 kN", "2400/2 N"],
            3,
            "too-precise",
        ),
        ("places", ["0.67"], ["0.667", "2/3"], 3, "too-precise"),
        (
            "factorised",
            ["2x(x-1)(x+1)", "-2(1-x)(x+1)x"],
            ["2x(x^2-1)", "x(2x-2)(x+1)", "2x^3-2x"],
            2,
            "form",
        ),
        ("expanded", ["x^2 + 2x + 1"], ["(x+1)^2", "x(x+2) + 1"], 2, "form"),
        ("fraction", ["(x^2+1)/x"], ["x + 1/x", "(1 + 1/x^2)/(1/x)"], 2, "form"),
        ("evaluated", ["1.41", "14.1e-1"], ["sqrt(2)", "2.82/2"], 2, "form"),
    ],
)
def test_a_rubrics_requirements_have_their_own_share(item, met, unmet, marks, mistake):
    assert {last(PAPER, {item: answer}).verdict for answer in met} == {"correct"}
    results = [last(PAPER, {item: answer}) for answer in unmet]
    assert {(result.verdict, result.marks, result.mistakes) for result in results} == {
        ("mistake", marks, (mistake,))
    }
