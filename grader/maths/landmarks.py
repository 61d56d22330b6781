"""Extra points at which to look, where a formula's own numbers suggest that something happens."""

from itertools import pairwise

import numpy as np

from grader.maths.functions import Values
from grader.maths.tree import Node, walk

_MOST_NUMBERS = 12
_CLOSE = np.concatenate([np.arange(0.0313, 40, 0.0937), np.geomspace(1e-3, 1e5, 500)])


def landmarks(*trees: Node) -> Values:
    """The numbers in some trees, with what lies between them, of both signs."""
    found = {float(node.value) for tree in trees for node in walk(tree) if node.op == "num"}
    numbers = sorted(abs(value) for value in found if 1e-200 < abs(value) < 1e200)[-_MOST_NUMBERS:]
    sizes = np.array([*numbers, *((a + b) / 2 for a, b in pairwise(numbers)), *(n / 2 for n in numbers), 1.0])
    return np.unique(np.concatenate([-sizes, sizes]))


def close_scan(*trees: Node) -> Values:
    """Values of one symbol, near enough together to fall inside a narrow window."""
    marks = landmarks(*trees)
    return np.concatenate([marks, marks * 1.0003, marks * 0.9997, _CLOSE, -_CLOSE])
