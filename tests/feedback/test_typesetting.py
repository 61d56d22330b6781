from xml.etree.ElementTree import fromstring

import pytest
from hypothesis import given
from hypothesis import strategies as st
from pages import Page

from grader.bank.formulas import author_vocabulary, read_formula
from grader.bank.operations import SOLVER_FUNCTIONS
from grader.feedback.mathml import mathml
from grader.feedback.plain_text import plain_html, plain_markdown
from grader.feedback.rich_text import inline_markdown, markdown, reason_html
from grader.maths.compare import compare
from grader.maths.functions import ARITY, FUNCTIONS
from grader.maths.printing import plain
from grader.maths.tree import Node, call, number, symbol

NAMES = [
    "a",
    "b",
    "c",
    "d",
    "x",
    "p_a",
    "omega_1",
    "E_star",
    "x_dot",
    "dh_dx",
    "Delta_p",
    "inlet_flow",
    "shear_2",
]


def typeset(formula):
    return mathml(read_formula(formula, author_vocabulary(NAMES)))


@pytest.mark.parametrize(
    ("formula", "shown"),
    [
        ("a - (b - c)", "a - (b-c)"),
        ("a - (b + c)*x", "a - (b+c)x"),
        ("a*(-b)", "a(-b)"),
        ("(-a)^2", "(-a)^2"),
        ("(a^b)^c", "(a^b)^c"),
        ("(a/b)^2", "(a/b)^2"),
        ("a/(2*(b + c))", "a/(2(b+c))"),
        ("a/(d*x)", "a/(dx)"),
        ("2*3*a", "2 × 3a"),
        ("2*(1/3)", "2 × 1/3"),
        ("3.2e-6*a", "3.2 × 10^-6 a"),
        ("p_a^2*omega_1", "p_a^2 ω_1"),
        ("E_star + x_dot + dh_dx + Delta_p", "E* + x_dot + dh/dx + Δp"),
        ("2*inlet_flow*shear_2", "2 × inlet flow × shear_2"),
        ("sin(x)^2 + asin(x)", "sin^2(x) + arcsin(x)"),
        ("5 kN/m", "5 kN/m"),
        ("2 kJ/(kg K)", "2 kJ kg^-1 K^-1"),
        ("30 deg", "30°"),
        ("a < x < b", "a < x < b"),
        ("abs(a) + ceil(b)", "|a| + ⌈b⌉"),
        ("[a, -b]", "(a, -b)"),
        ("integrate(a*x, x, 0, b)", "∫_0^b ax dx"),
        ("solve(a*x = b, x)", "the x for which ax = b"),
        ("at(a*x, x, 2, a, b)", "ax at x = 2, a = b"),
        ("first(a > b, c)", "the first c for which a > b"),
        ("if(a > b, a, c)", "a if a > b, otherwise c"),
    ],
)
def test_notation(formula, shown):
    assert plain_html(typeset(formula)) == shown


def test_every_operator_is_well_formed_and_drops_no_argument():
    arities = (
        dict.fromkeys([*FUNCTIONS, "neg", "plus-minus", "minus-plus"], (1, 1)) | ARITY | SOLVER_FUNCTIONS
    )
    arities |= dict.fromkeys(
        ["add", "mul", "div", "pow", "=", "!=", "<=", "and", "or", "set", "list"], (2, 2)
    )
    for op, (least, _) in arities.items():
        letters = "pqrs"[: 2 if op == "root" else least]
        root = fromstring(f"<p>{mathml(call(op, *map(symbol, 'pqrs'[:least])))}</p>")
        assert set(letters) <= {element.text for element in root.iter("mi")}, op
        assert all(len(element) == 2 for tag in ("mfrac", "msup", "msub") for element in root.iter(tag)), op


LEAVES = st.sampled_from([*map(symbol, ["a", "b", "p_a", "omega"]), *map(number, ["2", "3", "0.5", "1.5e3"])])
TREES = st.recursive(
    LEAVES,
    lambda parts: st.one_of(
        st.builds(call, st.sampled_from(["add", "mul", "div"]), parts, parts),
        st.builds(call, st.sampled_from(["neg", "atan"]), parts),
        st.builds(call, st.just("pow"), parts, st.sampled_from([number("2"), number("3")])),
    ),
    max_leaves=7,
)


@given(TREES)
def test_what_is_shown_reads_back_to_the_same_value(tree):
    symbols = dict.fromkeys(["a", "b", "p_a", "omega"], "positive")
    comparison = compare(plain(tree), plain_html(mathml(tree)), symbols=symbols)
    assert comparison.verdict in ("equal", "undecided"), comparison


def test_units_are_upright_and_an_option_stays_text():
    assert '<mi mathvariant="normal">m</mi>' in typeset("3 m")
    assert not Page(mathml(Node("text", (), "<script>"))).named("script")


def test_a_long_sum_can_wrap_but_not_inside_a_bracket():
    assert typeset("p_a*a/2 + p_a*b/2 + p_a*c/2").count("<math") == 3
    assert typeset("x*(p_a*a/2 + p_a*b/2 + p_a*c/2)").count("<math") == 1


@pytest.mark.parametrize(
    "text",
    [
        "<script>alert(1)</script> <img src=x>",
        "![plot](https://example.org/plot.png)",
        r"$\text{<img src=x>}$ and $\text{&#60;img src=x&#62;}$",
        r"$\href{javascript:alert(1)}{x} \style{color:red}{y}$",
        "[x](javascript:alert(1))",
        "| a | b |\n|--:|:-:|\n| 1 | 2 |",
    ],
)
def test_an_author_cannot_add_scripts_images_or_styles(text):
    page = Page(markdown(text))
    assert not page.named("script") + page.named("img")
    assert not [tag for tag, attributes in page.tags if {"style", "href"} & attributes.keys()]


def test_markdown_has_maths_and_aligned_tables():
    page = Page(markdown("| $x^2$ |\n|--:|\n| 1 |\n\n$$\\frac{a}{b}$$"))
    assert page.named("msup") and page.named("mfrac") and page.named("td") == [{"class": "right"}]
    assert not Page(inline_markdown("so $x$")).named("p")


def test_faulty_latex_is_shown_as_written():
    assert Page(markdown(r"$\left( x^$")).text == r"\left( x^"


def test_a_reason_is_text_with_code():
    assert reason_html("no `<b>` & *so*") == "no <code>&lt;b&gt;</code> &amp; *so*"


@pytest.mark.parametrize(
    ("text", "shown"),
    [
        ("so $-p_a(a+b+c)$ is **missing**.", "so -p_a(a+b+c) is missing."),
        (r"$\frac{a+b}{2\eta} - \sqrt{x}$", "(a+b)/(2η) - √(x)"),
        (r"$\frac{1}{(1-x)^2 b}$ at $30^\circ$", "1/((1-x)^2 b) at 30°"),
        (r"$\frac{H^3}{12}\frac{dp}{dx}$", "(H^3/12)dp/dx"),
        ("- one\n- two", "  - one\n  - two"),
        ("| a | bb |\n|---|---|\n| 111 | 2 |", "  a    bb\n  111  2"),
    ],
)
def test_markdown_as_plain_text(text, shown):
    assert plain_markdown(text) == shown
