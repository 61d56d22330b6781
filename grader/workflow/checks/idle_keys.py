"""Finds keys that load but would have no effect, or not the one that their author meant."""

from collections.abc import Iterator

from grader.bank.model import Item, Mistake, Question
from grader.marking.keys import key_of
from grader.workflow.checks.findings import Finding, failure, warning

_RELATIONS = {"equation", "inequality"}
_VALUES = {"expression", "quantity", "number", "angle", "vector", "set"}
_AUTOMATIC = _VALUES | _RELATIONS | {"choice"}
_BY_MARKER = {"prose", "sketch"}
_KINDS_FOR = {
    **dict.fromkeys(("expect", "accept", "follow"), _AUTOMATIC),
    **dict.fromkeys(("tolerance", "given", "only_symbols", "without_symbols"), _VALUES | _RELATIONS),
    **dict.fromkeys(("unit", "between", "own_choice", "either_sign", "modulo"), _VALUES),
    "up_to_constant": {"expression", "vector"},
    "strictness": {"inequality"},
    "options": {"choice"},
}
_RUBRIC_KINDS_FOR = {"points": _BY_MARKER, "method": _AUTOMATIC, "require": _VALUES}
_WIDEST_TOLERANCE = 0.5


def check_idle_keys(question: Question) -> Iterator[Finding]:
    for item in question.items.values():
        yield from _of_kind(question, item)
        yield from _of_item(question, item)
    for mistake in question.mistakes.values():
        yield from _of_mistake(question, mistake)
    yield from _of_parameters(question)


def _of_kind(question: Question, item: Item) -> Iterator[Finding]:
    for document, spec, kinds in (
        (question.document, item.spec, _KINDS_FOR),
        (question.rubric_document, item.rubric, _RUBRIC_KINDS_FOR),
    ):
        for key in sorted(spec.model_fields_set & kinds.keys()):
            if item.kind not in kinds[key]:
                message = f"this has no effect on an item whose kind is `{item.kind}`"
                yield failure(document, ("items", item.id, key), message)


def _of_item(question: Question, item: Item) -> Iterator[Finding]:
    document, key, spec = question.document, ("items", item.id), item.spec
    if item.tolerance.relative > _WIDEST_TOLERANCE:
        yield failure(document, (*key, "tolerance"), "a tolerance above 50% would accept almost any figure")
    if spec.kind == "angle" and item.unit and any(item.unit.dimensions):
        yield failure(document, (*key, "unit"), "an angle's unit is deg, rad or rev")
    if "kind" not in spec.model_fields_set and any(item.dimensions or ()):
        answer = key_of(question, item).tree
        if answer.op == "num" and answer.value:
            yield failure(document, key, "this answer is a figure with a unit; give it `kind: quantity`")
    if spec.kind == "choice" and len(spec.options) < 2:
        yield failure(document, (*key, "options"), "a choice needs at least two options")
    if item.rubric.implied_by == item.id:
        yield failure(question.rubric_document, (*key, "implied_by"), "an item cannot imply itself")


def _of_mistake(question: Question, mistake: Mistake) -> Iterator[Finding]:
    document, key, spec = question.rubric_document, ("mistakes", mistake.id), mistake.spec
    for item in spec.instead:
        if question.items[item].step is None:
            message = "a marker reads this item; offer them the mistake with `only_on`"
            yield failure(document, (*key, "instead", item), message)
    for item in spec.keep_on:
        if not mistake.shows_on(item) and item not in spec.instead:
            yield warning(document, (*key, "keep_on", item), "`only_on` or `not_on` keeps it off this item")
    if not (spec.replace or spec.instead or spec.fault):
        for item in spec.only_on or ():
            if question.items[item].step is not None:
                message = (
                    f"this mistake changes no item: say what it does to {item}, with `replace` or `instead`"
                )
                yield failure(document, (*key, "only_on"), message)


def _of_parameters(question: Question) -> Iterator[Finding]:
    document, owners = question.document, {name: name for name in question.parameters}
    for section in ("parameters", "shorthands"):
        for name, spec in getattr(question.spec, section).items():
            for alias in spec.aliases:
                if owners.setdefault(alias, name) != name:
                    yield failure(
                        document, (section, name, "aliases"), f"`{alias}` already means `{owners[alias]}`"
                    )
    if question.draw_if and not question.varies:
        yield warning(document, ("draw_if",), "no parameter has `vary`, so nothing is drawn")
