"""Checks that every item has an answer that can be marked against."""

from collections.abc import Iterator

from grader.bank.closed_forms import UnfinishedError, closed_form
from grader.bank.document import Key
from grader.bank.model import Item, Question
from grader.marking.closing import key_of, world_for
from grader.marking.offers import Value
from grader.marking.scenarios import right_scenarios
from grader.maths.space import FEWEST_POINTS
from grader.maths.tree import BINDERS, symbols, walk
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
        if any(node.op in BINDERS for node in walk(tree)):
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
    key = key_of(question, item)
    held = list(symbols(key.tree))
    if item.numeric and held:
        valueless = [name for name in held if name not in question.solver.values]
        advice = f"give `{valueless[0]}` a `value`" if valueless else "put the values in with `given(...)`"
        return f"a {item.kind} must come out as a number, but this still holds {_listed(held)}; {advice}"
    if (count := defined_points(key)) < FEWEST_POINTS:
        if not held:
            return f"the answer to {item.id} is undefined: look for a division by zero, an overflow or a missing root"
        return (
            f"the domains of {_listed(held)} have too few valid points for {item.id}: "
            f"its answer is defined at {too_few(count, key.space.size)}; narrow them to where it means something"
        )
    return None


def _listed(names: list[str]) -> str:
    return ", ".join(f"`{name}`" for name in names)


def _check_range(question: Question, item: Item) -> Iterator[Finding]:
    key, place = key_of(question, item), ("items", item.id, "between")
    scenario = next(right_scenarios(question, item, {}))
    if scenario.bounds is None or key.tree.op != "num":
        yield failure(question.document, place, "the answer and both ends of its range must be numbers")
    elif not fits(item, scenario, key):
        yield failure(question.document, place, f"the solver's {shown(item, key.tree)} is outside this range")
