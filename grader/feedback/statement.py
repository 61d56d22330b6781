"""What a student is asked. Nothing here gives an answer away."""

import re
from base64 import b64encode
from contextlib import suppress
from dataclasses import dataclass
from functools import lru_cache
from typing import NamedTuple

from markupsafe import Markup

from grader.bank.formulas import AuthorError
from grader.bank.memo import per_question
from grader.bank.model import Item, Question
from grader.bank.placeholders import fill, shown_value
from grader.feedback.mathml import mathml
from grader.feedback.view import View
from grader.marking.keys import key_of
from grader.maths.errors import MathsError
from grader.maths.evaluate import quietly
from grader.maths.tree import Node, symbol, symbols

_SVG_NAMESPACE = 'xmlns="http://www.w3.org/2000/svg"'
_KINDS = {
    "equation": "an equation",
    "inequality": "an inequality",
    "quantity": "a number with its unit",
    "number": "a number",
    "angle": "an angle",
    "set": "every value, with commas between",
    "choice": "one of the options",
    "prose": "in words",
    "sketch": "a sketch",
}


class Symbol(NamedTuple):
    """`typed` is how to type it, and `value` is plain text, empty unless it is given.

    `means` is what a shorthand stands for, where that can be shown.
    """

    maths: Markup
    typed: str
    about: str
    value: str = ""
    varies: bool = False
    means: Markup | None = None


@dataclass(frozen=True, eq=False)
class Statement(View):
    """`name` is `Question 1`. `figure` is a data URI, or empty; `title` and `figure_text` are plain text."""

    id: str
    name: str
    title: str
    text: str
    figure: str
    figure_text: str
    symbols: tuple[Symbol, ...]
    provenance: str


class Option(NamedTuple):
    name: str
    text: str


@dataclass(frozen=True, eq=False)
class Prompt(View):
    """`wanted` says what form the answer takes, and `label` is what it is called, or empty."""

    id: str
    ask: str
    kind: str
    out_of: float
    wanted: str
    label: Markup
    options: tuple[Option, ...]


# Most prompts are the same in every variant, and so need rendering only once.
_shared_prompt = lru_cache(maxsize=1024)(Prompt)


def question_name(question_id: str) -> str:
    return "Question " + re.sub(r"^(?:question|q)[-_ ]?(?=\d)", "", question_id, flags=re.IGNORECASE)


@per_question
def statement_of(question: Question) -> Statement:
    spec = question.spec
    parameters = (
        Symbol(
            mathml(symbol(name)), name, fill(p.spec.about, question), _given(question, name), bool(p.choices)
        )
        for name, p in question.parameters.items()
        if not p.spec.hidden
    )
    shorthands = (
        Symbol(mathml(symbol(name)), name, fill(shorthand.about, question), means=_meaning(question, name))
        for name, shorthand in spec.shorthands.items()
        if shorthand.about
    )
    return Statement(
        id=question.id,
        name=question_name(question.id),
        title=spec.title,
        text=fill(spec.text, question),
        figure=_data_uri(question.figure) if question.figure else "",
        figure_text=fill(spec.figure_text, question).strip(),
        symbols=(*parameters, *shorthands),
        provenance=fill(spec.provenance, question),
    )


@per_question
def prompt_of(question: Question, item: Item) -> Prompt:
    spec = item.spec
    return _shared_prompt(
        id=item.id,
        ask=fill(spec.ask, question),
        kind=item.kind,
        out_of=item.out_of,
        wanted=_vector_wanted(question, item)
        if item.kind == "vector"
        else _KINDS.get(item.kind, "a formula"),
        label=mathml(Node("label", (), spec.label)) if spec.label else Markup(),
        options=tuple(Option(name, fill(option.text, question)) for name, option in spec.options.items()),
    )


def _meaning(question: Question, shorthand: str) -> Markup | None:
    """None if it uses a step or a hidden value, or just the parameters that some item's answer does."""
    formula = question.shorthands[shorthand]
    used = set(symbols(formula))
    if not used <= {name for name, parameter in question.parameters.items() if not parameter.spec.hidden}:
        return None
    behind = (question.solver.upstream(item.step) for item in question.items.values() if item.step)
    return None if any(used == question.parameters.keys() & names for names in behind) else mathml(formula)


@quietly
def _vector_wanted(question: Question, item: Item) -> str:
    with suppress(MathsError):
        key = key_of(question, item).tree
        if key.op == "vector" and all(part.op != "vector" for part in key.args):
            return f"a vector, such as ({', '.join(str(n + 1) for n in range(len(key.args)))})"
    return "a vector"


def _given(question: Question, name: str) -> str:
    try:
        return shown_value(question, name) if name in question.solver.values else ""
    except (AuthorError, MathsError):  # it is a formula of other symbols
        return ""


def _data_uri(svg: str) -> str:
    """As an image, a figure can run no script and fetch nothing; but it must name its namespace."""
    if "http://www.w3.org/2000/svg" not in svg:
        svg = svg.replace("<svg", f"<svg {_SVG_NAMESPACE}", 1)
    svg = re.sub(r"^\s*<\?xml[^>]*>\s*", "", svg)
    return f"data:image/svg+xml;base64,{b64encode(svg.encode(errors='replace')).decode()}"
