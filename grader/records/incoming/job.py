"""What the readers of one batch share."""

from collections.abc import Sequence
from dataclasses import dataclass, field

from grader.bank.outline import Outline
from grader.marking.results import Script
from grader.records.incoming.intake import Collector
from grader.records.incoming.item_names import ItemNames
from grader.records.incoming.mapping import ColumnMap, one_line
from grader.records.incoming.sheet import Reading


@dataclass(frozen=True, slots=True)
class Job:
    outline: Outline
    names: ItemNames
    mapping: ColumnMap
    collector: Collector
    encoding: str | None

    def items_for(self, label: str) -> tuple[str, ...] | None:
        """The items that a label names: none if it is to be ignored, None if it is unknown."""
        mapped = self.mapping.items_for(label)
        if mapped is not None:
            return mapped
        item = self.names.match(label)
        return (item,) if item else None

    def ask_for_mapping(self, label: str, examples: Sequence[str]) -> None:
        shown = " | ".join(example[:40] for example in examples)
        hint = f"{self.names.why_not(label).rstrip('?')}. It holds: {shown}"
        self.collector.unmatched.setdefault(one_line(label), hint)


@dataclass(slots=True)
class Answers:
    """One student's answers as they are gathered. Blanks are left out."""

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


def shortened(label: str) -> str:
    """A heading, which may be a question's whole text, as a message quotes it."""
    label = one_line(label)
    return f"`{label}`" if len(label) <= 60 else f"`{label[:57]}...`"
