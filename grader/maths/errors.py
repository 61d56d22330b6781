"""What can be wrong with a piece of maths, whoever wrote it."""


class ReadError(Exception):
    """Text that cannot be read. `position` counts characters from 0."""

    def __init__(self, message: str, position: int = 0) -> None:
        super().__init__(message, position)
        self.message = message
        self.position = position

    def __str__(self) -> str:
        return self.message

    def caret(self, text: str) -> str:
        """Two lines: the text around the fault, and a caret under it."""
        start = max(0, self.position - 50)
        return f"{text[start : start + 80]}\n{' ' * (self.position - start)}^"


class MathsError(Exception):
    """A tree that was read but means nothing, such as a vector added to a number."""
