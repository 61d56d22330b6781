"""One student's answers, as a reader gathers them."""

from dataclasses import dataclass, field

from grader.marking.results import Script
from grader.records.incoming.sheet import Reading


@dataclass(slots=True)
class Answers:
    """Blanks are left out."""

    texts: dict[str, str] = field(default_factory=dict)
    doubts: dict[str, str] = field(default_factory=dict)

    def add(self, item: str, reading: Reading) -> None:
        if not reading.text:
            return
        earlier = self.texts.setdefault(item, reading.text)
        if earlier != reading.text:
            self.texts[item] = f"{earlier}\n{reading.text}"
            self.doubts[item] = "the file gives this item more than one answer"
        elif reading.doubt:
            self.doubts[item] = reading.doubt

    def script(self, student: str, seed: str) -> Script:
        return Script(student, self.texts, seed or None, self.doubts or None)
