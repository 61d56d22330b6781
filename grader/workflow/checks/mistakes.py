"""Checks that each mistake shows in some answer, and can be told from the right one and from the others.

A coincidence on one item is common in real papers, and is only a warning while the mistake can still be
told apart on another item and no mark hangs on which of two mistakes is named.
"""

from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from itertools import permutations

from grader.bank.document import Key
from grader.bank.model import Item, Mistake, Question
from grader.marking.keys import key_of
from grader.marking.kinds import kind_of
from grader.marking.offers import Value
from grader.marking.scenarios import Scenario, mistaken_scenarios, right_scenarios
from grader.maths.tree import symbols
from grader.maths.values import IDENTICAL
from grader.workflow.checks.answers import unusable
from grader.workflow.checks.findings import Finding, failure, warning
from grader.workflow.checks.values import automatic, fits, shown


@dataclass
class _Effect:
    """What one way of making a mistake does to the items that it reaches."""

    mistake: Mistake
    key: Key
    visible: dict[Item, Scenario] = field(default_factory=dict)
    # Changed, but still marked as right.
    accepted: dict[Item, Value] = field(default_factory=dict)
    # Why it gives nothing that a student could type.
    unusable: dict[Item, str] = field(default_factory=dict)
    # Of those, the numerical items that it leaves in symbols. A later answer may well be undefined instead.
    in_symbols: list[Item] = field(default_factory=list)


def check_mistakes(question: Question) -> Iterator[Finding]:
    """Every answer must be defined."""
    right = {item: list(right_scenarios(question, item, {})) for item in automatic(question)}
    effects = [
        _effect(question, way, key, right)
        for mistake in question.mistakes.values()
        for key, way in _single_ways(mistake)
    ]
    for effect in effects:
        yield from _against_key(question, effect)
    clashes: dict[frozenset[str], Finding] = {}
    for one, other in permutations(reversed(effects), 2):
        pair = frozenset((one.mistake.id, other.mistake.id))
        if len(pair) == 2 and not (pair in clashes and clashes[pair].fails):
            found = _against_other(question, one, other)
            if found and (found.fails or pair not in clashes):
                clashes[pair] = found
    yield from clashes.values()


def _single_ways(mistake: Mistake) -> Iterator[tuple[Key, Mistake]]:
    key = ("mistakes", mistake.id)
    for index, way in enumerate(mistake.ways):
        place: Key = (*key, "replace", index) if len(mistake.ways) > 1 else (*key, "replace")
        yield place, replace(mistake, ways=(way,), instead={})
    if mistake.instead:
        yield (*key, "instead"), replace(mistake, ways=())


def _effect(question: Question, way: Mistake, key: Key, right: dict[Item, list[Scenario]]) -> _Effect:
    effect, alone = _Effect(way, key), replace(question, mistakes={way.id: way}, alternatives={}, memo={})
    for item, accepted in right.items():
        scenario = next(iter(mistaken_scenarios(alone, item, {})), None)
        if scenario is None:
            continue
        if not scenario.values:
            effect.unusable[item] = "cannot be worked out"
        elif fault := unusable(question, item, value := scenario.values[0]):
            effect.unusable[item] = fault
            effect.in_symbols += [item] * (item.numeric and bool(symbols(value.tree)))
        elif not any(fits(item, each, value) for each in accepted):
            effect.visible[item] = scenario
        elif not kind_of(item).fits(item, key_of(question, item), value, IDENTICAL):
            effect.accepted[item] = value
    return effect


def _against_key(question: Question, effect: _Effect) -> Iterator[Finding]:
    document, spec = question.rubric_document, effect.mistake.spec
    for item in effect.in_symbols if effect.visible else ():
        yield warning(
            document, effect.key, f"with this mistake, the answer to {item.id} {effect.unusable[item]}"
        )
    if "key" in spec.shares_value_with:
        return
    if effect.accepted:
        item, value = next(iter(effect.accepted.items()))
        message = (
            f"on {item.id} this gives {shown(item, value.tree)}, which is accepted as the right answer, "
            f"{shown(item, key_of(question, item).tree)}"
        )
        advice = "narrow the item's tolerance, change the numbers, or add `shares_value_with: key`"
        if effect.visible:
            yield warning(document, effect.key, f"{message}; {advice}", "key")
        else:
            yield failure(document, effect.key, f"{message}, and it shows on no other item; {advice}", "key")
    elif not effect.visible and not spec.fault:
        causes = (f"with it, the answer to {item.id} {fault}" for item, fault in effect.unusable.items())
        cause = next(causes, "every answer that it may show on comes out the same")
        yield failure(document, effect.key, f"this mistake changes no item: {cause}", "key")


def _against_other(question: Question, one: _Effect, other: _Effect) -> Finding | None:
    ours, theirs = one.mistake, other.mistake
    if theirs.id in ours.spec.shares_value_with or ours.id in theirs.spec.shares_value_with:
        return None
    shared = [
        item
        for item, scenario in one.visible.items()
        if item in other.visible and fits(item, other.visible[item], scenario.values[0])
    ]
    if not shared:
        return None
    # A student's earlier answer shows which of the two they made, so only the first item can leave it open.
    showing = [item for item in question.items.values() if item in one.visible or item in other.visible]
    item, cause = shared[0], ""
    if showing[0] is item and ours.keep(item.id) != theirs.keep(item.id):
        cause = ", and the two keep different shares"
    elif showing == shared:
        cause = ", and no other item tells them apart"
    message = (
        f"on {item.id} this gives {shown(item, one.visible[item].values[0].tree)}, "
        f"which is within tolerance of mistake `{theirs.id}`{cause}"
    )
    advice = f"narrow a `tolerance`, use `not_on`, or add `shares_value_with: {theirs.id}`"
    report = failure if cause else warning
    topic = " ".join(sorted((ours.id, theirs.id)))
    return report(question.rubric_document, one.key, f"{message}; {advice}", topic)
