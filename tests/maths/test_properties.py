import random

import pytest
import sympy
from random_maths import SYMBOLS, formula, noise

from grader import compare
from grader.maths.ambiguity import Choices
from grader.maths.equality import same_tree
from grader.maths.errors import ReadError
from grader.maths.evaluate import quietly
from grader.maths.normalise import normalise
from grader.maths.parser import parse_in_full
from grader.maths.printing import plain
from grader.maths.reading import Line
from grader.maths.shortcut import ordinary_formula
from grader.maths.space import DOMAINS, Space
from grader.maths.symbolic import to_sympy
from grader.maths.tree import PI, Node, call, number, symbol, walk
from grader.maths.values import Tolerance
from grader.maths.vocabulary import Vocabulary

KNOWN = {name: sympy.Symbol(name, **{domain: True}) for name, domain in SYMBOLS.items()}
POINTS = [
    dict(zip(KNOWN.values(), values, strict=True)) for values in ((-1.3, 0.7, 2.1, 1.9), (0.6, 2.3, 0.4, 0.8))
]
REARRANGEMENTS = (sympy.expand, sympy.together, sympy.factor_terms, sympy.expand_trig, sympy.powsimp)


def values_by_sympy(tree):
    return [float(to_sympy(tree, KNOWN).evalf(30, subs=point)) for point in POINTS]


def verdict(reference, answer):
    return compare(reference, answer, symbols=SYMBOLS).verdict


@pytest.mark.parametrize("seed", range(150))
def test_printing_and_reading_again_keeps_the_value(seed):
    tree = formula(random.Random(seed))
    read_again = Line(plain(tree), Vocabulary(SYMBOLS)).reading.tree
    assert values_by_sympy(read_again) == pytest.approx(values_by_sympy(tree), rel=1e-12)


@pytest.mark.parametrize("seed", range(150))
def test_sympys_rearrangements_are_equal_in_plain_text_and_in_latex(seed):
    rng = random.Random(seed)
    tree = formula(rng, 3)
    rearranged = rng.choice(REARRANGEMENTS)(to_sympy(tree, KNOWN))
    assert verdict(plain(tree), str(rearranged)) == "equal"
    assert verdict(plain(tree), sympy.latex(rearranged, ln_notation=True)) == "equal"


def edited(tree, rng):
    target = rng.choice(list(walk(tree)))
    new = rng.choice(
        [
            call("neg", target),
            call("mul", number("1.0001"), target),
            call("add", target, number("1e-6")),
            call("pow", target, number("2")),
            symbol(rng.choice(list(SYMBOLS))),
        ]
    )

    def replaced(node):
        return (
            new if node is target else Node(node.op, tuple(map(replaced, node.args)), node.text, node.value)
        )

    return replaced(tree)


def test_edits_that_change_the_value_are_different():
    changed = 0
    for seed in range(300):
        rng = random.Random(seed)
        tree = formula(rng, 3)
        other = edited(tree, rng)
        try:
            differs = values_by_sympy(other) != pytest.approx(values_by_sympy(tree), rel=1e-11)
        except TypeError:  # the edit made it complex
            continue
        if differs:
            changed += 1
            assert verdict(plain(tree), plain(other)) == "different", seed
    assert changed > 200


@pytest.mark.parametrize(
    ("reference", "symbols"),
    [("x^2/a", SYMBOLS), ("x > a", SYMBOLS), ("x*a = 2", SYMBOLS), ("[1, 2] m/s", None), ("20 degC", None)],
)
def test_noise_always_gets_a_verdict_and_a_place_within_the_text(reference, symbols):
    rng = random.Random(reference)
    for _ in range(500):
        text = noise(rng, [reference, r"\frac{a\omega^{2}}{\sqrt{p_2}}", "y = 3.2 × 10⁻⁶ kN·m"])
        result = compare(reference, text, symbols=symbols)
        assert result.position is None or 0 <= result.position <= len(text), text


def test_the_shortcut_gives_the_parsers_tree_or_nothing():
    rng, vocabulary, taken = random.Random(0), Vocabulary(SYMBOLS), 0
    for _ in range(6000):
        tree = formula(rng, 2)
        seeds = [
            plain(tree),
            plain(tree).replace("*", rng.choice(["", " "])),
            r"\frac{a\omega^{2}}{2\sqrt{p_2}} \cos(x)/3",
        ]
        try:
            text = normalise(rng.choice([*seeds, noise(rng, seeds), noise(rng, seeds)])).text
        except ReadError:
            continue
        if quick := ordinary_formula(text, vocabulary):
            choices = Choices()
            assert quick == parse_in_full(text, 0, len(text), vocabulary, choices), text
            assert not choices.offered, text
            taken += 1
    assert taken > 1500


def test_the_quick_refusal_never_changes_a_verdict_on_rounded_figures(monkeypatch):
    space = Space({name: DOMAINS[domain] for name, domain in SYMBOLS.items()}, extreme=False)

    def pairs():
        for seed in range(300):
            rng = random.Random(seed)
            first, second = formula(rng, 2), formula(rng, 2)
            # Taking most of it away again makes the rounding count for far more.
            rest = rng.choice([second, call("neg", call("mul", number("3"), first))])
            typed = number(rng.choice(["3.14", "3.1416", "3.13", "3.3", "6.28"]))
            yield [call("add", call("mul", factor, first), rest) for factor in (PI, typed)]

    @quietly
    def verdicts():
        return [same_tree(ours, theirs, space, Tolerance(1e-9, 0, 0.005)) for ours, theirs in pairs()]

    quick = verdicts()
    monkeypatch.setattr("grader.maths.values._plainly_differ", lambda *_: False)
    assert quick == verdicts()
    assert min(quick.count(True), quick.count(False)) > 50
