"""Which edits are worth trying behind an item, nearest and simplest first."""

import re
from collections.abc import Iterator
from itertools import islice
from typing import NamedTuple

from grader.bank.model import Item, Question
from grader.marking.edits import Edit, rescalings, rewordings
from grader.marking.expected import expected_form
from grader.maths.errors import MathsError
from grader.maths.functions import TRIGONOMETRIC
from grader.maths.normalise import GREEK
from grader.maths.tree import COMPARISONS, Node, contains, is_numerical, symbols
from grader.maths.units import Dimensions

# Fewer are tried where each needs an integral or a root.
_MOST_EDITS, _MOST_COSTLY_EDITS = 400, 120
_PER_SECOND = (0.0, 0.0, -1.0, 0.0, 0.0, 0.0, 0.0)


_OF_ANGLES = TRIGONOMETRIC | {"asin", "acos", "atan", "atan2", "arg", "degrees"}
_QUOTED = re.compile(r"`(\w+)`")


def step_title(name: str) -> str:
    """A symbol such as `Z_C` stays as it is typed, and any other name is put into words."""
    letter = name.partition("_")[0].rstrip("0123456789")
    return f"`{name}`" if len(letter) == 1 or letter in GREEK else f"“{name.replace('_', ' ')}”"


class Change(NamedTuple):
    step: str
    edit: Edit
    text: str
    cost: int
    # Whether it is a change of the finished formula, which nothing carried can alter.
    final: bool = False


def changes_behind(question: Question, item: Item, carried: tuple[str, ...]) -> list[Change]:
    """A slip in a carried step, or behind one, would have shown in the student's answer there."""
    found = sorted(_all_changes(question, item, carried), key=lambda change: change.cost)
    found = found[: _MOST_COSTLY_EDITS if _is_costly(question, item, carried) else _MOST_EDITS]
    return sorted([*found, *_final_changes(question, item)], key=lambda change: change.cost)


def _final_changes(question: Question, item: Item) -> Iterator[Change]:
    """Slips in simplifying. The author's `expect` is the key as students write it, if it equals the key."""
    expected = None if item.numeric else expected_form(question, item)
    if expected is None or item.step is None:
        return
    for edit in islice(_rewordings(question, item, expected.formula), _MOST_EDITS):
        yield Change(
            item.step, edit, f"This looks like {edit.what} in the final formula.", edit.rank + 1, final=True
        )


def _is_costly(question: Question, item: Item, carried: tuple[str, ...]) -> bool:
    steps = question.solver.steps
    live = (steps[name] for name in question.solver.reached([item.step or ""], carried) if name in steps)
    return any(map(is_numerical, live))


def _all_changes(question: Question, item: Item, carried: tuple[str, ...]) -> Iterator[Change]:
    solver = question.solver
    answer = solver.key.step(item.step or "")
    if answer.op in ("and", "or", "set"):
        return
    for name, distance in solver.reached([item.step or ""], carried).items():
        if (
            name in carried
            or name not in solver.formulas
            or (name in solver.space.domains and not item.numeric)
        ):
            continue
        where = _place(question, name, distance)
        edits = [] if name not in solver.steps else list(_rewordings(question, item, solver.steps[name]))
        usual = solver.key.step(name)
        if usual.op not in COMPARISONS and usual.op not in ("text", "and", "or"):
            edits += _rescalings(question, item, name, distance)
        for edit in edits:
            yield Change(
                name,
                edit,
                f"This looks like {_in_words(question, edit.what)} {where}.",
                edit.rank + 2 * distance,
            )


def _dimensions(question: Question, name: str) -> Dimensions | None:
    try:
        return question.dimensions.of_name(name)
    except MathsError:
        return None


def _rewordings(question: Question, item: Item, formula: Node) -> Iterator[Edit]:
    visible = (other for other, parameter in question.parameters.items() if not parameter.spec.hidden)
    dimensions = {other: _dimensions(question, other) for other in (*symbols(formula), *visible)}
    return rewordings(formula, dimensions, in_symbols=not item.numeric)


def _rescalings(question: Question, item: Item, name: str, distance: int) -> list[Edit]:
    parameter = question.parameters.get(name)
    # The last step inherits the units of all that it rests on.
    behind = question.solver.upstream(name) if not distance else [name]
    rate = any(_dimensions(question, other) == _PER_SECOND for other in behind)
    angle = any(_has_angle(question, other) for other in behind) or (not distance and item.kind == "angle")
    in_hertz = any(
        unit and unit.hertz for unit in (item.unit, *(p.unit for p in question.parameters.values()))
    )
    edits = rescalings(name, last=distance == 0, angle=angle, rate=rate, rpm=rate and not in_hertz)
    # A given value is misread in its unit, or as a diameter for a radius, but not otherwise.
    return [
        e
        for e in edits
        if not parameter or e.tag in ("angle-unit", "power-of-ten") or e.what.endswith("of 2")
    ]


def _has_angle(question: Question, name: str) -> bool:
    if name in question.parameters:
        unit = question.parameters[name].unit
        return bool(unit and unit.radians and not any(unit.dimensions))
    return contains(question.solver.steps[name], _OF_ANGLES)


def _in_words(question: Question, text: str) -> str:
    """Steps as the worked solution calls them."""
    return _QUOTED.sub(
        lambda name: step_title(name[1]) if name[1] in question.solver.steps else name[0], text
    )


def _place(question: Question, name: str, distance: int) -> str:
    if name in question.parameters:
        return f"in the value of `{name}`"
    if name.startswith("["):
        return f"in {name[1:-1]}" if distance else "in the last step"
    return f"in the step {step_title(name)}"
