"""Previews, checks and new numbers for one question."""

import secrets
from collections.abc import Iterable, Mapping
from functools import lru_cache
from typing import Any, Literal, get_args

from jinja2 import Environment

from grader.bank.model import Item, Question
from grader.bank.paper import Paper
from grader.errors import GraderError
from grader.feedback.solution import solution_of
from grader.feedback.staging import help_for
from grader.feedback.typed import typed_of
from grader.marking.results import ItemResult
from grader.marking.script import mark_question
from grader.web.students.remembering import LONGEST_REMEMBERED, mark_item_once

Reached = Literal["marks", "hint", "mistake", "solution"]
_ORDER = get_args(Reached)

# No look-alikes, so that a seed can be read out; no vowels, so that it spells nothing.
_SEED_LETTERS = "bcdfghjkmnpqrstvwxz"
_DRAWS = 20


class Checker:
    """Each check asks again about the items checked before it, so recent reports are remembered."""

    def __init__(self, pages: Environment, *, solutions: bool) -> None:
        self._preview = pages.get_template("web/preview.html")
        self._outcome = pages.get_template("web/outcome.html")
        self._solutions = solutions
        self._remembered_report = lru_cache(maxsize=4096)(self._report)

    def preview(self, question: Question, item_id: str, answer: str) -> str:
        _check_items(question, [item_id])
        return self._preview.render(typed=typed_of(question.items[item_id], answer)).strip()

    def check(
        self, question: Question, answers: Mapping[str, str], stages: Mapping[str, Reached]
    ) -> dict[str, dict[str, Any]]:
        """All the answers are marked, for follow-through; those in `stages` are reported on."""
        _check_items(question, [*answers, *stages])
        results = mark_question(question, answers, mark=mark_item_once)
        is_short = all(len(answer) <= LONGEST_REMEMBERED for answer in answers.values())
        report = self._remembered_report if is_short else self._report
        return {
            name: report(question, question.items[name], results[name], reached)
            for name, reached in stages.items()
        }

    def _report(self, question: Question, item: Item, result: ItemResult, reached: Reached) -> dict[str, Any]:
        help = help_for(question, item, result, solutions=self._solutions)
        shown = [stage for stage in help.stages if _ORDER.index(stage) <= _ORDER.index(reached)]
        html = self._outcome.render(
            help=help,
            shown=shown,
            offered=next((stage for stage in help.stages if stage not in shown), None),
            solution=solution_of(question, item) if "solution" in shown else None,
            is_for_marker=item.step is None,
        )
        return {"verdict": result.verdict, "marks": result.marks, "out_of": result.out_of, "html": html}


def new_seed(paper: Paper, current: Question) -> str:
    """A seed for the whole paper that changes this question's numbers, if any seed does."""
    for _ in range(_DRAWS):
        seed = "".join(secrets.choice(_SEED_LETTERS) for _ in range(6))
        if paper.question(current.id, seed).solver.values != current.solver.values:
            break
    return seed


def _check_items(question: Question, names: Iterable[str]) -> None:
    for name in names:
        if name not in question.items:
            raise GraderError(f"This question has no item `{name[:60]}`. Reload the page.")
