"""How often an injected slip is named, and how often a random wrong number gets a diagnosis.

The injector is written apart from the search. Each answer is marked alone, with earlier items blank.
"""

import math
import random
from collections import Counter

from grader.bank.load import bundled_papers, load_paper
from grader.marking.script import mark_question
from grader.maths.errors import MathsError
from grader.maths.evaluate import quietly
from grader.maths.printing import plain
from grader.maths.tree import (
    BINDERS,
    COMPARISONS,
    PI,
    Node,
    call,
    computed,
    number,
    rewrite,
    substitute,
    symbol,
    symbols,
    walk,
)
from grader.maths.units import readable

TAGS = (
    "sign",
    "missing-term",
    "factor",
    "power-of-ten",
    "reciprocal",
    "angle-unit",
    "exponent",
    "trig-function",
    "swapped-symbols",
)


def injected(question, formula, tag, rng):
    """A step's formula with one slip of this kind, or None if it has no place for one."""

    if formula.op in COMPARISONS:
        side = injected(question, formula.args[1], tag, rng)
        return side and call(formula.op, formula.args[0], side)

    def somewhere(ops, change):
        places = [node for node in walk(formula) if node.op in ops]
        place = rng.choice(places) if places else None
        return place and rewrite(formula, lambda node: change(node) if node == place else node)

    def one_term(node, change):
        at = rng.randrange(len(node.args))
        return Node("add", (*node.args[:at], *change(node.args[at]), *node.args[at + 1 :]))

    def scaled(factor):
        return call(rng.choice(["mul", "div"]), formula, factor)

    match tag:
        case "sign":
            return somewhere(["add"], lambda n: one_term(n, lambda t: [call("neg", t)])) or call(
                "neg", formula
            )
        case "missing-term":
            return somewhere(["add"], lambda n: one_term(n, lambda t: []))
        case "factor":
            return scaled(rng.choice([number("2"), PI]))
        case "power-of-ten":
            return scaled(number(rng.choice(["10", "1000"])))
        case "reciprocal":
            return call("div", number("1"), formula)
        case "angle-unit":
            rates = [
                name
                for name in symbols(formula)
                if name in question.parameters and (u := question.parameters[name].unit) and u.turns
            ]
            if rates:
                return substitute(formula, {rates[0]: call("mul", symbol(rates[0]), computed(30 / math.pi))})
            return somewhere(
                ["sin", "cos", "tan"], lambda n: call(n.op, call("mul", n.args[0], computed(180 / math.pi)))
            )
        case "exponent":
            step = computed(rng.choice([-1, 1]))
            return somewhere(
                ["pow", "sqrt"],
                lambda n: (
                    n.args[0] if n.op == "sqrt" else call("pow", n.args[0], call("add", n.args[1], step))
                ),
            )
        case "trig-function":
            return somewhere(["sin", "cos"], lambda n: call("cos" if n.op == "sin" else "sin", *n.args))
    names = list(symbols(formula))
    pairs = [
        (a, b)
        for a in names
        for b in names
        if a < b and question.dimensions.of_name(a) == question.dimensions.of_name(b)
    ]
    one, other = rng.choice(pairs) if pairs else (None, None)
    return one and substitute(formula, {one: symbol(other), other: symbol(one)})


def typed(item, tree, figures):
    """The answer as text, or None if a student could not type it."""
    if any(
        node.op in BINDERS or node.op in ("if", "text") or not math.isfinite(node.value)
        for node in walk(tree)
    ):
        return None
    if not item.numeric:
        return plain(tree)
    parts = tree.args if tree.op == "vector" else [tree]
    if any(part.op != "num" for part in parts):
        return None
    values = ", ".join(f"{item.unit.from_si(p.value) if item.unit else p.value:.{figures}g}" for p in parts)
    return (
        f"{f'({values})' if tree.op == 'vector' else values} {readable(item.unit.text) if item.unit else ''}"
    )


def marked(question, item, answer):
    return mark_question(question, {item.id: answer})[item.id]


@quietly
def run(slips_an_item=12, numbers_an_item=40):
    rng, counts = random.Random(0), Counter()
    for question in (q for name in bundled_papers() for q in load_paper(name).questions.values()):
        solver = question.solver
        for item in (item for item in question.items.values() if item.step and item.kind != "choice"):
            steps = sorted(name for name in solver.upstream(item.step) if name in solver.steps)
            base = solver.given if item.spec.given else solver.key
            for _ in range(slips_an_item):
                step, tag = rng.choice(steps), rng.choice(TAGS)
                try:
                    formula = injected(question, solver.steps[step], tag, rng)
                    answer = formula and typed(
                        item, base.replacing({step: formula}).step(item.step), rng.choice([3, 4])
                    )
                except (MathsError, KeyError):
                    continue
                if answer and (result := marked(question, item, answer)).verdict == "wrong":
                    kind = "figures" if item.numeric else "formulas"
                    counts.update({"slips": 1, "named": bool(result.slip), "same tag": result.slip == tag})
                    counts.update({kind: 1, f"{kind} named": bool(result.slip)})
            key = base.step(item.step)
            for reach in (10, 2) if item.numeric and key.op == "num" else ():
                for _ in range(numbers_an_item):
                    result = marked(
                        question, item, typed(item, computed(key.value * reach ** rng.uniform(-1, 1)), 3)
                    )
                    if result.verdict == "wrong":
                        told = any(reason.tag in ("slip", "diagnosis") for reason in result.reasons)
                        counts.update({f"within {reach}": 1, f"told within {reach}": told})
    return {
        "injected slips": counts["slips"],
        "% named": 100 * counts["named"] / counts["slips"],
        "% named, of formulas": 100 * counts["formulas named"] / counts["formulas"],
        "% named, of figures": 100 * counts["figures named"] / counts["figures"],
        "% named with the injected tag": 100 * counts["same tag"] / counts["slips"],
        "random wrong numbers": counts["within 10"] + counts["within 2"],
        "% diagnosed, within a factor of 10": 100 * counts["told within 10"] / counts["within 10"],
        "% diagnosed, within a factor of 2": 100 * counts["told within 2"] / counts["within 2"],
    }
