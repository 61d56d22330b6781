"""The students' site. It keeps nothing: their answers stay in their browsers."""

from collections.abc import Mapping
from pathlib import Path
from typing import Annotated, Any

from flask import Flask, Response, redirect, request, url_for
from flask.typing import ResponseReturnValue
from pydantic import Field
from werkzeug.exceptions import BadRequest, NotFound

from grader.bank.model import Question
from grader.bank.paper import Paper
from grader.feedback.report import student_report
from grader.feedback.statement import prompt_of, question_name, statement_of
from grader.marking.results import Script
from grader.marking.script import mark_script
from grader.records.answer_sheet import script_yaml
from grader.web.guards import Limits
from grader.web.messages import Message, received
from grader.web.site import new_site, render
from grader.web.students.checking import Checker, Reached, new_seed
from grader.web.students.papers import without_explanations

_LONGEST_NAME = 100
_Name = Annotated[str, Field(max_length=_LONGEST_NAME)]


class _Numbers(Message):
    """An empty seed means the exam's own numbers."""

    seed: _Name = ""


class _Preview(_Numbers):
    item: str
    answer: str


class _Check(_Numbers):
    """`stages` has the items to report on, each with the furthest help that was asked for."""

    answers: dict[str, str]
    stages: dict[str, Reached]


class _Work(_Numbers):
    student: _Name = ""
    answers: dict[str, str]


def student_site(
    papers: Mapping[str, Paper], *, solutions: bool, limits: Limits, templates: Path | None = None
) -> Flask:
    app = new_site(limits, templates)
    shelf = _Shelf(papers if solutions else {name: without_explanations(papers[name]) for name in papers})
    _add_pages(app, shelf, solutions)
    _add_checking(app, shelf, Checker(app.config["PAGES"], solutions=solutions))
    _add_downloads(app, shelf, solutions, templates)
    return app


class _Shelf:
    def __init__(self, papers: Mapping[str, Paper]) -> None:
        self.papers = papers

    def paper(self, paper_id: str) -> Paper:
        if paper_id not in self.papers:
            raise NotFound("That paper is not served here.")
        return self.papers[paper_id]

    def question(self, paper_id: str, question_id: str, seed: str) -> Question:
        paper = self.paper(paper_id)
        if question_id not in paper.questions:
            raise NotFound("This paper has no such question.")
        return paper.question(question_id, seed.strip())


def _add_pages(app: Flask, shelf: _Shelf, solutions: bool) -> None:
    def about(paper: Paper) -> dict[str, Any]:
        seed = request.args.get("seed", "").strip() if paper.varies else ""
        if len(seed) > _LONGEST_NAME:
            raise BadRequest(f"A seed may not pass {_LONGEST_NAME} characters.")
        questions = {
            question.id: {"varies": question.varies, "items": list(question.items)}
            for question in paper.questions.values()
        }
        return {
            "paper": paper,
            "seed": seed,
            "numbers": {"seed": seed} if paper.varies and "seed" in request.args else {},
            "for_scripts": {"id": paper.id, "seed": seed, "questions": questions},
            "has_shelf": len(shelf.papers) > 1,
            "question_name": question_name,
            "solutions": solutions,
        }

    @app.get("/")
    def home() -> ResponseReturnValue:
        if len(shelf.papers) == 1:
            return redirect(url_for("paper", paper_id=next(iter(shelf.papers))))
        return render("papers.html", papers=shelf.papers.values())

    @app.get("/papers/<paper_id>")
    def paper(paper_id: str) -> str:
        return render("paper.html", **about(shelf.paper(paper_id)))

    @app.get("/papers/<paper_id>/<question_id>")
    def question(paper_id: str, question_id: str) -> str:
        facts = about(shelf.paper(paper_id))
        asked = shelf.question(paper_id, question_id, facts["seed"])
        prompts = [prompt_of(asked, item) for item in asked.items.values()]
        return render("question.html", statement=statement_of(asked), prompts=prompts, **facts)


def _add_checking(app: Flask, shelf: _Shelf, checker: Checker) -> None:
    @app.post("/papers/<paper_id>/<question_id>/preview")
    def preview(paper_id: str, question_id: str) -> ResponseReturnValue:
        sent = received(_Preview)
        question = shelf.question(paper_id, question_id, sent.seed)
        return {"html": checker.preview(question, sent.item, sent.answer)}

    @app.post("/papers/<paper_id>/<question_id>/check")
    def check(paper_id: str, question_id: str) -> ResponseReturnValue:
        sent = received(_Check)
        question = shelf.question(paper_id, question_id, sent.seed)
        return {"items": checker.check(question, sent.answers, sent.stages)}

    @app.post("/papers/<paper_id>/<question_id>/numbers")
    def numbers(paper_id: str, question_id: str) -> ResponseReturnValue:
        question = shelf.question(paper_id, question_id, received(_Numbers).seed)
        return {"seed": new_seed(shelf.paper(paper_id), question)}


def _add_downloads(app: Flask, shelf: _Shelf, solutions: bool, templates: Path | None) -> None:
    def sent_script(paper: Paper) -> Script:
        sent = received(_Work)
        for item_id in sent.answers:
            paper.find(item_id)
        return Script(sent.student.strip() or "student", sent.answers, sent.seed.strip() or None)

    def download(text: str, name: str, mimetype: str) -> Response:
        return Response(
            text, mimetype=mimetype, headers={"Content-Disposition": f"attachment; filename={name}"}
        )

    @app.post("/papers/<paper_id>/downloads/script.yaml")
    def script(paper_id: str) -> Response:
        paper = shelf.paper(paper_id)
        return download(script_yaml(paper.outline, sent_script(paper)), "script.yaml", "text/yaml")

    @app.post("/papers/<paper_id>/downloads/feedback.html")
    def feedback(paper_id: str) -> Response:
        paper = shelf.paper(paper_id)
        result = mark_script(paper, sent_script(paper))
        html = student_report(paper, result, solutions=solutions, templates=templates)
        return download(html, "feedback.html", "text/html")
