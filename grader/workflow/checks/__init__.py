"""Proves a paper before any student sits it."""

from pathlib import Path, PurePosixPath

from grader.bank.load import paper_files
from grader.bank.model import Question
from grader.bank.paper import PAPER_FILE, Paper
from grader.errors import PaperError
from grader.maths.errors import MathsError
from grader.maths.evaluate import quietly
from grader.workflow.checks.answers import check_algebra, check_answers, check_other_answers
from grader.workflow.checks.dimensions import check_dimensions
from grader.workflow.checks.domains import check_choices, check_domains, check_draw_conditions, check_values
from grader.workflow.checks.draws import check_draws
from grader.workflow.checks.expected import check_expected
from grader.workflow.checks.figures import check_figure
from grader.workflow.checks.findings import Finding, failure
from grader.workflow.checks.idle_keys import check_idle_keys
from grader.workflow.checks.marks import check_marks
from grader.workflow.checks.mistakes import check_mistakes
from grader.workflow.checks.samples import check_samples
from grader.workflow.checks.texts import check_texts

_WITH_ANSWERS = (check_other_answers, check_mistakes, check_samples, check_algebra, check_draw_conditions)


def check_paper(name: str | Path, *, seeds: int) -> list[Finding]:
    """All that is wrong with a paper, by file and line. Raises GraderError if there is no such paper."""
    try:
        questions, findings = _load_what_loads(*paper_files(name))
    except PaperError as error:
        return [*map(Finding, error.problems)]
    for question in questions:
        findings += _check_question(question, seeds)
    return sorted(dict.fromkeys(findings), key=lambda found: (found.problem.file, found.problem.line))


def _load_what_loads(
    paper_id: str, sources: dict[str, str], files: dict[str, str]
) -> tuple[list[Question], list[Finding]]:
    """One question that does not load should not hide the faults of the others."""
    findings: list[Finding] = []
    while True:
        try:
            return list(Paper(paper_id, sources, files).questions.values()), findings
        except PaperError as error:
            findings += map(Finding, error.problems)
        faulty = {Path(found.problem.file).stem for found in findings} | {PurePosixPath(PAPER_FILE).stem}
        sound = {
            name: text
            for name, text in sources.items()
            if name.endswith(".svg") or PurePosixPath(name).stem not in faulty
        }
        if len(sound) == len(sources):
            return [], findings
        sources = sound


@quietly
def _check_question(question: Question, seeds: int) -> list[Finding]:
    findings: list[Finding] = []
    try:
        for check in (check_marks, check_idle_keys, check_texts, check_figure, check_dimensions):
            findings += check(question)
        # With no points to compare at, every later check would fail too.
        if empty := [*check_domains(question)]:
            return findings + empty
        unanswered = [*check_answers(question)]
        findings += [
            *unanswered,
            *check_values(question),
            *check_choices(question),
            *check_expected(question),
        ]
        if not unanswered:
            for check in _WITH_ANSWERS:
                findings += check(question)
            # A faulty range would only show again in the draws.
            if not any(found.problem.key.endswith(".vary") for found in findings):
                findings += check_draws(question, seeds, findings)
    except (MathsError, RecursionError) as error:
        cause = "it is nested too deeply" if isinstance(error, RecursionError) else error
        findings.append(
            failure(question.document, ("solver",), f"this could not be checked to the end: {cause}")
        )
    return findings
