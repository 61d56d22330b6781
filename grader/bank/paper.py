"""A whole paper, built from the text of its files."""

import hashlib
import json
import re
from collections.abc import Mapping
from functools import cached_property, lru_cache
from pathlib import PurePosixPath
from typing import Any

from grader.bank.build_question import build_question
from grader.bank.document import Document, read_document
from grader.bank.model import Item, Question
from grader.bank.outline import ItemOutline, Outline, QuestionOutline
from grader.bank.overlays import layered
from grader.bank.placeholders import fill
from grader.bank.schema import PaperFile
from grader.bank.variants import variant
from grader.errors import GraderError, PaperError, Problem, did_you_mean

PAPER_FILE = "questions/paper.yaml"


class Paper:
    """A validated paper. `sources` maps `questions/…`, `rubrics/…` and `overlays/…` to their text.

    `files` gives the real path of each source, for messages.
    """

    def __init__(
        self, paper_id: str, sources: Mapping[str, str], files: Mapping[str, str] | None = None
    ) -> None:
        self.id = paper_id
        self.sources = dict(sources)
        self._files = files or {}
        self.document = (
            self._read(PAPER_FILE)
            if PAPER_FILE in sources
            else Document(PAPER_FILE, {"format": 1, "title": paper_id})
        )
        self.spec = self.document.validated(PaperFile)
        self.title = self.spec.title
        self.questions = self._build_questions()
        self._owners = self._index_items()
        self._variant = lru_cache(maxsize=512)(self._draw)
        if (self.spec.best_of or 0) > len(self.questions):
            raise PaperError(
                [self.document.problem(("best_of",), f"there are only {len(self.questions)} questions")]
            )

    def __reduce__(self) -> tuple[Any, ...]:
        """Another process rebuilds the paper once, however many batches it is sent."""
        return paper_from_sources, (self.id, self.sources)

    @cached_property
    def version(self) -> str:
        """Changes whenever any of the paper's files does."""
        return hashlib.sha256(json.dumps(self.sources, sort_keys=True).encode()).hexdigest()[:12]

    @property
    def varies(self) -> bool:
        return any(question.varies for question in self.questions.values())

    @cached_property
    def outline(self) -> Outline:
        questions = tuple(
            QuestionOutline(
                question.id,
                question.spec.title,
                tuple(
                    ItemOutline(i.id, i.out_of, fill(i.spec.ask, question), i.kind)
                    for i in question.items.values()
                ),
                question.rubric.published_mean,
            )
            for question in self.questions.values()
        )
        rounding = self.spec.round_total
        how = (rounding.to, rounding.direction) if rounding else (None, "nearest")
        return Outline(self.id, self.title, questions, self.spec.best_of, *how)

    def question(self, question_id: str, seed: str | None = None) -> Question:
        """A question with the exam's own numbers, or with those that a seed draws."""
        question = self.questions[question_id]
        return self._variant(question_id, seed) if seed and question.varies else question

    def find(self, item_id: str, seed: str | None = None) -> tuple[Question, Item]:
        if item_id not in self._owners:
            advice = did_you_mean(item_id, self._owners) or "; `grader list PAPER` shows them"
            raise GraderError(f"{self.id} has no item `{item_id}`{advice}")
        question = self.question(self._owners[item_id], seed)
        return question, question.items[item_id]

    def _draw(self, question_id: str, seed: str) -> Question:
        return variant(self.questions[question_id], seed)

    def _read(self, name: str) -> Document:
        return read_document(self._files.get(name, name), self.sources[name])

    def _named(self, folder: str) -> dict[str, str]:
        """The YAML sources in one folder, by their stems, with q2 before q10."""
        paths = [
            PurePosixPath(name) for name in self.sources if name.startswith(folder) and name != PAPER_FILE
        ]
        paths.sort(key=lambda path: [part.zfill(9) for part in re.split(r"(\d+)", path.stem)])
        return {path.stem: str(path) for path in paths if path.suffix != ".svg"}

    def _build_questions(self) -> dict[str, Question]:
        questions, rubrics = self._named("questions/"), self._named("rubrics/")
        problems = [
            Problem(
                self._files.get(name, name),
                1,
                "",
                f"there is no {missing} file `{stem}.yaml` to go with this",
            )
            for present, others, missing in ((questions, rubrics, "rubric"), (rubrics, questions, "question"))
            for stem, name in present.items()
            if stem not in others
        ]
        if problems:
            raise PaperError(problems)
        overlays = [self._read(name) for name in self._named("overlays/").values()]
        merged = layered({stem: self._read(name) for stem, name in rubrics.items()}, overlays)
        figures = {
            name.partition("/")[2]: text for name, text in self.sources.items() if name.endswith(".svg")
        }
        built = {}
        for stem, name in questions.items():
            try:
                built[stem] = build_question(stem, self._read(name), merged[stem], figures)
            except PaperError as error:
                problems += error.problems
        if problems:
            raise PaperError(problems)
        return built

    def _index_items(self) -> dict[str, str]:
        owners: dict[str, str] = {}
        for question in self.questions.values():
            for item_id in question.items:
                if owners.setdefault(item_id, question.id) != question.id:
                    message = f"question `{owners[item_id]}` already has an item with this id"
                    raise PaperError([question.document.problem(("items", item_id), message)])
        return owners


def paper_from_sources(paper_id: str, sources: Mapping[str, str]) -> Paper:
    return _remembered_paper(paper_id, tuple(sources.items()))


@lru_cache(maxsize=8)
def _remembered_paper(paper_id: str, sources: tuple[tuple[str, str], ...]) -> Paper:
    return Paper(paper_id, dict(sources))
