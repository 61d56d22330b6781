"""The errors that a user can mend. Anything else that is raised is a fault of ours."""

from collections.abc import Iterable
from dataclasses import dataclass
from difflib import get_close_matches


class GraderError(Exception):
    """Bad input. The message names the file, the place and the cause."""


@dataclass(frozen=True, slots=True)
class Problem:
    """One fault in an author's file."""

    file: str
    line: int
    key: str
    message: str

    def __str__(self) -> str:
        key = f" {self.key}:" if self.key else ""
        return f"{self.file}:{self.line}:{key} {self.message}"


class PaperError(GraderError):
    """A paper cannot be loaded; `problems` lists every fault found."""

    def __init__(self, problems: Iterable[Problem]) -> None:
        self.problems = tuple(problems)
        super().__init__(self.problems)

    def __str__(self) -> str:
        return "\n".join(map(str, self.problems))


def did_you_mean(word: str, known: Iterable[str], *, closeness: float = 0.6) -> str:
    """A suggestion to append to a message, or nothing if no known word is near."""
    names = sorted(known)
    near = [name for name in names if name.casefold() == word.casefold()]
    near = near or get_close_matches(word[:80], names, n=1, cutoff=closeness)
    return f"; did you mean `{near[0]}`?" if near else ""
