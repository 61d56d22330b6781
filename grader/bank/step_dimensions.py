"""The dimensions of solver steps, from the units of the parameters."""

from collections.abc import Mapping

from grader.maths.dimensions import alike, dimensions_of
from grader.maths.tree import Node
from grader.maths.units import Dimensions, combine


class StepDimensions:
    """Each method raises DimensionError where dimensions disagree, and gives None where any would do."""

    def __init__(self, steps: Mapping[str, Node], parameters: Mapping[str, Dimensions | None]) -> None:
        self._steps = steps
        self._known = dict(parameters)

    def of_name(self, name: str) -> Dimensions | None:
        if name not in self._known:
            self._known[name] = self.of(self._steps[name]) if name in self._steps else None
        return self._known[name]

    def of(self, formula: Node) -> Dimensions | None:
        return dimensions_of(formula, lambda node: self.of_name(node.text), self._of_solver_function)

    def _of_solver_function(self, node: Node) -> Dimensions | None:
        parts = [self.of(arg) for arg in node.args]
        match node.op:
            case "at":
                for pair in zip(parts[1::2], parts[2::2], strict=True):
                    alike(list(pair))
            case "solve" | "root" | "if" | "first" | "last":
                return alike(parts[1:])
            case "limit":
                alike(parts[1:])
            case "interpolate":
                alike(parts[:2])
                return parts[2]
            case "diff" | "integrate" | "dot" | "cross":
                other = alike(parts[1:])
                return parts[0] and other and combine(parts[0], other, -1 if node.op == "diff" else 1)
        return parts[0]
