"""Seeded pairs of distinct exam formulas: a reference, and an answer that is equal to it or has one slip."""

import random

_NAMES = [
    "m",
    "g",
    "L",
    "E",
    "I",
    "w",
    "P",
    "R",
    "k",
    "h",
    "T",
    "a",
    "b",
    "c",
    "rho",
    "eta",
    "omega",
    "p_a",
    "r_1",
]
# A reference and the same formula rearranged. Capitals stand for symbols, and # for numbers.
_SHAPES = [
    ("#*A*B^3/(#*C*D)", "#*(A/C)*B^3/(#*D)"),
    ("A*(B + #*C)/(#*D)", "(A*B + #*A*C)/(#*D)"),
    ("sqrt(#*A*B/(#*C))", "sqrt(#*A/C)*sqrt(B/#)"),
    ("#*A*B/(A + #*B)", "#/(1/B + #/A)"),
    ("A*(B - C)*(B + C)/(#*D) + #*A", "A*(B^2 - C^2)/(#*D) + #*A"),
    ("#*pi*A*B^2*C/(#*D)", "#*pi*B^2*A*C/D/#"),
    ("#*A*sin(2*B)/(#*C)", "2*#*A*sin(B)*cos(B)/(#*C)"),
    ("#*A*(1 - exp(-B/(#*C)))", "#*A - #*A*exp(-B/(#*C))"),
    ("A*B/# + B^3*C/(#*D)", "B*(A/# + B^2*C/(#*D))"),
    ("(#*A*B^2/(#*C))^(1/3)", "(#*A/(#*C))^(1/3)*B^(2/3)"),
]


def _filled(shape, names, numbers):
    """The last # takes the second number, and any other the first."""
    head, _, tail = shape.rpartition("#")
    text = head.replace("#", str(numbers[0])) + str(numbers[1]) + tail
    return "".join(names["ABCD".index(letter)] if letter in "ABCD" else letter for letter in text)


def cases(count, seed=0):
    """Lines for `grader compare --batch`, each with its right `verdict`. A third are different."""
    rng, found = random.Random(seed), {}
    while len(found) < count:
        (reference, answer), names = rng.choice(_SHAPES), rng.sample(_NAMES, 4)
        numbers, equal = rng.sample(range(2, 49), 2), rng.random() < 2 / 3
        typed = numbers if equal else [numbers[0], numbers[1] + 1]
        reference = _filled(reference, names, numbers)
        found[reference] = {
            "reference": reference,
            "answer": _filled(answer, names, typed),
            "symbols": dict.fromkeys(names, "positive"),
            "verdict": "equal" if equal else "different",
        }
    return list(found.values())
