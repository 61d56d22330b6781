"""What a rubric file may hold. The descriptions are shown by editors."""

import re
from fractions import Fraction
from typing import Annotated, Any, Literal

from pydantic import BeforeValidator, Field, WithJsonSchema

from grader.bank.schema import File, Formula, Names, Spec, Words
from grader.bank.short_forms import ONE_OR_MORE, short_for

Fault = Literal[
    "unit-missing",
    "unit-wrong",
    "unit-on-formula",
    "direction-missing",
    "symbol-not-allowed",
    "significant-figures",
    "decimal-places",
    "form",
]


def _share(value: Any) -> float:
    text = str(value).replace(" ", "")
    if re.fullmatch(r"\d{1,6}/[1-9]\d{0,5}|\d{0,3}\.?\d{1,17}%?", text):
        share = Fraction(text.rstrip("%")) / (100 if text.endswith("%") else 1)
        if share <= 1:
            return float(share)
    raise ValueError(f"a share lies from 0 to 1, such as 1/2, 0.25 or 75%; not `{value}`")


Share = Annotated[float, BeforeValidator(_share), WithJsonSchema({"type": ["string", "number"]})]
Marks = Annotated[float, Field(gt=0, le=1000)]


class Remark(Spec):
    says: Words
    """The examiner's comment. Reports print it word for word."""
    source: str | None = None
    paraphrased: bool | None = None


Remarks = Annotated[list[Annotated[Remark, short_for("says")]], ONE_OR_MORE]


class MistakeSpec(Spec):
    title: str = ""
    replace: Annotated[list[dict[str, Formula]], ONE_OR_MORE] = []
    """Steps or given values, with what the student did instead. A step's own name means its usual value."""
    instead: dict[str, Formula] = {}
    """Items, with the answer given instead. It has no effect on later items."""
    fault: Annotated[list[Fault], ONE_OR_MORE] = []
    """Faults that the engine detects, to be reported under this id."""
    keep: Share = 0
    """The share of an item's marks that is kept."""
    keep_on: dict[str, Share] = {}
    """Another share for particular items."""
    only_on: Names | None = None
    """The only items on which it is recognised."""
    not_on: Names = []
    """Items on which it is not recognised."""
    excludes: Names = []
    """Mistakes that cannot be made together with this one."""
    shares_value_with: Names = []
    """Mistakes, or `key`, that are known to give the same answer on some item."""
    tolerance: str | None = None
    """A narrower tolerance than the item's, such as `3%`."""
    charge: Literal["once", "each"] | None = None
    """Once in a question, or on each item. Faults are charged on each unless you say."""
    hint: str = ""
    feedback: str = ""
    """Markdown: what went wrong and how to put it right."""
    examiner: Remarks = []


class Point(Spec):
    says: Words
    marks: Marks = 1


class Requirement(Spec):
    significant_figures: int | None = Field(None, gt=0)
    decimal_places: int | None = Field(None, ge=0)
    form: Literal["factorised", "expanded", "single-fraction", "evaluated"] | None = None


class ItemRubric(Spec):
    points: list[Annotated[Point, short_for("says")]] = []
    """The key points of prose or a sketch. Their marks may add up to more than the item's."""
    method: dict[str, Marks] = {}
    """Solver steps, with the marks that a line of working earns by reaching them."""
    require: Requirement | None = None
    implied_by: str | None = None
    """If this item is blank, a correct answer to that one earns its marks."""
    hint: str = ""
    note: str = ""
    """Markdown of our own, shown with the worked solution."""
    examiner: Remarks = []


class Sample(Spec):
    answers: dict[str, Formula] = Field(min_length=1)
    item: str | None = None
    """The item that is judged; the last of `answers` unless you say."""
    verdict: Literal["correct", "follow_through", "mistake", "wrong", "blank", "unreadable", "review"]
    mistakes: Names | None = None
    marks: float | None = None


class RubricFile(File):
    source: str | None = None
    """Where this file's examiner's comments come from, unless one says otherwise."""
    paraphrased: bool = False
    """Whether they are paraphrases, unless one says otherwise."""
    total: Marks | None = None
    """What the marks should add up to."""
    published_mean: float | None = None
    marks: dict[str, Marks] = {}
    """Each item's id, with its marks."""
    keep_for_slip: Share = 0
    """The share kept by an answer that one unlisted slip explains."""
    examiner: Remarks = []
    """Comments on the whole question."""
    items: dict[str, ItemRubric] = {}
    mistakes: dict[str, MistakeSpec] = Field({}, max_length=100)
    """The mistakes to recognise, by an id such as `sign-of-moment`."""
    samples: list[Sample] = []
    """Answers with the verdicts that they should get, for `grader check`."""


class OverlayFile(File):
    source: str | None = None
    paraphrased: bool = False
    questions: dict[str, dict[str, Any]]
    """Each question's id, such as q1, with the rubric keys to lay over its own."""
