"""Seeded random formulas and random text, for the property tests and the fuzz run."""

import random

from grader.maths.tree import PI, Node, call, number, symbol

SYMBOLS = {"x": "real", "a": "positive", "p_2": "positive", "omega": "positive"}

_FRAGMENTS = (
    *"0123456789..,,;;++--**//^^(())[]{}||__==<>  xaeijk%°!:'\"$&~\\",
    *(
        "x",
        "a",
        "p_2",
        "omega",
        "pi",
        "10",
        "99999",
        "1e308",
        "1e-320",
        "0.0",
        "9^9",
        "1,000",
        " or ",
        " and ",
    ),
    *(
        "sin",
        "cos(",
        "tan^-1",
        "ln",
        "log",
        "log_2",
        "sqrt",
        "exp(",
        "floor(",
        "max(",
        "atan2(",
        "abs(",
        "mod(",
    ),
    *(
        " m",
        " kg",
        " N m",
        "/s",
        " °C",
        " rpm",
        " rad",
        " ms^-1",
        " per ",
        " million",
        " clockwise",
        " teeth",
    ),
    *(
        "\\frac",
        "\\frac{",
        "}{",
        "\\sqrt[",
        "\\left(",
        "\\right)",
        "\\text{",
        "\\mathrm{",
        "\\boxed{",
        "\\pm",
        "\\,",
    ),
    *(
        "\\begin{pmatrix}",
        "\\end{pmatrix}",
        "\\\\",
        "\\omega",
        "\\cdot",
        "\\times",
        "^{",
        "_{",
        "\\bar{",
        "\\circ",
    ),
    *"²³⁻¹₂½√∛πωΩµ×·÷−±∓≈≤≥≠∞∠⇒′⟨⟩٣𝑥３\x00\x1f\u200b\u202e\ud800😀\n\t\U000f0000",
)


def formula(rng: random.Random, depth: int = 4) -> Node:
    """A formula that is defined and tame wherever its symbols are."""
    if depth == 0 or rng.random() < 0.15:
        leaves = [
            *map(symbol, SYMBOLS),
            *map(symbol, SYMBOLS),
            number(str(rng.randint(1, 12))),
            number("2.5"),
            PI,
        ]
        return rng.choice(leaves)
    left, right = formula(rng, depth - 1), formula(rng, depth - 1)
    positive = call("add", call("pow", right, number("2")), symbol("a"))
    return rng.choice(
        [
            call("add", left, right),
            call("add", left, call("neg", right)),
            call("mul", left, right),
            call("mul", left, right),
            call("div", left, positive),
            call("neg", left),
            call("pow", left, number(rng.choice("23"))),
            call("pow", positive, call("neg", call("div", number("1"), number("2")))),
            call("sqrt", positive),
            call(rng.choice(["sin", "cos", "atan"]), rng.choice(list(map(symbol, SYMBOLS)))),
            call("ln", positive),
        ]
    )


def noise(rng: random.Random, seeds: list[str]) -> str:
    """Fragments at random, or a real answer with a few of them spliced in or repeated."""
    if rng.random() < 0.4:
        return "".join(rng.choices(_FRAGMENTS, k=rng.randint(1, 14)))
    text = rng.choice(seeds)
    for _ in range(rng.randint(1, 3)):
        start = rng.randint(0, len(text))
        end = min(len(text), start + rng.choice((0, 0, 1, 3, 8)))
        middle = text[start:end] * rng.choice((2, 45, 400)) if rng.random() < 0.12 else rng.choice(_FRAGMENTS)
        text = text[:start] + middle + text[end:]
    return text
