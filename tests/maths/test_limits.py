import pytest

from grader import compare
from grader.maths.calculus import derivative
from grader.maths.evaluate import evaluate
from grader.maths.tree import call, size_of, symbol

X = {"x": "real"}


def test_a_line_at_the_limit_is_read_and_a_longer_one_refused():
    at_limit = "x+" * 999 + " x"
    assert len(at_limit) == 2000
    assert compare("1000*x", at_limit, symbols=X).verdict == "equal"
    refused = compare("1000*x", at_limit + " ", symbols=X)
    assert (refused.verdict, refused.message) == (
        "unreadable",
        "a line of maths may not pass 2,000 characters",
    )


@pytest.mark.parametrize(("opener", "closer"), [("(", ")"), ("abs(", ")"), (r"\frac{", "}{1}"), ("", "^1")])
def test_nesting_is_read_to_50_and_refused_past_it(opener, closer):
    positive = {"x": "positive"}
    assert compare("x", opener * 50 + "x" + closer * 50, symbols=positive).verdict == "equal"
    refused = compare("x", opener * 51 + "x" + closer * 51, symbols=positive)
    assert (refused.verdict, refused.message) == ("unreadable", "this is nested more than 50 deep")


def test_a_product_of_a_thousand_letters_is_judged():
    assert compare("x^1000", "x" * 1000, symbols=X).verdict == "equal"
    assert compare("x^999", "x" * 1000, symbols=X).verdict == "different"


def test_a_long_chain_of_divisions_is_not_nesting():
    assert compare("1/x^98", "x" + "/x" * 99, symbols=X).verdict == "equal"


@pytest.mark.parametrize(
    "answer", ["9^9^9^9", "1e999999999", "sin(10^10^10)", "exp(exp(exp(9)))", "(10^15)!"]
)
def test_what_is_too_large_to_compute_is_never_equal(answer):
    assert compare("1", answer).verdict in ("undecided", "unreadable")


def test_a_factorial_does_not_drop_an_imaginary_part():
    assert compare("6", "(3 + i)!").verdict != "equal"
    assert compare("6", "(3 + 0i)!").verdict == "equal"


def test_a_long_run_of_letters_and_digits_is_refused_with_advice():
    assert compare("-25*x^2", "xi5" * 2, symbols=X).verdict == "equal"
    assert compare("x", "xi5" * 400, symbols=X).message == "put spaces or `*` between these factors"
    assert compare("1 m", "0m" * 400).message == "put spaces or `*` between these factors"


def test_a_relation_that_would_take_seconds_to_scan_is_undecided():
    def nested(depth):
        return f"0 < {'atan(' * depth}x{'*x)' * depth} < 1"

    assert compare("0 < x < 1", nested(3), symbols=X).verdict == "different"
    assert compare("0 < x < 1", nested(30), symbols=X).verdict == "undecided"
    assert compare("0 < x < 1", f"0 < x{'+x!' * 20} < 1", symbols=X).verdict == "undecided"


def test_an_equation_is_not_rearranged_through_hundreds_of_terms():
    assert compare("50*x = 1", "x" + "+x" * 49 + " = 1", symbols=X).verdict == "equal"
    assert compare("900*x = 1", "x" + "+x" * 899 + " = 1", symbols=X).verdict == "undecided"


def test_the_derivative_of_a_long_product_stays_short():
    slope = derivative(call("mul", *[symbol("x")] * 100), "x")
    assert evaluate(slope, {"x": 2.0}) == 100 * 2.0**99
    assert size_of(slope) < 2000


@pytest.mark.parametrize("function", ["exp", "atan", "tanh"])
@pytest.mark.parametrize("product", ["x*1e200*1e200*1e-200*1e-200", "1e200*1e200*x*1e-200*1e-200"])
def test_an_overflow_inside_a_function_is_not_taken_for_a_difference(function, product):
    verdict = compare(f"{function}(-x)", f"{function}(-{product})", symbols={"x": "positive"}).verdict
    assert verdict == "equal"
