"""Scripts, results and outlines as the compact JSON that the markbook stores."""

import json
from collections.abc import Iterable, Mapping
from dataclasses import asdict
from functools import lru_cache
from typing import Any

from grader.bank.outline import ItemOutline, Outline, QuestionOutline
from grader.marking.results import ItemResult, Reason, Script, ScriptResult

# ASCII, because a JSON script can hold half a surrogate pair, which UTF-8 cannot.
compact = json.JSONEncoder(separators=(",", ":"), check_circular=False).encode
# A cohort has few different reasons.
_reason = lru_cache(maxsize=4096, typed=True)(Reason)


def encode_attempts(attempts: Iterable[Script]) -> str:
    return compact(
        [
            {"answers": _sorted(script.answers), "seed": script.seed, "doubts": _sorted(script.doubts or {})}
            for script in attempts
        ]
    )


def _sorted(by_item: Mapping[str, str]) -> dict[str, str]:
    """The same script must give the same text, whatever the order of a file's columns."""
    return dict(sorted(by_item.items()))


def decode_attempts(student: str, text: str) -> list[Script]:
    return [Script(student, one["answers"], one["seed"], one["doubts"] or None) for one in json.loads(text)]


def encode_result(result: ScriptResult) -> str:
    items = {name: _encode_item(item) for name, item in result.items.items()}
    return compact([result.total, result.pending, result.out_of, result.seed, items])


def decode_result(student: str, text: str) -> ScriptResult:
    total, pending, out_of, seed, items = json.loads(text)
    decoded = {name: _decode_item(item) for name, item in items.items()}
    return ScriptResult(student, total, pending, out_of, decoded, seed)


def _encode_item(item: ItemResult) -> list[Any]:
    reasons = [(reason.tag, reason.text, reason.marks) for reason in item.reasons]
    diagnosis = [item.mistakes, item.slip, item.first_wrong_line]
    return [item.answer, item.verdict, item.marks, item.out_of, reasons, *diagnosis]


def _decode_item(fields: list[Any]) -> ItemResult:
    answer, verdict, marks, out_of, reasons, mistakes, slip, line = fields
    reasons = tuple([_reason(*reason) for reason in reasons])
    return ItemResult(answer, verdict, marks, out_of, reasons, tuple(mistakes), slip, line)


def encode_outline(outline: Outline) -> str:
    return compact(asdict(outline))


def decode_outline(text: str) -> Outline:
    fields = json.loads(text)
    questions = tuple(
        QuestionOutline(**question | {"items": tuple(ItemOutline(**item) for item in question["items"])})
        for question in fields["questions"]
    )
    return Outline(**fields | {"questions": questions})
