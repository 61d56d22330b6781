"""The papers that students are served."""

import json
from collections.abc import Sequence
from pathlib import Path

from grader.bank.load import bundled_papers, load_paper
from grader.bank.paper import Paper
from grader.errors import GraderError


def papers_to_serve(name: str | None, overlays: Sequence[Path]) -> dict[str, Paper]:
    if name is None and overlays:
        raise GraderError("--rubric is laid over one paper, so name the paper too.")
    papers = (load_paper(each, overlays=overlays) for each in ([name] if name else bundled_papers()))
    return {paper.id: paper for paper in papers}


def without_explanations(paper: Paper) -> Paper:
    """A mistake's explanation says how to put it right, and so often gives the answer away."""
    questions = {
        question.id: {"mistakes": {mistake: {"feedback": ""} for mistake in question.mistakes}}
        for question in paper.questions.values()
        if question.mistakes
    }
    overlay = json.dumps({"format": 1, "questions": questions}, ensure_ascii=False)
    return Paper(paper.id, paper.sources | {"overlays/withheld.yaml": overlay})
