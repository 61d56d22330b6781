"""Checks that a rubric's marks add up and can be earned."""

from collections.abc import Iterator

from grader.bank.model import Item, Question
from grader.workflow.checks.findings import Finding, failure, warning

_SLACK = 0.005


def check_marks(question: Question) -> Iterator[Finding]:
    rubric, document = question.rubric, question.rubric_document
    total = sum(item.out_of for item in question.items.values())
    if rubric.total is not None and abs(rubric.total - total) > _SLACK:
        yield failure(document, ("total",), f"the marks add up to {total:g}, not {rubric.total:g}")
    if rubric.published_mean is not None and not 0 <= rubric.published_mean <= total:
        yield failure(document, ("published_mean",), f"a mean lies from 0 to the question's {total:g} marks")
    for item in question.items.values():
        yield from _check_method(question, item) if item.step else _check_points(question, item)


def _check_points(question: Question, item: Item) -> Iterator[Finding]:
    document, key = question.rubric_document, ("items", item.id, "points")
    most = sum(point.marks for point in item.rubric.points)
    if not item.rubric.points:
        yield warning(document, ("marks", item.id), "this item has no key `points` to guide its marker")
    elif most < item.out_of - _SLACK:
        yield failure(document, key, f"the key points earn at most {most:g} of this item's {item.out_of:g}")


def _check_method(question: Question, item: Item) -> Iterator[Finding]:
    document, key, method = question.rubric_document, ("items", item.id, "method"), item.rubric.method
    if (earned := sum(method.values())) > item.out_of - _SLACK:
        message = f"these add up to {earned:g} of {item.out_of:g}, so a wrong answer could earn full marks"
        yield failure(document, key, message)
    for step in method:
        if step == item.step:
            yield failure(document, (*key, step), "this is the item's answer; name a step on the way to it")
        elif step not in question.solver.upstream(item.step or ""):
            yield warning(document, (*key, step), f"the answer to {item.id} does not rest on this step")
