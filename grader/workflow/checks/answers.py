"""Checks that every item has an answer that can be marked against."""

from collections.abc import Iterator
from math import isfinite

from grader.bank.closed_forms import UnfinishedError, closed_form
from grader.bank.document import Key
from grader.bank.model import Item, Question
from grader.marking.keys import key_of, world_for
from grader.marking.offers import Value
from grader.marking.scenarios import right_scenarios
from grader.maths.equality import is_relation
from grader.maths.space import FEWEST_POINTS
from grader.maths.tree import Node, is_numerical, symbols, walk
from grader.maths.vectors import shape
from grader.workflow.checks.findings import Finding, failure
from grader.workflow.checks.values import automatic, defined_points, fits, is_defined, shown, too_few


def check_answers(question: Question) -> Iterator[Finding]:
    for item in automatic(question):
        if fault := answer_fault(question, item):
            yield failure(question.document, _origin(question, item), fault)
        elif item.between:
            yield from _check_range(question, item)


def check_algebra(question: Question) -> Iterator[Finding]:
    """A worked solution shows integrals, roots and limits of symbols in closed form."""
    for item in automatic(question):
        tree = key_of(question, item).tree
        if is_numerical(tree):
            try:
                closed_form(tree, question.solver.space)
            except UnfinishedError as error:
                yield failure(question.document, ("items", item.id, "answer"), str(error))


def _origin(question: Question, item: Item) -> Key:
    """The earliest step that is undefined, or else the item's answer."""
    solver = question.solver
    world, steps = world_for(item, solver.key), solver.upstream(item.step or "") & question.spec.solver.keys()
    if not is_defined(key_of(question, item)):
        for name in sorted(steps, key=lambda name: (len(solver.upstream(name)), name)):
            tree = world.step(name)
            if symbols(tree).keys() <= solver.space.points.keys() and not is_defined(
                Value(tree, solver.space)
            ):
                return "solver", name
    return "items", item.id, "answer"


def answer_fault(question: Question, item: Item) -> str | None:
    fault = unusable(question, item, key_of(question, item))
    return fault and f"the answer to {item.id} {fault}"


def unusable(question: Question, item: Item, value: Value) -> str | None:
    """Why no student's answer to the item could ever equal this value, as the end of a sentence."""
    held, tree, key = list(symbols(value.tree)), value.tree, key_of(question, item).tree
    if is_relation(tree) != is_relation(key) or (tree.op == "text") != (key.op == "text"):
        return f"is not of its kind, `{item.kind}`"
    if tree.op == "text" and tree.text not in item.spec.options:
        return f"is `{tree.text}`, which is not one of its options"
    if item.kind != "set" and (tree.op == "set" or value.shape not in ((), shape(key))):
        return f"does not have the shape of its kind, `{item.kind}`"
    if item.numeric and held:
        valueless = [name for name in held if name not in question.solver.values]
        advice = f"give `{valueless[0]}` a `value`" if valueless else "put the values in with `given(...)`"
        return f"must come out as a number, but still holds {_listed(held)}; {advice}"
    if (count := defined_points(value)) >= FEWEST_POINTS:
        return None
    if not held or any(node.op == "num" and not isfinite(node.value) for node in walk(tree)):
        return "is undefined: look for a division by zero, an overflow or a missing root"
    return (
        f"has too few valid points in the domains of {_listed(held)}: {too_few(count, value.space.size)}; "
        "narrow them to where it is defined"
    )


def _listed(names: list[str]) -> str:
    return ", ".join(f"`{name}`" for name in names)


def check_other_answers(question: Question) -> Iterator[Finding]:
    """Whatever else is accepted must be something that a student could give."""
    solver, document = question.solver, question.document
    for item in automatic(question):
        world = world_for(item, solver.key)
        others: list[tuple[Key, Node]] = [
            (("items", item.id, field, index), world.resolve(formula))
            for field in ("accept", "follow")
            for index, formula in enumerate(getattr(item, field))
        ]
        for name, replacement in question.alternatives.items():
            others.append((("alternatives", name), world.replacing(replacement).step(item.step or "")))
        for key, tree in others:
            if fault := unusable(question, item, Value(tree, solver.space)):
                yield failure(document, key, f"with this, the answer to {item.id} {fault}")
        for word, factor in item.words.items():
            if factor.op == "text" or is_relation(factor) or not is_defined(Value(factor, solver.space)):
                place: Key = ("items", item.id, "words") if item.spec.words else ("words",)
                yield failure(document, place, f"`{word}` needs a factor to multiply by, such as 1 or -1")
    for name, formula in question.shorthands.items():
        if not is_defined(Value(solver.key.resolve(formula), solver.space)):
            yield failure(document, ("shorthands", name), "this is undefined")


def _check_range(question: Question, item: Item) -> Iterator[Finding]:
    key, place = key_of(question, item), ("items", item.id, "between")
    scenario = next(right_scenarios(question, item, {}))
    if scenario.bounds is None or key.tree.op != "num" or not all(map(isfinite, scenario.bounds)):
        yield failure(question.document, place, "the answer and both ends of its range must be numbers")
    elif not fits(item, scenario, key):
        yield failure(question.document, place, f"the solver's {shown(item, key.tree)} is outside this range")
