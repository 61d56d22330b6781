"""What an answer offers for comparison, and what it is compared with."""

from math import isfinite
from typing import NamedTuple

import numpy as np

from grader.maths.evaluate import evaluate
from grader.maths.space import Space
from grader.maths.tree import RELATIONS, Node
from grader.maths.values import Sampled
from grader.maths.vectors import components, shape

PROBES = 3
_SIZELESS = RELATIONS | {"text", "set"}


class DoubtError(Exception):
    """An answer that was read, but that a marker should judge. The message says why."""


class Value:
    """A closed tree, in SI. Its values at the sample points are computed when first needed."""

    __slots__ = ("_parts", "_probe", "edge", "has_size", "shape", "space", "tree")

    def __init__(self, tree: Node, space: Space) -> None:
        self.tree = tree
        self.space = space
        self.shape = shape(tree) if tree.op == "vector" else ()
        # Whether it is a scalar or a vector, rather than a relation, a set or an option.
        self.has_size = tree.op not in _SIZELESS
        self._parts: list[Sampled] = []
        self._probe = [abs(float(tree.value))] * PROBES if tree.op == "num" else []
        # For a relation: the value of its unknown at which the two sides are equal, once looked for.
        self.edge: Value | bool | None = None

    @property
    def parts(self) -> list[Sampled]:
        if not self._parts:
            self._parts = [Sampled(part, self.space) for part in components(self.tree)]
        return self._parts

    @property
    def probe(self) -> list[float]:
        """Its size at a few mild points, which is enough to rule most comparisons out."""
        if not self._probe:
            if self._parts:
                sizes = [abs(part.values) for part in self._parts]
            else:  # an integral costs as much again for each point
                sizes = [abs(evaluate(part, self.space.first(PROBES))) for part in components(self.tree)]
            size = sizes[0] if len(sizes) == 1 else np.sqrt(sum(part**2 for part in sizes))
            self._probe = size[:PROBES].tolist() if size.ndim else [float(size)] * PROBES
        return self._probe

    @property
    def is_defined(self) -> bool:
        """Whether it has a value anywhere."""
        return (
            not self.has_size
            or isfinite(self.probe[0])
            or all(np.isfinite(part.values).any() for part in self.parts)
        )

    @property
    def is_zero(self) -> bool:
        return self.has_size and not any(self.probe)


class Offer(NamedTuple):
    """One meaning of an answer.

    `carry` is the formula that later items may follow through from. `faults` are what is amiss
    apart from its value. With a `doubt`, this meaning earns nothing but can send the item to review.
    """

    value: Value
    carry: Node | None
    faults: tuple[str, ...] = ()
    doubt: str = ""
