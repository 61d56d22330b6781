"""A question sheet to print: the paper with one student's own numbers, and no answers."""

from collections.abc import Sequence
from pathlib import Path

from grader.bank.paper import Paper
from grader.feedback.statement import prompt_of, statement_of
from grader.feedback.templates import environment
from grader.records.files import replacing
from grader.records.page_names import claim_page_name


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


def write_sheets(
    paper: Paper, students: Sequence[str], folder: Path, *, templates: Path | None = None
) -> list[Path]:
    """One file for each student, or the exam's own sheet if there are none."""
    taken: set[str] = set()
    files = []
    for student in students or [""]:
        html = question_sheet(paper, student, templates=templates)
        folder.mkdir(parents=True, exist_ok=True)
        files.append(folder / claim_page_name(student or paper.id, taken))
        with replacing(files[-1], durable=False) as draft:
            draft.write_bytes(html.encode(errors="replace"))
    return files
