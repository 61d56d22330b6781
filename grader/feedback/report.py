"""One student's feedback, as a page that needs no script, font or network."""

from collections.abc import Container, Iterator, Sequence
from pathlib import Path

from grader.bank.memo import per_question
from grader.bank.model import Question
from grader.bank.paper import Paper
from grader.feedback.advice import advice_for
from grader.feedback.overview import marked_questions
from grader.feedback.templates import environment
from grader.marking.results import ScriptResult


def student_report(
    paper: Paper,
    result: ScriptResult,
    *,
    solutions: bool = True,
    templates: Path | None = None,
    simulated: bool = False,
) -> str:
    """The HTML of `report.html`. A faulty template in `templates` raises GraderError."""
    labelled = [result.student] if simulated else []
    return next(
        student_reports(paper, [result], solutions=solutions, templates=templates, simulated=labelled)
    )


def student_reports(
    paper: Paper,
    results: Sequence[ScriptResult],
    *,
    solutions: bool,
    templates: Path | None,
    simulated: Container[str],
) -> Iterator[str]:
    """The same for a few students, of whom some may be `simulated`."""
    template = environment(templates).get_template("report.html")
    for result, questions in zip(results, marked_questions(paper, results, solutions), strict=True):
        yield template.render(
            paper=paper.spec,
            result=result,
            questions=questions,
            advice=advice_for(questions, result),
            solutions=solutions,
            has_paraphrases=any(map(_has_paraphrases, paper.questions.values())),
            simulated=result.student in simulated,
        )


@per_question
def _has_paraphrases(question: Question) -> bool:
    remarks = [
        *question.rubric.examiner,
        *(remark for item in question.items.values() for remark in item.rubric.examiner),
        *(remark for mistake in question.mistakes.values() for remark in mistake.spec.examiner),
    ]
    return any(remark.paraphrased for remark in remarks)
