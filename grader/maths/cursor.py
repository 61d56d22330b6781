"""A place in a list of tokens, and how deeply it is nested."""

from grader.maths import limits
from grader.maths.errors import ReadError
from grader.maths.lexer import CLOSERS, Token


class Cursor:
    """`kind` is that of the token that comes next."""

    __slots__ = ("at", "depth", "kind", "tokens")

    def __init__(self, tokens: list[Token]) -> None:
        self.tokens = tokens
        self.at = self.depth = 0
        self.kind = tokens[0][0]

    def take(self) -> Token:
        at = self.at = self.at + 1
        self.kind = self.tokens[at][0]
        return self.tokens[at - 1]

    def ahead(self, *kinds: str) -> bool:
        if self.kind != kinds[0]:
            return False
        return tuple([token[0] for token in self.tokens[self.at : self.at + len(kinds)]]) == kinds

    def enter(self) -> None:
        self.depth += 1
        if self.depth > limits.NESTING:
            raise ReadError(f"this is nested more than {limits.NESTING} deep", self.tokens[self.at][2])

    def surprise(self) -> ReadError:
        kind, text, position, _ = self.tokens[self.at]
        if kind == "end":
            return ReadError(
                "the answer stops short here" if self.at else "there is nothing to read", position
            )
        if kind in CLOSERS.values() and not self.depth:
            return ReadError("this bracket closes nothing", position)
        return ReadError(f"we did not expect `{text or kind}` here", position)
