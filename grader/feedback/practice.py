"""A student's practice in the terminal: answer, see the marks, ask for help, and try again."""

import secrets
from collections.abc import Callable, Mapping
from pathlib import Path
from typing import Protocol

from grader.bank.model import Item, Question
from grader.bank.paper import Paper
from grader.errors import GraderError
from grader.feedback import terminal
from grader.feedback.solution import solution_of
from grader.feedback.staging import Help, Stage, help_for
from grader.feedback.statement import prompt_of, question_name, statement_of
from grader.feedback.typed import typed_of
from grader.feedback.wording import mark, marks
from grader.marking.results import ItemResult, Script
from grader.marking.script import mark_question
from grader.records.answer_sheet import write_scripts

COMMANDS = """\
Type an answer and press Enter. To show working, end a line with \\.
  Enter      next part          ?          help, a stage at a time
  :back      previous part      :solution  the worked solution
  :text      the question       :new       new numbers
  :save FILE save your script   :quit      stop"""

_OFFERS: dict[Stage, str] = {"hint": "a hint", "mistake": "what went wrong", "solution": "the solution"}


class Console(Protocol):
    def show(self, text: str) -> None: ...

    def ask(self, prompt: str) -> str:
        """One line. Raises EOFError when there are no more."""


class Practice:
    """Answers are kept from one question to the next. `file` is where they are saved at the end."""

    def __init__(
        self, paper: Paper, seed: str | None, console: Console, student: str, file: Path | None
    ) -> None:
        self.paper, self.seed, self.console, self.student, self.file = paper, seed, console, student, file
        self.answers: dict[str, str] = {}
        self._written: set[Path] = set()
        if file:
            self._check(file)

    def run(self, question_id: str) -> None:
        """Work through one question. Raises EOFError if the student stops."""
        _Attempt(self, question_id).run()

    def finish(self) -> None:
        if self.file and self.answers:
            self.save(self.file)

    def save(self, file: Path) -> None:
        self._check(file)
        write_scripts(self.paper.outline, [Script(self.student, self.answers, self.seed)], file)
        self._written.add(file)
        self.file = file
        self.console.show(f"Saved {file}, which `grader grade` reads.")

    def _check(self, file: Path) -> None:
        if file.suffix.lower() not in (".yaml", ".yml", ".csv", ".xlsx"):
            raise GraderError(f"{file}: the name must end in .yaml, .csv or .xlsx")
        if file.exists() and file not in self._written:
            raise GraderError(f"{file}: exists already; choose another name")


class _Attempt:
    def __init__(self, practice: Practice, question_id: str) -> None:
        self.practice, self.show, self.question_id = practice, practice.console.show, question_id
        self.place = 0
        self.given: list[Stage] = []

    @property
    def question(self) -> Question:
        return self.practice.paper.question(self.question_id, self.practice.seed)

    @property
    def item(self) -> Item:
        return list(self.question.items.values())[self.place]

    def results(self) -> Mapping[str, ItemResult]:
        return mark_question(self.question, self.practice.answers)

    def help(self) -> Help:
        return help_for(self.question, self.item, self.results()[self.item.id])

    def run(self) -> None:
        self.state_question()
        try:
            while self.place < len(self.question.items):
                self.obey(self.read())
        finally:
            self.sum_up()

    def read(self) -> str:
        ask = self.practice.console.ask
        lines = [ask(f"{self.item.id}> ").strip()]
        # Two backslashes end a row of a LaTeX matrix, which also goes on.
        while lines[-1].endswith("\\"):
            lines[-1] = lines[-1] if lines[-1].endswith("\\\\") else lines[-1][:-1].rstrip()
            lines.append(ask("... ").strip())
        return "\n".join(lines).strip()

    def obey(self, typed: str) -> None:
        if typed and typed != "?" and not typed.startswith(":"):
            return self.check(typed)
        word, _, rest = typed.partition(" ")
        actions: dict[str, Callable[[], None]] = {
            "": lambda: self.move(1),
            "?": self.give_help,
            ":back": lambda: self.move(-1),
            ":solution": lambda: self.give("solution"),
            ":text": self.state_question,
            ":new": self.draw,
            ":save": lambda: self.save(rest.strip().strip('"')),
            ":quit": _stop,
        }
        meant = [name for name in actions if name == word or (len(word) > 1 and name.startswith(word))]
        return actions[meant[0]]() if len(meant) == 1 else self.show(COMMANDS)

    def state_question(self) -> None:
        self.show(terminal.statement_text(statement_of(self.question)))
        self.move(0)

    def move(self, parts: int) -> None:
        self.place, self.given = max(0, self.place + parts), []
        if self.place < len(self.question.items):
            earlier = self.practice.answers.get(self.item.id)
            prompt = terminal.prompt_text(prompt_of(self.question, self.item))
            self.show(f"{prompt}\nYour answer so far: {earlier}" if earlier else prompt)

    def check(self, answer: str) -> None:
        self.practice.answers[self.item.id], self.given = answer, []
        if self.item.step is None:
            self.show("This is not marked automatically. Compare your answer with the key points.")
            self.give("solution")
            return self.move(1)
        result, help_ = self.results()[self.item.id], self.help()
        reading = terminal.reading_text(typed_of(self.item, answer, result.first_wrong_line))
        self.show(f"{reading}\n{terminal.outcome_text(help_.outcome)}".lstrip("\n"))
        return self.move(1) if help_.outcome.status == "good" else self.offer()

    def next_stage(self) -> Stage | None:
        return next((stage for stage in self.help().stages if stage not in self.given), None)

    def offer(self) -> None:
        stage = self.next_stage()
        self.show(f"Try again, {f'type ? for {_OFFERS[stage]}, ' if stage else ''}or press Enter to move on.")

    def give_help(self) -> None:
        if stage := self.next_stage():
            self.give(stage)
        self.offer()

    def give(self, stage: Stage) -> None:
        self.given.append(stage)
        help_ = self.help()
        if stage == "hint":
            self.show(terminal.hints_text(help_.hints))
        elif stage == "mistake":
            self.show(terminal.reasons_text(help_.mistakes, help_.points))
        else:
            self.show(terminal.solution_text(solution_of(self.question, self.item)) or "This part has none.")

    def draw(self) -> None:
        """A script has one seed, so answers to every question that varies go with the old numbers."""
        practice = self.practice
        if not self.question.varies:
            return self.show("This question has the same numbers every time.")
        stale = {
            item
            for question in practice.paper.questions.values()
            if question.varies
            for item in question.items
        }
        if stale & practice.answers.keys():
            self.show("New numbers clear your answers to the questions whose numbers vary.")
            if not practice.console.ask("Go on? [y/N] ").strip().lower().startswith("y"):
                return None
        practice.answers = {item: text for item, text in practice.answers.items() if item not in stale}
        practice.seed, self.place = str(1000 + secrets.randbelow(9000)), 0
        self.show(f"New numbers. To have these again, use --seed {practice.seed}.")
        return self.state_question()

    def save(self, name: str) -> None:
        practice = self.practice
        try:
            practice.save(Path(name) if name else practice.file or Path(f"{practice.paper.id}-practice.yaml"))
        except (GraderError, OSError, ValueError) as error:
            self.show(f"Not saved: {error}")

    def sum_up(self) -> None:
        results = self.results().values()
        total, out_of = sum(result.marks or 0 for result in results), sum(result.out_of for result in results)
        pending = sum(result.out_of for result in results if result.marks is None)
        rest = f", with {marks(pending)} for a marker to judge" if pending else ""
        self.show(f"{question_name(self.question_id)}: {mark(total)} of {mark(out_of)}{rest}.")


def _stop() -> None:
    raise EOFError
