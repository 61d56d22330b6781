"""The figures in a typed formula that may have been rounded, and how much they could move its value."""

import numpy as np

from grader.maths.evaluate import Points, evaluate
from grader.maths.functions import Values
from grader.maths.tree import Node, number, symbol, symbols

_MOST_ROUNDED_FIGURES = 8


def rounding_slack(tree: Node, points: Points, share: float) -> Values:
    """How far the value moves when any one rounded figure is out by `share`."""
    figures = list(rounded_figures(tree, share).items())[:_MOST_ROUNDED_FIGURES]
    if not figures:
        return 0.0
    # One pass, with a row for each figure nudged and a first row with none.
    axes = max([np.ndim(values) for values in points.values()], default=0)
    nudges = np.eye(len(figures) + 1).reshape((len(figures) + 1,) * 2 + (1,) * axes)
    rows = {
        text: number(text).value * (1 + 1.01 * out_by * nudges[n])
        for n, (text, out_by) in enumerate(figures, 1)
    }
    values = evaluate(_with_figures_named(tree, rows), {**points, **rows})
    return np.fmax.reduce(abs(values[1:] - values[0]), initial=0)


def has_rounded_figures(tree: Node) -> bool:
    return bool(rounded_figures(tree, 0))


def _with_figures_named(node: Node, names: Points) -> Node:
    op, args, text = node.op, node.args, node.text
    if not args:
        return symbol(text) if op == "num" and text in names else node
    return Node(
        op, tuple([_with_figures_named(arg, names) if arg.op != "sym" else arg for arg in args]), text
    )


def rounded_figures(tree: Node, share: float) -> dict[str, float]:
    """Each by its text, with the share by which it may be out."""
    found: dict[str, float] = {}
    _gather(Node("list", (tree,)), share, False, found)
    return found


def _gather(node: Node, share: float, in_exponent: bool, found: dict[str, float]) -> None:
    for place, arg in enumerate(node.args):
        if arg.args or (arg.op == "num" and len(arg.text) > 2):
            raised = in_exponent or (place == 1 and node.op == "pow" and not symbols(arg))
            if arg.args:
                _gather(arg, share, raised, found)
            elif (out_by := _out_by(arg, share, raised)) is not None:
                found[arg.text] = out_by


def _out_by(figure: Node, share: float, in_exponent: bool) -> float | None:
    digits = figure.text.partition("e")[0]
    count = len(digits.replace(".", "").strip("0"))
    if "." not in digits:
        return share if count >= 3 else None
    if in_exponent:  # 0.75 is exact there, and 0.33 is a third
        last_place = 10.0 ** -len(digits.partition(".")[2])
        return None if round(figure.value * 20, 9) % 1 == 0 else last_place / 2 / figure.value
    return share if count >= 2 else None
