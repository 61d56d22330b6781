"""Checks the variants that many seeds draw."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from grader.bank.formulas import Faults
from grader.bank.model import Question
from grader.bank.placeholders import check_placeholders, shown_value
from grader.bank.variants import variant
from grader.errors import PaperError
from grader.workflow.checks.answers import check_answers
from grader.workflow.checks.domains import check_values
from grader.workflow.checks.findings import Finding
from grader.workflow.checks.mistakes import check_mistakes


def check_draws(question: Question, seeds: int, known: Sequence[Finding]) -> Iterator[Finding]:
    """Each fault once, with how many seeds show it. `known` are those of the exam's own numbers."""
    shown_by: dict[tuple[str, bool], list[tuple[int, Question, Finding]]] = {}
    for seed in range(1, seeds + 1) if question.varies else ():
        try:
            drawn = variant(question, str(seed))
        except PaperError as error:
            yield from map(Finding, error.problems)
            break
        for finding in _check_variant(drawn):
            shown_by.setdefault(_identity(finding), []).append((seed, drawn, finding))
    reported = {_identity(finding) for finding in known}
    for (topic, fails), cases in shown_by.items():
        if (topic, fails) in reported or (not fails and (topic, True) in reported | shown_by.keys()):
            continue
        seed, drawn, finding = cases[0]
        count = len({case[0] for case in cases})
        message = (
            f"with {count} of {seeds} seeds, such as {seed} ({_numbers(drawn)}): {finding.problem.message}. "
            "A `draw_if` can rule such numbers out"
        )
        yield finding._replace(problem=replace(finding.problem, message=message))


def _identity(finding: Finding) -> tuple[str, bool]:
    between_mistakes = " " in finding.topic
    return finding.topic if between_mistakes else finding.problem.key, finding.fails


def _check_variant(drawn: Question) -> Iterator[Finding]:
    faults = Faults()
    check_placeholders(drawn, faults)
    yield from map(Finding, faults.problems)
    yield from check_values(drawn)
    yield from [*check_answers(drawn)] or check_mistakes(drawn)


def _numbers(drawn: Question) -> str:
    varied = (name for name, parameter in drawn.parameters.items() if parameter.choices)
    return ", ".join(f"{name} = {shown_value(drawn, name)}" for name in varied)
