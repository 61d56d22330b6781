"""The quick reading of a plain figure."""

import pytest
from small_papers import paper_of

from grader.marking.figures import plain_figure
from grader.maths.reading import Line

# `x` and `m` are symbols here, as well as a times sign and a unit.
PAPER = paper_of(
    """
    parameters: {x: {unit: m, domain: real}, m: {unit: kg, domain: positive}}
    words: {clockwise: -1, anticlockwise: 1}
    items: {force: {ask: A, kind: quantity, unit: kN, answer: 5081 N}}
    """
)


@pytest.mark.parametrize("digits", ["5", "250", "5.08", "0.5", "007"])
@pytest.mark.parametrize(
    "around",
    [
        "#",
        "-#",
        "F = # kN",
        "$#\\,\\mathrm{kN}$",
        "#e-3 N",
        "# x 10^3 N",
        "# × 10-3",
        "#\\,000 N",
        "# \\frac{1}{2}",
        "# KN",
    ],
)
def test_the_quick_reading_of_a_figure_is_the_full_one(digits, around):
    item, text = PAPER.find("force")[1], around.replace("#", digits)
    quick = plain_figure(item, text)
    assert quick is not None or "\\" in around or "10-3" in around
    assert quick is None or quick == Line(text, item.vocabulary, "value", item.words).reading
