"""A validated question: its parameters, solver, items and mistakes, with every formula read."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

from grader.bank.document import Document
from grader.bank.rubric_schema import ItemRubric, MistakeSpec, RubricFile
from grader.bank.schema import ItemSpec, Kind, ParameterSpec, QuestionFile
from grader.bank.solver import Solver
from grader.bank.step_dimensions import StepDimensions
from grader.maths.tree import Node
from grader.maths.units import Dimensions, Unit
from grader.maths.values import Tolerance
from grader.maths.vocabulary import Vocabulary

Replacement = Mapping[str, Node]


@dataclass(frozen=True, slots=True)
class Parameter:
    name: str
    spec: ParameterSpec
    unit: Unit | None
    # The values that a variant may draw, in SI.
    choices: tuple[Node, ...]


@dataclass(frozen=True, slots=True, eq=False)
class Item:
    """`step` names the solver's step for the answer; prose and sketches have none."""

    id: str
    kind: Kind
    spec: ItemSpec
    rubric: ItemRubric
    out_of: float
    step: str | None
    # Whether the answer is a figure with a unit, rather than a formula in symbols.
    numeric: bool
    unit: Unit | None
    dimensions: Dimensions | None
    tolerance: Tolerance
    vocabulary: Vocabulary
    label: Node | None
    # For an equation or inequality: a symbol that it can be solved for by rearranging.
    unknown: str | None
    accept: tuple[Node, ...]
    follow: tuple[Node, ...]
    between: tuple[Node, ...]
    modulo: float | None
    words: Mapping[str, Node]
    forbidden: frozenset[str]


@dataclass(frozen=True, slots=True, eq=False)
class Mistake:
    """`ways` are the replacements that each count as this mistake."""

    id: str
    spec: MistakeSpec
    ways: tuple[Replacement, ...]
    instead: Mapping[str, Node]
    tolerance: float | None

    @property
    def title(self) -> str:
        return self.spec.title or self.id.replace("-", " ").capitalize()

    @property
    def charged_once(self) -> bool:
        return self.spec.charge == "once" if self.spec.charge else not self.spec.fault

    def shows_on(self, item: str) -> bool:
        return item not in self.spec.not_on and (self.spec.only_on is None or item in self.spec.only_on)

    def keep(self, item: str) -> float:
        return self.spec.keep_on.get(item, self.spec.keep)


@dataclass(frozen=True, slots=True, eq=False)
class Question:
    """`document` and `rubric_document` know the file and line of each key."""

    id: str
    spec: QuestionFile
    rubric: RubricFile
    document: Document
    rubric_document: Document
    figure: str | None
    parameters: Mapping[str, Parameter]
    solver: Solver
    dimensions: StepDimensions
    # Reads the author's formulas, which may name steps.
    vocabulary: Vocabulary
    shorthands: Mapping[str, Node]
    alternatives: Mapping[str, Replacement]
    draw_if: tuple[Node, ...]
    items: Mapping[str, Item]
    mistakes: Mapping[str, Mistake]
    # What the layers above work out once for these numbers, under a key of their own.
    memo: dict[Any, Any] = field(default_factory=dict)

    @property
    def varies(self) -> bool:
        return any(parameter.choices for parameter in self.parameters.values())
