"""The figures in a typed formula that may have been rounded, and how much they could move its value."""

import numpy as np

from grader.maths.evaluate import Points, evaluate
from grader.maths.functions import Values
from grader.maths.tree import Node, computed, rewrite, symbols

_MOST_ROUNDED_FIGURES = 8


def rounding_slack(tree: Node, points: Points, share: float) -> Values:
    """How far the value moves when any one rounded figure is out by `share`."""
    figures = list(_rounded_figures(tree, share).items())[:_MOST_ROUNDED_FIGURES]
    value, slack = figures and evaluate(tree, points), 0.0
    for figure, out_by in figures:
        nudged = _with_figure(tree, figure, computed(figure.value * (1 + out_by * 1.01)))
        slack = np.fmax(slack, abs(evaluate(nudged, points) - value))
    return slack


def has_rounded_figures(tree: Node) -> bool:
    return bool(_rounded_figures(tree, 0))


def _with_figure(tree: Node, old: Node, new: Node) -> Node:
    return rewrite(tree, lambda node: new if node == old else node)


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
