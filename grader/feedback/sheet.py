"""A question sheet to print: the paper with one student's own numbers, and no answers."""

from pathlib import Path

from grader.bank.paper import Paper
from grader.feedback.statement import prompt_of, statement_of
from grader.feedback.templates import environment


def question_sheet(paper: Paper, student: str | None = None, *, templates: Path | None = None) -> str:
    """A student's id is their seed. With no student, the sheet has the exam's own numbers."""
    questions = [paper.question(name, student) for name in paper.questions]
    return (
        environment(templates)
        .get_template("sheet.html")
        .render(
            paper=paper.spec,
            student=student,
            own_numbers=bool(student) and paper.varies,
            out_of=paper.outline.out_of,
            questions=[
                (statement_of(q), [prompt_of(q, item) for item in q.items.values()]) for q in questions
            ],
        )
    )
