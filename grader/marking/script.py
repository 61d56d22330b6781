"""Marks a whole script."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace

from grader.bank.model import Item, Question
from grader.bank.paper import Paper
from grader.errors import PaperError
from grader.marking.item import mark_item, pending
from grader.marking.results import ItemResult, Reason, Script, ScriptResult, totalled
from grader.marking.trail import Trail
from grader.maths.evaluate import quietly

_Mark = Callable[[Question, Item, str, Trail], ItemResult]


def mark_script(paper: Paper, script: Script) -> ScriptResult:
    """Mark every item. No answer makes this raise; an item id that the paper lacks raises GraderError."""
    return mark_scripts(paper, [script])[0]


@quietly
def mark_scripts(paper: Paper, scripts: Sequence[Script]) -> list[ScriptResult]:
    """The same for a few scripts, item by item, which keeps each item's code and data in the CPU's cache."""
    for script in scripts:
        for item_id in script.answers.keys() - paper.outline.items.keys():
            paper.find(item_id)
    results: list[dict[str, ItemResult]] = [{} for _ in scripts]
    for question in paper.questions.values():
        attempts = [_attempt_at(paper, question, script) for script in scripts]
        for item in question.items.values():
            for attempt in attempts:
                attempt.mark(item.id, mark_item)
        for items, attempt in zip(results, attempts, strict=True):
            items |= attempt.results()
    return [totalled(paper.outline, *pair) for pair in zip(scripts, results, strict=True)]


@quietly
def mark_question(
    question: Question,
    answers: Mapping[str, str],
    doubts: Mapping[str, str] | None = None,
    *,
    mark: _Mark = mark_item,
) -> dict[str, ItemResult]:
    """`mark` lets a caller that sees the same answers again and again remember their results."""
    attempt = _Attempt(question, answers, doubts or {})
    for item_id in question.items:
        attempt.mark(item_id, mark)
    return attempt.results()


class _Attempt:
    """One student's answers to one question. Its items must be marked in their order."""

    def __init__(self, question: Question, answers: Mapping[str, str], doubts: Mapping[str, str]) -> None:
        self._question, self._answers, self._doubts = question, answers, doubts
        self._trail = Trail()
        self._results: dict[str, ItemResult] = {}

    def mark(self, item_id: str, mark: _Mark) -> None:
        item, answer = self._question.items[item_id], self._answers.get(item_id) or ""
        if item_id in self._doubts:
            self._results[item_id] = pending(item, answer, "review", "doubt", self._doubts[item_id])
            return
        try:
            self._results[item_id] = mark(self._question, item, answer, self._trail)
        except Exception as error:  # a fault of ours must never cost a student marks, or stop the batch
            text = f"The grader failed on this answer ({type(error).__name__}), so a marker will judge it."
            self._results[item_id] = pending(item, answer, "review", "internal-error", text)

    def results(self) -> dict[str, ItemResult]:
        """With the marks for any blank item that a later answer implies."""
        results = self._results
        for item in self._question.items.values():
            later = item.rubric.implied_by
            if later and results[item.id].verdict == "blank" and results[later].verdict == "correct":
                reason = Reason(
                    "implied", f"Your right answer to {later} earns these marks too.", item.out_of
                )
                results[item.id] = replace(
                    results[item.id], verdict="correct", marks=item.out_of, reasons=(reason,)
                )
        return results


def _attempt_at(paper: Paper, usual: Question, script: Script) -> _Attempt:
    try:
        return _Attempt(paper.question(usual.id, script.seed), script.answers, script.doubts or {})
    except PaperError as error:
        # Without the file's path, which only the process that loaded the paper knows.
        doubt = f"This student's numbers for {usual.id} could not be drawn: {error.problems[0].message}."
        return _Attempt(usual, script.answers, dict.fromkeys(usual.items, doubt))
