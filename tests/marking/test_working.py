import pytest
from small_papers import last, paper_of, said

PAPER = paper_of(
    """
    parameters:
      w: {unit: kN/m, domain: positive, value: 5}
      L: {unit: m, domain: positive, value: 4}
      x: {unit: m, domain: positive}
      Z: {unit: cm^3, value: 200}
    solver:
      reaction: w*L/2
      load_moment: w*L^2/8
      moment: reaction*L/2 - load_moment
      moment_value: given(moment)
      zero_shear: solve(reaction = w*x, x)
    items:
      moment: {ask: A, label: M, answer: moment}
      stress: {ask: A, kind: quantity, unit: MPa, answer: moment_value/Z}
      place: {ask: A, label: x, answer: zero_shear}
      balance: {ask: A, kind: equation, answer: reaction - w*x = 0}
    """,
    """
    items:
      moment: {method: {reaction: 1}}
      stress: {method: {reaction: 1, moment_value: 2}}
    """,
)


@pytest.mark.parametrize(
    ("item", "working", "line"),
    [
        ("moment", "M = wL^2/4 - wL^2/8 | = 2wL^2/8 - wL^2/8 | = wL^2/8", None),
        ("moment", "M = wL^2/4 - wL^2/8 | = 4wL^2/8 - wL^2/8 | = 3wL^2/8", 2),
        ("moment", "wL^2/4 - wL^2/8 | wL^2(1/4 - 1/8) | wL^2/3 | L^2 w/3", 3),
        ("moment", "wL^2/4 - wL^2/8 | wL^2/5 | wL^2/8", 2),
        ("moment", "wL^2/4 - wL^2/8 | wL/8", 2),
        ("moment", "M = wL^2/4 - wL^2/8 |  | M = wL^2/16", 3),
        # Words and side calculations are no error, and neither is a wrong start that is kept to.
        (
            "moment",
            "Take moments about the middle | R = wL/2 | 3*4 = 12 | M = wL^2/4 - wL^2/8 | so | M = wL^2/8",
            None,
        ),
        ("moment", "M = wL^2/4 - wL^2/8 | 2 + 2 | wL/2 | M = wL^2/8", None),
        ("moment", "wL^2/4 - wL^2/8 | 3wL | wL^2/8", None),
        ("moment", "M = wL^2/4 + wL^2/8 | M = 3wL^2/8", None),
        ("stress", "M = 5*4^2/8 = 10 kNm | σ = 10e3/200e-6 | = 50 MPa", None),
        ("stress", "M = 5*4^2/8 = 12 kNm | σ = 12e3/200e-6 | = 60 MPa", 1),
        ("stress", "M = wL^2/8 | M = 10 kNm | σ = 10e3/200e-6 | σ = 70 MPa", 4),
        ("stress", "10e3/200e-6 | 7 * 6 | 50 MPa", None),
        ("place", "wL/2 - wx = 0 | wx = wL/2 | x = L/2", None),
        ("place", "wL/2 - wx = 0 | wx = 2wL | x = 2L", 2),
        ("place", "x^2 = L^2/4 | x = L/2", None),
        ("stress", "0.4 x^3 = 150 | x^3 = 375 | x = 7.21 m | 50 MPa", None),
        ("stress", "0.4 x^3 = 150 | x^3 = 60 | x = 3.91 m | 50 MPa", 2),
        ("stress", "30(1 - x/20) = 0.4x^2 | 0.4x^2 + 1.5x - 30 = 0 | x = 6.99 | 50 MPa", None),
        ("stress", "Try x = 4 | Try x = 5 | 50 MPa", None),
        ("balance", "wL/2 - wx = 0 | wL = 2wx | L = 2x", None),
        ("balance", "wL/2 - wx = 0 | wL = 2wx | wL = -2wx | L = -2x", 3),
    ],
)
def test_the_first_line_that_does_not_follow(item, working, line):
    result = last(PAPER, {item: working.replace(" | ", "\n")})
    assert result.first_wrong_line == line
    assert (f"Line {line} does not follow" in said(result)) == (line is not None)


@pytest.mark.parametrize(
    ("item", "working", "marks"),
    [
        ("moment", "R = wL/2 | M = wL^2/7", 1),
        ("moment", "R = wL/3 | M = wL^2/7", 0),
        ("moment", "R = wL/2 | M = wL^2/8", 4),
        ("moment", "M = wL^2/4 - wL^2/8 | M = wL^2/7", 1),
        ("stress", "R = 10 kN | M = 10 kNm | 73 MPa", 3),
        ("stress", "M = wL^2/8 = 10 kN m | 73 MPa", 3),
        ("stress", "R = 10 kN | 73 MPa", 1),
        ("stress", "σ = wL^2/(8Z) | σ = 73 MPa", 3),
        # Many guesses earn nothing, whether the right one is a step or the answer.
        ("moment", "wL | wL/2 | wL/3 | wL/4 | wL^2/7", 0),
        ("stress", "10 kN | 20 kN | 30 kN | 40 kN | 73 MPa", 0),
        ("stress", "50 MPa | 60 MPa | 73 MPa", 0),
    ],
)
def test_method_marks(item, working, marks):
    assert last(PAPER, {item: working.replace(" | ", "\n")}).marks == marks


def test_working_too_long_to_follow_goes_to_the_marker_only_if_it_could_earn_marks():
    working = ("wL/2" + " + 0" * 300 + "\n") * 3
    assert last(PAPER, {"moment": working + "wL^2/7"}).verdict == "review"
    assert last(PAPER, {"moment": working + "wL^2/8"}).verdict == "correct"
