"""The result that counts: the automatic one, with markers' decisions and rulings on items applied."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import cached_property

from grader.bank.outline import Outline
from grader.marking.results import ItemResult, Reason, Script, ScriptResult, totalled
from grader.records.markbook.history import Entry

STALE = "stale-decision"


@dataclass(frozen=True)
class Counting:
    """`rulings` has the entry that drops or credits an item, by item id."""

    as_set: Outline
    rulings: Mapping[str, Entry]

    @cached_property
    def outline(self) -> Outline:
        """The paper with its dropped items worth nothing."""
        dropped = {item for item, ruling in self.rulings.items() if ruling.action == "drop"}
        questions = tuple(
            replace(
                question,
                items=tuple(replace(one, out_of=0) if one.id in dropped else one for one in question.items),
            )
            for question in self.as_set.questions
        )
        return replace(self.as_set, questions=questions)

    def script(self, automatic: ScriptResult, decisions: Mapping[str, Entry]) -> ScriptResult:
        touched = (decisions.keys() | self.rulings.keys()) & automatic.items.keys()
        if not touched:
            return automatic
        items = dict(automatic.items)
        for name in touched:
            items[name] = self.item(name, items[name], automatic.seed, decisions.get(name))
        return totalled(self.outline, Script(automatic.student, {}, automatic.seed), items)

    def item(self, name: str, result: ItemResult, seed: str | None, decision: Entry | None) -> ItemResult:
        ruling = self.rulings.get(name)
        if decision is not None:
            change = _change_since(decision, result, seed)
            if change is None:
                result = _settled(result, decision.marks or 0, "marker", decision.why)
            elif ruling is None:
                reason = Reason(STALE, f"{change} since a marker judged it, so a marker must look again.")
                result = replace(result, verdict="review", marks=None, reasons=(*result.reasons, reason))
        if ruling is None:
            return result
        if ruling.action == "drop":
            text = f"This item was dropped for everyone: {ruling.why}"
            return replace(_settled(result, 0, "dropped", text), out_of=0)
        text = f"Everyone has full marks for this item: {ruling.why}"
        return _settled(result, result.out_of, "credited", text)


def _change_since(decision: Entry, result: ItemResult, seed: str | None) -> str | None:
    if (decision.answer or "").strip() != result.answer.strip():
        return "The answer has changed"
    if decision.out_of != result.out_of:
        return "The item's maximum has changed"
    if decision.seed != seed:
        return "The question's numbers have changed"
    return None


def _settled(result: ItemResult, marks: float, tag: str, text: str) -> ItemResult:
    difference = round(marks - sum(reason.marks for reason in result.reasons), 6)
    return replace(result, marks=marks, reasons=(*result.reasons, Reason(tag, text, difference)))
