import pytest
from small_papers import last, paper_of, said

QUESTION = """
parameters:
  F: {unit: N, domain: positive, value: 130}
  r: {unit: m, domain: positive, value: 0.23}
  d: {unit: m, domain: positive, value: 0.07}
  theta: {unit: deg, domain: 0 < theta < 80, value: 25}
  N: {unit: rpm, value: 1450}
solver:
  arm: r*cos(theta) + d^2/r
  torque: F*arm
  torque_value: given(torque)
  power: torque_value*N
items:
  torque: {ask: A, answer: torque}
  value: {ask: A, kind: quantity, unit: N m, answer: torque_value}
  power: {ask: A, kind: quantity, unit: W, answer: power}
  limit: {ask: A, kind: inequality, answer: F*d < torque/3}
"""
PAPER = paper_of(QUESTION)


@pytest.mark.parametrize(
    ("answers", "tag", "words"),
    [
        ({"torque": "F(r cos θ - d^2/r)"}, "sign", "in the step “arm”"),
        ({"torque": "F r cos θ"}, "missing-term", "the term `d^2/r` left out"),
        ({"torque": "F(r sin θ + d^2/r)"}, "trig-function", "`sin` in place of `cos`"),
        ({"torque": "F(r cos θ + d^3/r)"}, "exponent", "a wrong power of `d`"),
        ({"torque": "F(d cos θ + r^2/d)"}, "swapped-symbols", "`r` and `d` swapped"),
        ({"torque": "πF(r cos θ + d^2/r)"}, "factor", "a factor of pi"),
        ({"torque": "F/(r cos θ + d^2/r)"}, "reciprocal", "upside down"),
        ({"value": "29.9 kNm"}, "power-of-ten", "`10^3`"),
        ({"value": "32.4 Nm"}, "angle-unit", "degrees"),
        ({"power": "43.3 kW"}, "angle-unit", "rpm"),
        ({"limit": "3d > r cos θ + d^2/r"}, "direction", "wrong way round"),
        # On top of the student's own earlier answer.
        ({"value": "41.7 Nm", "power": "-6332 W"}, "sign", "in the step “power”"),
    ],
)
def test_one_simple_slip_is_named_and_earns_nothing(answers, tag, words):
    result = last(PAPER, answers)
    assert (result.verdict, result.marks, result.slip) == ("wrong", 0, tag)
    assert "This looks like" in said(result)
    assert words in said(result)


@pytest.mark.parametrize(
    ("item", "answer", "words"),
    [
        ("torque", "7 F r d cos θ", "The dimensions are wrong: they should be those of `N m`"),
        ("torque", "F(r + 3)", "its terms cannot all be of one kind"),
        ("torque", "7 F r cos θ", "should depend on `d`"),
        ("value", "37.7 Nm", "This is not the right answer."),
    ],
)
def test_otherwise_only_what_is_certain_is_said(item, answer, words):
    result = last(PAPER, {item: answer})
    assert (result.verdict, result.slip) == ("wrong", None)
    assert words in result.reasons[-1].text


def test_a_rubric_can_give_slips_a_share_and_its_own_mistakes_come_first():
    paper = paper_of(QUESTION, "keep_for_slip: 1/4\nmistakes: {doubled: {replace: {arm: 2*arm}, keep: 1/2}}")
    slip, listed = last(paper, {"value": "-29.9 Nm"}), last(paper, {"value": "59.7 Nm"})
    assert (slip.verdict, slip.marks, slip.slip) == ("wrong", 1, "sign")
    assert (listed.verdict, listed.marks, listed.slip) == ("mistake", 2, None)
