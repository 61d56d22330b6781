"""A few numbers that equivalent answers share, so that most pairs never need comparing."""

import math
from collections.abc import Hashable, Sequence
from typing import NamedTuple

import numpy as np

from grader.bank.memo import per_question
from grader.bank.model import Item, Question
from grader.bank.paper import Paper
from grader.marking.keys import key_of
from grader.marking.kinds import kind_of
from grader.marking.lines import lines_of, read_line
from grader.marking.offers import DoubtError, Value
from grader.marking.results import ScriptResult
from grader.maths.algebra import residual
from grader.maths.calculus import derivative
from grader.maths.dimensions import split_unit
from grader.maths.errors import MathsError, ReadError
from grader.maths.evaluate import evaluate, quietly
from grader.maths.forms import precision
from grader.maths.tree import COMPARISONS, Node, contains, symbols, walk

_RISING = np.geomspace(1e-4, 1e4, 300)
_SCAN = np.concatenate([_RISING, [np.nan], -_RISING])
_MOST_UNKNOWNS = 3


class Fingerprint(NamedTuple):
    """Answers can be equivalent only if their `context` is equal and their `sizes` are close.

    A single figure has `rounding`, the share by which it may have been rounded, and one signed size.
    """

    context: Hashable
    sizes: tuple[float, ...] = ()
    rounding: float | None = None


# An item, an answer's last line, and the seed if the right answer depends on it.
AnswerKey = tuple[str, str, str | None]
Fingerprints = dict[AnswerKey, Fingerprint | None]


def value_of(question: Question, item: Item, line: str) -> Value:
    return kind_of(item).offers(question, item, read_line(item, line))[0].value


def answer_key(paper: Paper, item_id: str, typed: str, seed: str | None) -> AnswerKey:
    line = typed.strip() if typed.isprintable() else lines_of(typed)[-1].text
    return item_id, line, seed if seed and _rests_on_drawn_numbers(*paper.find(item_id)) else None


@quietly
def fingerprints_of(paper: Paper, results: Sequence[ScriptResult]) -> Fingerprints:
    """Those of the wrong answers. It costs least just after marking, while their readings are remembered."""
    keys = [
        answer_key(paper, item_id, result.items[item_id].answer, result.seed)
        for item_id in paper.outline.items
        for result in results
        if result.items[item_id].verdict == "wrong"
    ]
    return {key: fingerprint(paper, key) for key in dict.fromkeys(keys)}


def fingerprint(paper: Paper, answer: AnswerKey) -> Fingerprint | None:
    """None if it has no value to compare. With a seed, a figure is taken as a multiple of its own key."""
    item_id, line, seed = answer
    question, item = paper.find(item_id, seed)
    key = key_of(question, item).tree
    try:
        reading = read_line(item, line)
        offer = kind_of(item).offers(question, item, reading)[0]
        if "unit-wrong" in offer.faults:
            return None
        if item.numeric and key.op == offer.value.tree.op == "num":
            typed = split_unit(reading.tree)[0]
            return _of_figure(item, float(offer.value.tree.value), typed, key if seed else None)
        context, sizes = _sizes(item, offer.value)
        return Fingerprint((context, key if seed else None), tuple(map(_finite, sizes)))
    except (ReadError, MathsError, DoubtError):
        return None


@per_question
def _rests_on_drawn_numbers(question: Question, item: Item) -> bool:
    """Whether students with different seeds have different right answers."""
    solver = question.solver
    names = solver.upstream(item.step or "")
    drawn = {name for name in names if name in question.parameters and question.parameters[name].choices}
    steps = (solver.steps[name] for name in names if name in solver.steps)
    given = item.spec.given or any(contains(step, {"given"}) for step in steps)
    return bool(drawn if given else drawn - solver.space.domains.keys())


def _of_figure(item: Item, value: float, typed: Node, key: Node | None) -> Fingerprint | None:
    if key is None:
        value -= item.unit.offset if item.unit else 0
        value = value % item.modulo if item.modulo else value
    else:
        value = value / float(key.value) if key.value else math.nan
    value = abs(value) if item.spec.either_sign else value
    return Fingerprint("figure", (value,), precision(typed)) if math.isfinite(value) else None


def _finite(size: float) -> float:
    return size if math.isfinite(size) else 0.0


def _sizes(item: Item, value: Value) -> tuple[Hashable, list[float]]:
    tree = value.tree
    if tree.op == "text":
        return tree.text, []
    if tree.op == "set":
        return len(tree.args), sorted(Value(member, value.space).probe[0] for member in tree.args)
    if not value.has_size:
        return _solutions(value)
    if item.spec.up_to_constant:
        value = Value(derivative(tree, item.spec.up_to_constant), value.space)
    if item.numeric and value.shape:
        return value.shape, [float(abs(part.values)) for part in value.parts]
    return value.shape, value.probe


def _solutions(relation: Value) -> tuple[Hashable, list[float]]:
    """Where its sides cross as one symbol moves, which no rearranging changes."""
    gaps = [residual(node) for node in walk(relation.tree) if node.op in COMPARISONS]
    used, point = symbols(relation.tree), relation.space.point(0)
    for name in [name for name in point if name in used][:_MOST_UNKNOWNS]:
        scan = {**point, name: _SCAN}
        roots = [root for gap in gaps if (root := _crossing(gap, scan)) is not None]
        if roots:
            return (name, len(roots)), sorted(roots)
    return None, []


def _crossing(gap: Node, scan: dict[str, object]) -> float | None:
    values = np.real(evaluate(gap, scan))
    if not np.ndim(values):
        return None
    for place in np.flatnonzero(values[:-1] * values[1:] <= 0)[:4].tolist():
        before, after = values[place], values[place + 1]
        # Towards a pole the gap grows, and towards a solution it shrinks.
        if before != after and not abs(values[place - 1]) < abs(before):
            return float(abs(_SCAN[place] + (_SCAN[place + 1] - _SCAN[place]) * before / (before - after)))
    return None
