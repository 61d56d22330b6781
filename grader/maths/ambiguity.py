"""The places where an answer can be read in more than one way, and which way one reading takes."""

from collections.abc import Iterator


class Choices:
    """One reading's path. It takes the usual way everywhere but at the places set in `taken`."""

    __slots__ = ("notes", "offered", "taken")

    def __init__(self, taken: tuple[int, ...] = ()) -> None:
        self.taken = taken
        self.offered: list[int] = []
        self.notes: list[str] = []

    def pick(self, ways: int, note: str = "") -> int:
        """Which of several ways to take here; 0 is the usual one, and `note` tells the student of it."""
        place = len(self.offered)
        self.offered.append(ways)
        way = self.taken[place] if place < len(self.taken) else 0
        if not way:
            self.note(note)
        return way

    def note(self, text: str) -> None:
        if text and text not in self.notes:
            self.notes.append(text)

    def others(self) -> Iterator["Choices"]:
        """The paths that follow this one and then leave the usual way at one later place."""
        for place in range(len(self.taken), len(self.offered)):
            usual = (0,) * (place - len(self.taken))
            for way in range(1, self.offered[place]):
                yield Choices((*self.taken, *usual, way))
