"""What papers hold, as plain text."""

from collections.abc import Sequence

from grader.bank.model import Question
from grader.bank.paper import Paper
from grader.feedback.plain_text import plain_markdown
from grader.feedback.statement import prompt_of
from grader.feedback.terminal import paragraphs
from grader.feedback.wording import mark, marks
from grader.phrases import counted


def papers_text(papers: Sequence[Paper]) -> str:
    width = max(len(paper.id) for paper in papers)
    return "\n".join(f"{paper.id:{width}}  {paper.title}: {_size(paper)}" for paper in papers)


def _size(paper: Paper) -> str:
    best = f" (best {paper.spec.best_of} count)" if paper.spec.best_of else ""
    return f"{counted(len(paper.questions), 'question')}{best}, {marks(paper.outline.out_of)}"


def question_line(question: Question) -> str:
    out_of = marks(sum(item.out_of for item in question.items.values()))
    return f"{question.id}  {question.spec.title} ({out_of}{'; its numbers can vary' * question.varies})"


def items_text(paper: Paper) -> str:
    width = max(map(len, paper.outline.items))
    sections = []
    for question in paper.questions.values():
        prompts = (prompt_of(question, item) for item in question.items.values())
        rows = (
            f"  {p.id:{width}}  {mark(p.out_of):>4}  {p.kind:10}  {' '.join(plain_markdown(p.ask).split())}"
            for p in prompts
        )
        sections.append("\n".join((question_line(question), *rows)))
    note = " The questions are reconstructions." * paper.spec.reconstructed
    return paragraphs(f"{paper.title}: {_size(paper)}.{note}", *sections)
