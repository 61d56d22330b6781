"""Drafts the rubric entry that would explain a group, and tries it on the group's answers."""

import re
from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass, replace
from itertools import count
from typing import Any

import yaml

from grader.bank.build_mistakes import build_mistakes
from grader.bank.formulas import Faults
from grader.bank.model import Mistake, Question
from grader.bank.paper import Paper
from grader.bank.rubric_schema import MistakeSpec
from grader.cohort.clusters import WIDEST_SHARE, Answer, headcount
from grader.cohort.fingerprints import value_of
from grader.cohort.groups import Gathering
from grader.marking.accounts import Accounts
from grader.marking.offers import DoubtError
from grader.marking.slip_table import Slip
from grader.marking.trail import Trail
from grader.maths.errors import MathsError
from grader.maths.printing import figure, plain
from grader.maths.units import readable

_Body = dict[str, Any]


@dataclass(frozen=True, slots=True)
class Entry:
    """`text` goes under a rubric's `mistakes:`; `overlay` is a whole file. It explains `credits` students."""

    id: str
    text: str
    overlay: str
    credits: int


class Drafter:
    """Gives each different entry an id that the paper lacks. Use it inside `quietly`."""

    def __init__(self, paper: Paper) -> None:
        self._paper = paper
        self._bodies: dict[str, _Body] = {}

    def entry(self, group: Gathering, slip: Slip | None) -> Entry | None:
        """None if no entry that we can write would explain the group."""
        best: tuple[int, str, _Body] = (0, "", {})
        for stem, body in _candidates(self._paper, group, slip):
            if best[0] < headcount(group.answers) and (credits := self._credits(group, body)) > best[0]:
                best = (credits, stem, body)
        credits, stem, body = best
        if not credits:
            return None
        name = self._name(group.question, stem, body)
        text = "".join(f"  {line}" for line in _yaml({name: body}).splitlines(keepends=True))
        overlay = _yaml({"format": 1, "questions": {group.question.id: {"mistakes": {name: body}}}})
        return Entry(name, text, overlay, credits)

    def _name(self, question: Question, stem: str, body: _Body) -> str:
        stem = re.sub(r"[\W_]+", "-", stem).strip("-")
        names = (stem if number == 1 else f"{stem}-{number}" for number in count(1))
        free = (name for name in names if name not in question.mistakes)
        return next(name for name in free if self._bodies.setdefault(name, body) == body)

    def _credits(self, group: Gathering, body: _Body) -> int:
        rubric = group.question.rubric.model_copy(update={"mistakes": {"new": MistakeSpec(**body)}})
        faults = Faults()
        mistakes = build_mistakes(replace(group.question, rubric=rubric), faults)
        if faults.problems:
            return 0
        trials: dict[str | None, Question] = {}
        return headcount([each for each in group.answers if self._explains(group, each, mistakes, trials)])

    def _explains(
        self,
        group: Gathering,
        answer: Answer,
        mistakes: Mapping[str, Mistake],
        trials: dict[str | None, Question],
    ) -> bool:
        if answer.seed not in trials:
            drawn = self._paper.question(group.question.id, answer.seed)
            trials[answer.seed] = replace(drawn, mistakes=mistakes, memo={})
        question, item = trials[answer.seed], group.item
        with suppress(MathsError, DoubtError):
            account = Accounts(question, item, Trail()).of(value_of(question, item, answer.text))
            return bool(account and account.mistakes)
        return False


def _candidates(paper: Paper, group: Gathering, slip: Slip | None) -> Iterator[tuple[str, _Body]]:
    """The best kind of entry first: one that replaces a step holds for later items and all variants."""
    item = group.item
    rest: _Body = {"keep": "1/2"}
    if item.numeric and (item.between or item.tolerance.relative > WIDEST_SHARE):
        rest["tolerance"] = f"{WIDEST_SHARE:.0%}"
    title = f"A common wrong answer to {item.id}"
    if slip:
        what = slip.text.removeprefix("This looks like ").rstrip(".").replace("`", "")
        title = what[0].upper() + what[1:]
        if not slip.step.startswith("["):
            change = {"replace": {slip.step: plain(slip.formula, 10)}}
            yield f"{slip.step}-{slip.tag}", {"title": title, **change, **rest}
    for answer in _as_formulas(paper, group):
        yield f"common-{item.id}", {"title": title, "instead": {item.id: answer}, **rest}


def _as_formulas(paper: Paper, group: Gathering) -> Iterator[str]:
    item, first = group.item, group.answers[0]
    if group.multiple_of_key is not None:
        key = item.spec.answer or ""
        yield f"{figure(group.multiple_of_key)}*{key if key == item.step else f'({key})'}"
    elif first.fingerprint and not group.own_numbers:
        tree = value_of(paper.question(group.question.id), item, first.text).tree
        if item.numeric and item.unit and item.unit.text and tree.op == "num":
            yield f"{figure(item.unit.from_si(tree.value), 6)} {readable(item.unit.text)}"
        # In SI, where a unit's letters would be taken for the question's symbols.
        yield plain(tree, 10)


def _yaml(data: _Body) -> str:
    return yaml.safe_dump(data, allow_unicode=True, sort_keys=False, width=float("inf"))
