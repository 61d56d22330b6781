"""Reads a rubric's mistakes against the question's solver."""

import re
from collections.abc import Mapping

from grader.bank.document import Document, Key
from grader.bank.formulas import (
    AuthorError,
    Faults,
    author_vocabulary,
    check_known,
    read_formula,
    read_tolerance,
)
from grader.bank.model import Mistake, Parameter, Question, Replacement
from grader.bank.parameters import in_unit
from grader.bank.rubric_schema import MistakeSpec, Remark
from grader.bank.solver import Solver
from grader.bank.step_limits import check_powers
from grader.maths.tree import Node, symbols

_ID = re.compile(r"\w[\w.-]{0,79}")


def read_replacement(
    texts: Mapping[str, str],
    solver: Solver,
    parameters: Mapping[str, Parameter],
    faults: Faults,
    document: Document,
    key: Key,
) -> Replacement:
    vocabulary = author_vocabulary([*parameters, *(name for name in solver.steps if name[0] != "[")])
    replacement: dict[str, Node] = {}
    for name, text in texts.items():
        with faults.at(document, *key, name):
            if name in parameters and name not in solver.values:
                raise AuthorError(f"`{name}` has no value to replace; replace a step that uses it")
            check_known(name, solver.formulas, "step")
            tree = read_formula(text, vocabulary)
            formulas = {**solver.formulas, **replacement}
            if name in _rests_on([used for used in symbols(tree) if used != name], formulas):
                raise AuthorError(f"this is circular: it uses a step that comes from `{name}`")
            replacement[name] = in_unit(tree, parameters[name].unit) if name in parameters else tree
    with faults.at(document, *key):
        world = solver.key.replacing(replacement)
        for name in replacement:
            check_powers(world.step(name))
    return replacement


def _rests_on(names: list[str], formulas: Mapping[str, Node]) -> set[str]:
    found = set(names)
    while names:
        name = names.pop()
        fresh = symbols(formulas[name]).keys() - found if name in formulas else set()
        found |= fresh
        names += fresh
    return found


def build_mistakes(question: Question, faults: Faults) -> dict[str, Mistake]:
    rubric = question.rubric
    remarks: dict[Key, list[Remark]] = {("examiner",): rubric.examiner}
    remarks |= {("items", name, "examiner"): entry.examiner for name, entry in rubric.items.items()}
    remarks |= {("mistakes", name, "examiner"): entry.examiner for name, entry in rubric.mistakes.items()}
    for key, comments in remarks.items():
        if any(not comment.source for comment in comments):
            faults.add(question.rubric_document, key, "say where the comment comes from, with `source`")
    return {name: _build(question, name, spec, faults) for name, spec in rubric.mistakes.items()}


def _build(question: Question, name: str, spec: MistakeSpec, faults: Faults) -> Mistake:
    document, key = question.rubric_document, ("mistakes", name)
    if name == "key" or not _ID.fullmatch(name):
        faults.add(document, key, "a mistake's id is letters, digits and the marks . - _, and is not `key`")
    if not (spec.replace or spec.instead or spec.fault or spec.only_on):
        faults.add(document, key, "say what goes wrong, with `replace`, `instead` or `fault`")
    for field in ("instead", "keep_on", "only_on", "not_on", "excludes", "shares_value_with"):
        of_items = field not in ("excludes", "shares_value_with")
        known = [*question.spec.items] if of_items else [*question.rubric.mistakes, "key"]
        for other in getattr(spec, field) or ():
            with faults.at(document, *key, field):
                check_known(other, known, "item" if of_items else "mistake")
    ways = tuple(
        read_replacement(
            way,
            question.solver,
            question.parameters,
            faults,
            document,
            (*key, "replace", *[n] * (len(spec.replace) > 1)),
        )
        for n, way in enumerate(spec.replace)
    )
    instead, tolerance = {}, None
    for item, text in spec.instead.items():
        with faults.at(document, *key, "instead", item):
            instead[item] = read_formula(text, question.vocabulary)
            question.solver.key.resolve(instead[item])
    if spec.tolerance is not None:
        with faults.at(document, *key, "tolerance"):
            if not spec.tolerance.endswith("%"):
                raise AuthorError("a mistake's tolerance is a share, such as `3%`")
            tolerance = read_tolerance(spec.tolerance, None).relative
    return Mistake(name, spec, ways, instead, tolerance)
