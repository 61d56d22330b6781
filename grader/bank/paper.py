"""A whole paper, built from the text of its files."""

import hashlib
import json
import re
from collections.abc import Iterator, Mapping
from functools import cached_property, lru_cache
from pathlib import PurePosixPath
from typing import Any

from grader.bank.build_question import build_question
from grader.bank.document import Document, read_document
from grader.bank.formulas import Faults
from grader.bank.model import Item, Question
from grader.bank.outline import ItemOutline, Outline, QuestionOutline
from grader.bank.overlays import layered
from grader.bank.placeholders import fill
from grader.bank.schema import PaperFile, QuestionFile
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
        faults = Faults()
        with faults.gathering():
            name = next((name for name in sources if _is_paper_file(name)), None)
            self.document = (
                self._read(name) if name else Document(PAPER_FILE, {"format": 1, "title": paper_id})
            )
            self.spec = self.document.validated(PaperFile)
        self.questions = self._build_questions(faults)
        self.title = self.spec.title
        self._owners = self._index_items()
        self._variant = lru_cache(maxsize=512)(self._draw)
        if (self.spec.best_of or 0) > len(self.questions):
            message = f"this is more than the number of questions, which is {len(self.questions)}"
            raise PaperError([self.document.problem(("best_of",), message)])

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

    def drawn_or_usual(self, question_id: str, seed: str | None) -> Question:
        """The same, but with the exam's own numbers where none can be drawn."""
        try:
            return self.question(question_id, seed)
        except PaperError:
            return self.questions[question_id]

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
            PurePosixPath(name)
            for name in self.sources
            if name.startswith(folder) and not _is_paper_file(name)
        ]
        paths.sort(key=lambda path: [part.zfill(9) for part in re.split(r"(\d+)", path.stem)])
        return {path.stem: str(path) for path in paths if path.suffix != ".svg"}

    def _build_questions(self, faults: Faults) -> dict[str, Question]:
        questions, rubrics = self._named("questions/"), self._named("rubrics/")
        faults.problems += self._unpaired(questions, rubrics)
        documents: dict[str, Document] = {}
        for name in (*questions.values(), *rubrics.values()):
            with faults.gathering():
                documents[name] = self._read(name)
        overlays = [self._read(name) for name in self._named("overlays/").values()]
        if overlays:
            faults.stop_if_any()
        merged = layered(
            {stem: documents[name] for stem, name in rubrics.items() if name in documents}, overlays
        )
        figures = {
            name.partition("/")[2]: text for name, text in self.sources.items() if name.endswith(".svg")
        }
        built = {}
        for stem, name in questions.items():
            with faults.gathering():
                if name in documents and stem in merged:
                    built[stem] = build_question(stem, documents[name], merged[stem], figures)
                elif name in documents:
                    documents[name].validated(QuestionFile)
        faults.stop_if_any()
        return built

    def _unpaired(self, questions: dict[str, str], rubrics: dict[str, str]) -> Iterator[Problem]:
        for present, others, folder in ((questions, rubrics, "rubrics"), (rubrics, questions, "questions")):
            for stem, name in present.items():
                file, twin = self._files.get(name, name), PurePosixPath(name).with_suffix(".yaml")
                if stem not in others:
                    yield Problem(file, 1, "", f"there is no `{stem}.yaml` in `{folder}` to go with this")
                if name.endswith(".yml") and str(twin) in self.sources:
                    yield Problem(file, 1, "", f"`{twin.name}` is here too; keep one of them")

    def _index_items(self) -> dict[str, str]:
        owners: dict[str, str] = {}
        for question in self.questions.values():
            for item_id in question.items:
                if owners.setdefault(item_id, question.id) != question.id:
                    message = f"question `{owners[item_id]}` already has an item with this id"
                    raise PaperError([question.document.problem(("items", item_id), message)])
        return owners


def _is_paper_file(name: str) -> bool:
    return name in (PAPER_FILE, "questions/paper.yml")


def paper_from_sources(paper_id: str, sources: Mapping[str, str]) -> Paper:
    return _remembered_paper(paper_id, tuple(sources.items()))


@lru_cache(maxsize=8)
def _remembered_paper(paper_id: str, sources: tuple[tuple[str, str], ...]) -> Paper:
    return Paper(paper_id, dict(sources))
