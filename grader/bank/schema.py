"""What a paper file and a question file may hold. The descriptions are shown by editors."""

from typing import Annotated, Any, Literal

from pydantic import BaseModel, BeforeValidator, ConfigDict, Field, WithJsonSchema, model_validator

from grader.bank.complaints import UnknownKey
from grader.bank.outline import Rounding
from grader.bank.short_forms import ONE_OR_MORE, short_for

Kind = Literal[
    "expression",
    "equation",
    "inequality",
    "quantity",
    "number",
    "angle",
    "vector",
    "set",
    "choice",
    "prose",
    "sketch",
]


def _as_typed(value: Any) -> Any:
    """YAML takes the vector `[a, b]` for a list."""
    return f"[{', '.join(str(_as_typed(part)) for part in value)}]" if isinstance(value, list) else value


Formula = Annotated[
    str, BeforeValidator(_as_typed), WithJsonSchema({"type": ["string", "number", "boolean", "array"]})
]
Words = Annotated[str, Field(pattern=r"\S")]
Names = Annotated[list[str], ONE_OR_MORE]
Formulas = Annotated[list[Formula], ONE_OR_MORE]


class Spec(BaseModel):
    model_config = ConfigDict(
        extra="forbid", frozen=True, use_attribute_docstrings=True, allow_inf_nan=False, defer_build=True
    )

    @model_validator(mode="before")
    @classmethod
    def _mark_unknown_keys(cls, data: Any) -> Any:
        """Pydantic's complaint about such a key then holds the keys that might have been meant."""
        if not isinstance(data, dict):
            return data
        known = [field.alias or name for name, field in cls.model_fields.items()]
        return {key: value if key in known else UnknownKey(known, value) for key, value in data.items()}


class File(Spec):
    format: int
    """The version of this file's format: 1."""


class RoundingSpec(Spec):
    to: float = Field(gt=0)
    """The step that totals are rounded to, such as 1 or 0.5."""
    direction: Rounding = "nearest"


class PaperFile(File):
    title: Words
    about: str = ""
    """Markdown: where the paper comes from, and what was reconstructed or substituted."""
    reconstructed: bool = False
    """Whether the questions are reconstructions rather than the originals. Reports say so."""
    best_of: int | None = Field(None, gt=0)
    """Only this many of a student's best questions count."""
    round_total: Annotated[RoundingSpec, short_for("to")] | None = None


class RangeSpec(Spec):
    start: str | None = Field(None, alias="from")
    to: str | None = None
    step: str | None = None
    among: Formulas = []
    """The values to choose from, instead of a range."""


class ParameterSpec(Spec):
    about: str = ""
    unit: str | None = None
    """The unit of `value`, `vary` and the bounds of `domain`. Write 1 for a pure number."""
    domain: str | None = None
    """Makes it a symbol: real, positive, negative, integer, positive integer, complex, or `0 < x < L`."""
    value: Formula | None = None
    """The exam's own value."""
    vary: RangeSpec | None = None
    """The values that a variant may draw."""
    aliases: Names = []
    """Other ways to type it, such as `w` or `dh/dx`."""
    hidden: bool = False
    """Leaves it out of the list of symbols that students see."""


class ShorthandSpec(Spec):
    means: Formula
    about: str = ""
    aliases: Names = []


class StepSpec(Spec):
    formula: Formula
    about: str = ""
    """Markdown shown beside the step in the worked solution."""
    unit: str | None = None
    """The unit that the worked solution shows its value in."""


class OptionSpec(Spec):
    text: str = ""
    """Markdown shown beside the option's name."""
    aliases: Names = []


class ItemSpec(Spec):
    ask: Words
    """Markdown: what the student is asked for."""
    kind: Kind = "expression"
    answer: Formula | None = None
    """A step's name, or a formula of steps. Prose and sketches have none."""
    label: str | None = None
    """What the answer is called, such as `W/L`. An equation given as the answer is solved for it."""
    expect: Formula | None = None
    """The answer as you know it. `grader check` compares it with the solver's; it never marks."""
    unit: str | None = None
    """The unit that the answer is shown in. Students may use any other of its kind."""
    tolerance: str | None = None
    """`2%`, an amount such as `0.5 deg`, or `exact`."""
    between: tuple[Formula, Formula] | None = None
    """An accepted range, instead of a tolerance."""
    accept: Formulas = []
    """Other right answers to this item alone."""
    follow: Formulas = []
    """Other routes from earlier answers, which count for follow-through only."""
    either_sign: bool = False
    """Accepts the answer's negative too."""
    modulo: Formula | None = None
    """Answers that differ by a multiple of this are alike. For a numerical angle it is 360 deg."""
    up_to_constant: str | None = None
    """The variable of an indefinite integral."""
    strictness: bool = True
    """Whether < differs from <=."""
    given: bool = False
    """Puts the given values into both the answer and the key before comparing."""
    own_choice: bool = False
    """The student picks this value from a range, and later items are judged against their pick."""
    only_symbols: Names | None = None
    """The only symbols that the answer may hold."""
    without_symbols: Names = []
    """Symbols that the answer may not hold."""
    options: dict[str, Annotated[OptionSpec, short_for("text")]] = {}
    """The options of a choice, by name."""
    words: dict[str, Formula] = {}
    """Words that may trail the answer, each with what it multiplies by: `clockwise: -1`."""


class AlternativeSpec(Spec):
    replace: dict[str, Formula] = Field(min_length=1)
    """Steps, with the formula that this method uses instead."""
    about: str = ""


class QuestionFile(File):
    title: Words
    text: str
    """Markdown with $maths$. `{{ R }}` shows a given value, and `{{ 2*R | mm }}` one worked out."""
    figure: str | None = None
    """An SVG file beside this one."""
    figure_text: str = ""
    """What the figure shows, for those who cannot see it."""
    provenance: str = ""
    """Markdown: what was reconstructed or substituted."""
    parameters: dict[str, ParameterSpec] = Field({}, max_length=200)
    """The symbols and given values, by name."""
    assume: Formulas = []
    """Conditions on the symbols that formulas are compared under, such as `a != b`."""
    draw_if: Formulas = []
    """Conditions that a variant's numbers must meet."""
    shorthands: dict[str, Annotated[ShorthandSpec, short_for("means")]] = {}
    """Names that students may use for the right value of a formula."""
    words: dict[str, Formula] = {}
    """Trailing words for every item."""
    solver: dict[str, Annotated[StepSpec, short_for("formula")]] = Field({}, max_length=500)
    """The worked solution, as named steps in any order."""
    alternatives: dict[str, AlternativeSpec] = Field({}, max_length=20)
    """Other right methods, each replacing steps."""
    items: dict[str, ItemSpec] = Field(min_length=1, max_length=100)
    """What is asked, in order, by an id that no other question of the paper uses."""

    @property
    def names(self) -> list[str]:
        """The symbols that an answer may hold."""
        return list(self.parameters | self.shorthands)

    @property
    def aliases(self) -> dict[str, str]:
        """Each other way to type one of those."""
        declared = self.parameters | self.shorthands
        return {alias: name for name, spec in declared.items() for alias in spec.aliases}
