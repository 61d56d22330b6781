"""Proves a paper before any student sits it."""

from pathlib import Path

from grader.bank.load import load_paper
from grader.bank.model import Question
from grader.errors import PaperError
from grader.maths.evaluate import quietly
from grader.workflow.checks.answers import check_answers, check_domains
from grader.workflow.checks.dimensions import check_dimensions
from grader.workflow.checks.draws import check_draws
from grader.workflow.checks.expected import check_expected
from grader.workflow.checks.findings import Finding
from grader.workflow.checks.marks import check_marks
from grader.workflow.checks.mistakes import check_mistakes
from grader.workflow.checks.samples import check_samples


def check_paper(name: str | Path, *, seeds: int) -> list[Finding]:
    """All that is wrong with a paper, by file and line. Raises GraderError if there is no such paper."""
    try:
        paper = load_paper(name)
    except PaperError as error:
        return [*map(Finding, error.problems)]
    findings = [found for question in paper.questions.values() for found in _check_question(question, seeds)]
    return sorted(dict.fromkeys(findings), key=lambda found: (found.problem.file, found.problem.line))


@quietly
def _check_question(question: Question, seeds: int) -> list[Finding]:
    findings = [*check_marks(question), *check_dimensions(question)]
    if empty := [*check_domains(question)]:
        return findings + empty
    for check in (check_answers, check_expected, check_mistakes, check_samples):
        findings += check(question)
    return [*findings, *check_draws(question, seeds, findings)]
