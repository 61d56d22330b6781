"""What the readers of one batch share."""

from collections.abc import Sequence
from dataclasses import dataclass

from grader.bank.outline import Outline
from grader.records.incoming.intake import Collector
from grader.records.incoming.item_names import ItemNames
from grader.records.incoming.mapping import ColumnMap, one_line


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


def shortened(label: str) -> str:
    """A heading, which may be a question's whole text, as a message quotes it."""
    label = one_line(label)
    return f"`{label}`" if len(label) <= 60 else f"`{label[:57]}...`"
