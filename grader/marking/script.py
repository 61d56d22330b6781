"""Marks a whole script."""

from collections.abc import Callable, Mapping
from dataclasses import replace

from grader.bank.model import Item, Question
from grader.bank.paper import Paper
from grader.errors import PaperError
from grader.marking.item import mark_item, pending
from grader.marking.results import ItemResult, Reason, Script, ScriptResult
from grader.marking.trail import Trail
from grader.maths.evaluate import quietly


def mark_script(paper: Paper, script: Script) -> ScriptResult:
    """Mark every item. No answer makes this raise; an item id that the paper lacks raises GraderError."""
    for item_id in script.answers.keys() - paper.outline.items.keys():
        paper.find(item_id)
    items: dict[str, ItemResult] = {}
    for question_id, usual in paper.questions.items():
        doubts = script.doubts or {}
        try:
            question = paper.question(question_id, script.seed)
        except PaperError as error:
            question, doubts = (
                usual,
                dict.fromkeys(usual.items, f"This student's numbers could not be drawn: {error}"),
            )
        items |= mark_question(question, script.answers, doubts)
    return ScriptResult.of(paper.outline, script, items)


@quietly
def mark_question(
    question: Question,
    answers: Mapping[str, str],
    doubts: Mapping[str, str] | None = None,
    *,
    mark: Callable[[Question, Item, str, Trail], ItemResult] = mark_item,
) -> dict[str, ItemResult]:
    """`mark` lets a caller that sees the same answers again and again remember their results."""
    trail, results = Trail(), {}
    for item in question.items.values():
        answer = answers.get(item.id) or ""
        if doubts and item.id in doubts:
            results[item.id] = pending(item, answer, "review", "doubt", doubts[item.id])
            continue
        try:
            results[item.id] = mark(question, item, answer, trail)
        except Exception as error:  # a fault of ours must never cost a student marks, or stop the batch
            text = f"The grader failed on this answer ({type(error).__name__}), so a marker will judge it."
            results[item.id] = pending(item, answer, "review", "internal-error", text)
    for item in question.items.values():
        later = item.rubric.implied_by
        if later and results[item.id].verdict == "blank" and results[later].verdict == "correct":
            reason = Reason("implied", f"Your right answer to {later} earns these marks too.", item.out_of)
            results[item.id] = replace(
                results[item.id], verdict="correct", marks=item.out_of, reasons=(reason,)
            )
    return results
