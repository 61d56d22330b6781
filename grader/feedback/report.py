"""One student's feedback, as a page that needs no script, font or network."""

from pathlib import Path

from grader.bank.paper import Paper
from grader.feedback.overview import advice_for, marked_questions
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
    questions = marked_questions(paper, result, solutions)
    return (
        environment(templates)
        .get_template("report.html")
        .render(
            paper=paper.spec,
            result=result,
            questions=questions,
            advice=advice_for(questions, result),
            solutions=solutions,
            simulated=simulated,
        )
    )
