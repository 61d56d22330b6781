"""Marks the author's own sample answers."""

from collections.abc import Iterator

from grader.bank.model import Question
from grader.bank.rubric_schema import Sample
from grader.errors import did_you_mean
from grader.marking.script import mark_question
from grader.workflow.checks.findings import Finding, failure


def check_samples(question: Question) -> Iterator[Finding]:
    for index, sample in enumerate(question.rubric.samples):
        if fault := _fault(question, sample):
            yield failure(question.rubric_document, ("samples", index, fault[0]), fault[1])


def _fault(question: Question, sample: Sample) -> tuple[str, str] | None:
    """The key of a sample that is not borne out, and why."""
    judged = sample.item or [*sample.answers][-1]
    for key, item in (*(("answers", name) for name in sample.answers), ("item", judged)):
        if item not in question.items:
            return key, f"no item `{item}`{did_you_mean(item, question.items)}"
    result = mark_question(question, sample.answers)[judged]
    why = " ".join(reason.text for reason in result.reasons if reason.tag != "otherwise-right")
    if result.verdict != sample.verdict:
        return "verdict", f"{judged} is marked `{result.verdict}`, not `{sample.verdict}`: {why}"
    if sample.mistakes is not None and set(sample.mistakes) != set(result.mistakes):
        found, stated = (", ".join(ids) or "no mistake" for ids in (result.mistakes, sample.mistakes))
        return "mistakes", f"{judged} is put down to {found}, not {stated}"
    if sample.marks is not None and (result.marks is None or abs(result.marks - sample.marks) > 0.006):
        earned = "awaits a marker" if result.marks is None else f"earns {result.marks:g}"
        return "marks", f"{judged} {earned}, not {sample.marks:g}: {why}"
    return None
