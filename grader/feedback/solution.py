"""An item's worked solution, from the solver's steps; for prose and sketches, its key points."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from typing import NamedTuple

from markupsafe import Markup

from grader.bank.memo import per_question
from grader.bank.model import Item, Question
from grader.bank.placeholders import fill
from grader.feedback.mathml import is_worded, mathml, sentence
from grader.feedback.outcome import Quotation, quotations_of
from grader.feedback.values import final_answer, in_unit, unit_of_step
from grader.feedback.view import View
from grader.maths.errors import MathsError
from grader.maths.evaluate import quietly
from grader.maths.tree import RELATIONS, Node, symbol, symbols


class Step(NamedTuple):
    about: str
    maths: Markup


class Earlier(NamedTuple):
    """A step that the solution uses, and the item whose solution shows it."""

    maths: Markup
    item: str


class KeyPoint(NamedTuple):
    says: str
    marks: float


@dataclass(frozen=True, eq=False)
class Solution(View):
    """`option` is the text of the right choice, and `leeway` says what else is accepted."""

    earlier: tuple[Earlier, ...]
    steps: tuple[Step, ...]
    answer: Markup
    option: str
    leeway: Markup
    points: tuple[KeyPoint, ...]
    note: str
    quotations: tuple[Quotation, ...]


@per_question
def solution_of(question: Question, item: Item) -> Solution:
    """The steps that earlier items have not shown."""
    return _solution(question, item, _first_shown_in(question))


def whole_solution(question: Question, item: Item) -> Solution:
    """All the steps that the item rests on."""
    return _solution(question, item, {})


@quietly
def _solution(question: Question, item: Item, shown_in: dict[str, str]) -> Solution:
    names = list(_leading_to(question, item))
    own = [name for name in names if shown_in.get(name, item.id) == item.id]
    used = (
        {other: None for name in own for other in symbols(question.solver.steps[name])} if own else names[-1:]
    )
    answer = final_answer(question, item) if item.step else None
    option = item.spec.options.get(answer.text) if answer and item.kind == "choice" else None
    return Solution(
        earlier=tuple(
            Earlier(mathml(symbol(name)), shown_in[name])
            for name in used
            if name in names and name not in own
        ),
        steps=tuple(filter(None, (_step(question, item, name) for name in own))),
        answer=_labelled(item, answer) if answer else Markup(),
        option=fill(option.text, question) if option else "",
        leeway=_leeway(question, item),
        points=tuple(KeyPoint(fill(point.says, question), point.marks) for point in item.rubric.points),
        note=fill(item.rubric.note, question),
        quotations=quotations_of(item.rubric.examiner),
    )


def _leading_to(question: Question, item: Item) -> Iterator[str]:
    """The steps behind an item in the author's order, except that none comes before one that it uses."""
    steps, done = question.solver.steps, set[str]()

    def visit(name: str) -> Iterator[str]:
        if name in steps and name not in done:
            done.add(name)
            for used in symbols(steps[name]):
                yield from visit(used)
            yield name

    needed = question.solver.upstream(item.step) if item.step else ()
    for name in steps:
        if name in needed:
            yield from visit(name)


@per_question
def _first_shown_in(question: Question) -> dict[str, str]:
    places: dict[str, str] = {}
    for item in question.items.values():
        for name in _leading_to(question, item):
            places.setdefault(name, item.id)
    return places


def _step(question: Question, item: Item, name: str) -> Step | None:
    spec = question.spec.solver.get(name)
    formula = _clarified(question, question.solver.steps[name])
    about = fill(spec.about, question) if spec else ""
    if formula.op == "text" or (spec is None and not formula.args):
        return Step(about, Markup()) if about else None
    is_condition = formula.op in RELATIONS
    parts: list[Node | str] = [symbol(name), ": " if is_condition else "="] if spec else []
    parts.append(formula)
    value = _value(question, item, name)
    if value is None:
        parts += [" with the given values"] * (formula.op == "given")
    elif is_condition:
        parts += [f", which is {'true' if value.value else 'false'}"] * (value.op == "num")
    elif symbols(formula) or mathml(value) != mathml(formula):
        parts += [", giving " if is_worded(formula) else "=", value]
    return Step(about, sentence(*parts))


def _clarified(question: Question, formula: Node) -> Node:
    """Adds what typesetting cannot see: that a step is a condition, or a vector rather than a table."""
    node = formula.with_args(_clarified(question, arg) for arg in formula.args)
    if node.op not in ("solve", "root", "component"):
        return node
    first, *rest = node.args
    with suppress(MathsError):
        closed = question.solver.key.resolve(formula.args[0])
        if node.op == "component":
            is_axis = len(closed.args) <= 3 and rest[0].op == "num" and rest[0].value in (1, 2, 3)
            return Node(node.op, node.args, "xyz"[int(rest[0].value) - 1]) if is_axis else node
        if closed.op in RELATIONS and first.op not in RELATIONS:
            holds = Node("holds", (first,), "holds" if closed.op == "=" else "just holds")
            return node.with_args((holds, *rest))
    return node


def _value(question: Question, item: Item, name: str) -> Node | None:
    """A step's figure. The given values go in where the item itself is a figure."""
    solver = question.solver
    world = solver.given if item.numeric or item.kind == "choice" else solver.key
    with suppress(MathsError):
        closed = world.step(name)
        if closed.op == "text":
            return closed
        return in_unit(closed, None if solver.steps[name].op in RELATIONS else unit_of_step(question, name))
    return None


def _labelled(item: Item, answer: Node) -> Markup:
    if item.spec.label and answer.op not in RELATIONS and item.kind != "choice":
        return sentence(Node("label", (), item.spec.label), "=", answer)
    return mathml(answer)


def _leeway(question: Question, item: Item) -> Markup:
    ends = [in_unit(question.solver.given.resolve(end), item.unit) for end in item.between]
    if ends and ends[0] and ends[1]:
        return sentence("Anything from ", ends[0], " to ", ends[1], " is accepted.")
    return Markup("Either sign is accepted." if item.spec.either_sign else "")
