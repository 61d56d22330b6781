"""Answers in figures: quantities, numbers, and vectors, angles and sets of them."""

import math
from collections.abc import Iterator
from functools import lru_cache

from grader.bank.model import Item, Question
from grader.marking.figures import plain_figure
from grader.marking.keys import key_of
from grader.marking.kinds.valued import Valued, directed, shaped, unmet_requirements
from grader.marking.offers import DoubtError, Offer, Value
from grader.maths.dimensions import split_unit
from grader.maths.equality import chain_holds
from grader.maths.evaluate import evaluate
from grader.maths.reading import Reading
from grader.maths.tree import Node, call, computed, walk
from grader.maths.units import NO_UNIT, Unit, conversion, readable, same_dimensions

# A way to take a figure: its scale and shift into SI, its faults, and any doubt.
_Way = tuple[float, float, tuple[str, ...], str]
_IN_RADIANS = ("const", "asin", "acos", "atan", "atan2")


class Measure(Valued):
    def readings(self, item: Item, text: str) -> Iterator[Reading]:
        reading = plain_figure(item, text)
        return iter((reading,)) if reading else super().readings(item, text)

    def offers(self, question: Question, item: Item, reading: Reading) -> list[Offer]:
        space, key = question.solver.space, key_of(question, item)
        if reading.earlier and not chain_holds(reading, space):
            raise DoubtError("The two sides of an `=` differ.")
        figure, unit = split_unit(reading.tree)
        figure = shaped(item, key.tree, figure)
        unmet = unmet_requirements(item, figure)
        wanted = item.unit or NO_UNIT
        if unit is None:
            ways = _without_unit(wanted, Value(figure, space), key)
        elif same_dimensions(unit.dimensions, wanted.dimensions):
            ways = _with_unit(unit, wanted)
        else:
            ways = _with_wrong_unit(question, unit, wanted)
        offers = []
        for meant, word_doubt in directed(item, reading.word, figure):
            for scale, shift, faults, doubt in ways:
                tree = _in_si(meant, scale, shift)
                offers.append(Offer(Value(tree, space), tree, faults + unmet, word_doubt or doubt))
        return sorted(offers, key=lambda offer: bool(offer.doubt)) if len(offers) > 1 else offers


def _in_si(figure: Node, scale: float, shift: float) -> Node:
    if figure.op in ("vector", "set"):
        return Node(figure.op, tuple(_in_si(part, scale, shift) for part in figure.args))
    value = evaluate(figure, {}) * scale + shift
    if isinstance(value, complex) or not 1e-12 * scale < abs(value) < math.inf:
        # Complex, overflowed or perhaps zero: the comparison needs the whole tree.
        return figure if figure.op == "num" and not shift and not value else _scaled(figure, scale, shift)
    return computed(value)


def _scaled(figure: Node, scale: float, shift: float) -> Node:
    return call("add", call("mul", figure, computed(scale)), computed(shift))


@lru_cache(maxsize=1024)
def _with_unit(unit: Unit, wanted: Unit) -> list[_Way]:
    scale, shift = conversion(unit, wanted)
    ways: list[_Way] = [(scale * wanted.factor, wanted.to_si(shift), (), "")]
    if unit.offset != wanted.offset:
        ways.append((unit.factor, wanted.offset, (), "It may be a temperature difference."))
    return ways


def _with_wrong_unit(question: Question, unit: Unit, wanted: Unit) -> list[_Way]:
    if unit.text in question.parameters:
        raise DoubtError(f"`{unit.text}` may be the question's symbol rather than a unit.")
    return [
        (scale, wanted.offset, ("unit-wrong",), "") for scale in dict.fromkeys((unit.factor, wanted.factor))
    ]


def _without_unit(wanted: Unit, figure: Value, key: Value) -> list[_Way]:
    if wanted is NO_UNIT:
        return [(1, 0, (), "")]
    if not any(wanted.dimensions):
        # A bare angle or percentage is in the item's own unit, unless its form shows otherwise.
        marks = {node.op for node in walk(figure.tree)}
        radians = not marks.isdisjoint(_IN_RADIANS) and wanted.radians and "degrees" not in marks
        if wanted.factor == 1 or "percent" in marks or wanted.turns:
            return [(1 if "percent" in marks else wanted.factor, 0, (), "")]
        first, second = (1, wanted.factor) if radians else (wanted.factor, 1)
        return [
            (first, 0, (), ""),
            (second, 0, (), f"It has no unit, and `{readable(wanted.text)}` may not be meant."),
        ]
    if figure.is_zero and not wanted.offset:
        return [(1, 0, (), "")]
    scales = [wanted.factor] if wanted.offset else [wanted.factor, 1]
    if figure.has_size and 0.1 <= figure.probe[0] < 1e4 and 0 < key.probe[0] < math.inf and not wanted.offset:
        scales.append(1000.0 ** round(math.log(key.probe[0] / figure.probe[0], 1000)))
    return [(scale, wanted.offset, ("unit-missing",), "") for scale in dict.fromkeys(scales)]
