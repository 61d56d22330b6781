"""`grader practise`: work through questions in the terminal."""

import sys
from collections.abc import Collection, Iterable
from contextlib import suppress
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

from typer import Argument, Option

from grader.cli.screen import show
from grader.errors import GraderError, did_you_mean

if TYPE_CHECKING:
    from grader.bank.paper import Paper


def command(
    paper: Annotated[
        str | None, Argument(metavar="[PAPER]", help="A bundled paper's id, or a paper's folder.")
    ] = None,
    question: Annotated[str | None, Argument(metavar="[QUESTION]", help="Such as q1, or just 1.")] = None,
    seed: Annotated[str | None, Option(metavar="ID", help="Use the numbers drawn for this id.")] = None,
    save: Annotated[
        Path | None, Option(metavar="FILE", help="Save your script here at the end: .yaml, .csv or .xlsx.")
    ] = None,
    student: Annotated[str, Option(metavar="ID", help="Your id in the saved script.")] = "practice",
) -> None:
    """Practise questions, with marks and help as you go."""
    from grader.feedback.practice import COMMANDS, Practice

    practice = None
    with suppress(EOFError, KeyboardInterrupt):
        loaded = _paper(paper)
        chosen = _named(question, loaded.questions, "question") if question else _question(loaded)
        practice = Practice(loaded, seed, _Console(), student, save)
        _Console().show(COMMANDS)
        while chosen:
            practice.run(chosen)
            chosen = None if question or len(loaded.questions) == 1 else _question(loaded)
    if practice:
        practice.finish()


class _Console:
    def show(self, text: str) -> None:
        show(f"\n{text}")

    def ask(self, prompt: str) -> str:
        if sys.stdin.isatty():
            with suppress(ImportError):  # arrow keys and history, where there is readline
                import readline  # noqa: F401
            return input(prompt)
        from grader.text import decode

        # Nothing echoes piped lines, and the transcript is hard to follow without them.
        line = sys.stdin.buffer.readline()
        if not line:
            raise EOFError
        typed = decode(line).rstrip("\n")
        show(prompt + typed)
        return typed


def _paper(name: str | None) -> "Paper":
    from grader.bank.load import bundled_papers, load_paper
    from grader.feedback.contents import papers_text

    if name is None:
        names = bundled_papers()
        name = _pick(papers_text([load_paper(each) for each in names]).split("\n"), names, "paper")
    if name is None:
        raise EOFError
    return load_paper(name)


def _question(paper: "Paper") -> str | None:
    from grader.feedback.contents import question_line

    names = list(paper.questions)
    return (
        names[0]
        if len(names) == 1
        else _pick(map(question_line, paper.questions.values()), names, "question")
    )


def _pick(lines: Iterable[str], names: Collection[str], what: str) -> str | None:
    console = _Console()
    console.show("\n".join(f"{number:>2}. {line}" for number, line in enumerate(lines, 1)))
    while (typed := console.ask(f"Which {what}? (Enter to stop) ").strip()) not in ("", ":q", ":quit"):
        try:
            by_number = {str(number): name for number, name in enumerate(names, 1)}
            return by_number.get(typed) or _named(typed, names, what)
        except GraderError as error:
            console.show(str(error))
    return None


def _named(typed: str, names: Collection[str], what: str) -> str:
    for name in (typed, typed.lower(), f"q{typed}"):
        if name in names:
            return name
    advice = did_you_mean(typed, names) or f"; choose from {', '.join(names)}"
    raise GraderError(f"no {what} `{typed}`{advice}")
