"""The figures in a typed formula that may have been rounded, and how much they could move its value."""

import numpy as np

from grader.maths.evaluate import Points, evaluate
from grader.maths.functions import Values
from grader.maths.tree import Node, symbol, symbols

_MOST_ROUNDED_FIGURES = 8


def rounding_slack(tree: Node, points: Points, share: float) -> Values:
    """How far the value moves when any one rounded figure is out by `share`."""
    figures = list(_rounded_figures(tree, share).items())[:_MOST_ROUNDED_FIGURES]
    if not figures:
        return 0.0
    # One pass, with a row for each figure nudged and a first row with none.
    axes = max([np.ndim(values) for values in points.values()], default=0)
    nudges = np.eye(len(figures) + 1).reshape((len(figures) + 1,) * 2 + (1,) * axes)
    rows = {
        figure.text: figure.value * (1 + 1.01 * out_by * nudges[n])
        for n, (figure, out_by) in enumerate(figures, 1)
    }
    values = evaluate(_with_figures_named(tree, rows), {**points, **rows})
    return np.fmax.reduce(abs(values[1:] - values[0]), initial=0)


def has_rounded_figures(tree: Node) -> bool:
    return bool(_rounded_figures(tree, 0))


def _with_figures_named(node: Node, names: Points) -> Node:
    op, args, text, _ = node
    if not args:
        return symbol(text) if op == "num" and text in names else node
    return Node(
        op, tuple([_with_figures_named(arg, names) if arg.op != "sym" else arg for arg in args]), text
    )


def _rounded_figures(node: Node, share: float, *, in_exponent: bool = False) -> dict[Node, float]:
    if node.op == "num":
        digits = node.text.partition("e")[0]
        figures = len(digits.replace(".", "").strip("0"))
        if "." not in digits:
            return {node: share} if figures >= 3 else {}
        if in_exponent:  # 0.75 is exact there, and 0.33 is a third
            last_place = 10.0 ** -len(digits.partition(".")[2])
            return {} if round(node.value * 20, 9) % 1 == 0 else {node: last_place / 2 / node.value}
        return {node: share} if figures >= 2 else {}
    found: dict[Node, float] = {}
    for place, arg in enumerate(node.args):
        if arg.op == "sym" or (arg.op == "num" and len(arg.text) < 3):
            continue
        raised = node.op == "pow" and place == 1 and not symbols(arg)
        found |= _rounded_figures(arg, share, in_exponent=in_exponent or raised)
    return found
