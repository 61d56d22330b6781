"""Makes an answer wrong in a way of its own, which no rubric would list."""

from grader.bank.model import Item, Question
from grader.cohort.simulation.dice import Dice
from grader.maths.tree import RELATIONS, Node, computed, div, is_number, mul, neg, number, symbol, symbols

_GARBLES = ("({}", "{} ??", "{} *", "not sure, maybe {}?")


def blundered(question: Question, item: Item, tree: Node, dice: Dice) -> Node:
    if tree.op == "text":
        return Node("text", (), dice.pick([name for name in item.spec.options if name != tree.text] or [""]))
    if tree.op in RELATIONS or tree.op in ("vector", "set"):
        place = dice.pick([n for n, arg in enumerate(tree.args) if not is_number(arg, 0)] or [0])
        return tree.with_arg(place, blundered(question, item, tree.args[place], dice))
    if item.numeric:
        return computed(_other_figure(item, float(tree.value), dice))
    return _other_formula(question, tree, dice)


def garbled(text: str, dice: Dice) -> str:
    return dice.pick(_GARBLES).format(text)


def _other_figure(item: Item, value: float, dice: Dice) -> float:
    size = item.unit.factor if item.unit else 1
    factor = dice.between(1.15, 2.5) * dice.between(1, 2)
    other = (value or size) * (factor if dice.chance(0.5) else 1 / factor)
    if item.tolerance.relative > 1e-6 or item.tolerance.absolute:
        return other
    # An exact answer is a count or a standard size, so a wrong one is a round number too.
    rounded = float(round(other / size)) * size if abs(value) >= size else float(f"{other:.2g}")
    return rounded if rounded and abs(rounded - value) > 1e-6 * size else value + size


def _other_formula(question: Question, tree: Node, dice: Dice) -> Node:
    """One term gains a stray coefficient, and perhaps a ratio of like symbols."""
    if tree.op == "neg":
        return neg(_other_formula(question, tree.args[0], dice))
    if tree.op == "add":
        place = dice.pick(range(len(tree.args)))
        return tree.with_arg(place, _other_formula(question, tree.args[place], dice))
    top, bottom = tree.args if tree.op == "div" else (tree, number("1"))
    above, below = _stray_ratio(question, tree, dice)
    coefficient = number(f"{dice.pick((dice.between(0.11, 0.89), dice.between(1.15, 9.9))):.3g}")
    if is_number(top, 0):
        return coefficient
    factors = list(top.args) if top.op == "mul" else [top]
    if factors[0].op == "num":
        coefficient = number(f"{coefficient.value * factors.pop(0).value:.4g}".replace("e+", "e"))
    return div(mul(coefficient, *above, *factors), mul(bottom, *below))


def _stray_ratio(question: Question, tree: Node, dice: Dice) -> tuple[list[Node], list[Node]]:
    units = {name: known.unit for name in symbols(tree) if (known := question.parameters.get(name))}
    pairs = [(a, b) for a, unit in units.items() for b in units if a != b and unit and unit == units[b]]
    if not pairs or dice.chance(0.7):
        return [], []
    first, second = dice.pick(pairs)
    return [symbol(first)], [symbol(second)]
