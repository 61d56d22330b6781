"""Lays a marker's small rubric file over a paper's own."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

from grader.bank.document import Document, Key
from grader.bank.formulas import Faults, check_known
from grader.bank.rubric_schema import OverlayFile
from grader.errors import Problem

# These are replaced whole. Everything else that holds keys is merged key by key.
_WHOLE = ("examiner", "replace", "instead")


@dataclass
class _Layered(Document):
    """A rubric whose faults are blamed on the layer that gave the key."""

    layers: list[tuple[Document, Key]] = field(default_factory=list)

    def problem(self, key: Key, message: str) -> Problem:
        for length in range(len(key), 0, -1):
            for document, prefix in reversed(self.layers):
                if (*prefix, *key[:length]) in document.lines:
                    return document.problem((*prefix, *key), message)
        return super().problem(key, message)


def layered(rubrics: Mapping[str, Document], overlays: list[Document]) -> dict[str, Document]:
    """Each question's rubric, with the overlays on top and every comment's source filled in."""
    merged: dict[str, _Layered] = {}
    for name, rubric in rubrics.items():
        own = rubric.data if isinstance(rubric.data, dict) else {}
        data = _attributed(rubric.data, own.get("source"), own.get("paraphrased", False))
        merged[name] = _Layered(rubric.file, data, rubric.lines, [(rubric, ())])
    faults = Faults()
    for overlay in overlays:
        spec = overlay.validated(OverlayFile)
        for name, data in spec.questions.items():
            with faults.at(overlay, "questions", name):
                check_known(name, merged, "question")
                rubric = merged[name]
                source = data.get("source") or spec.source or (rubric.data or {}).get("source")
                # Other marks make another total, unless the overlay states it.
                data = {"total": None} | data if "marks" in data else data
                rubric.data = _merged(
                    rubric.data, _attributed(data, source, data.get("paraphrased", spec.paraphrased))
                )
                rubric.layers.append((overlay, ("questions", name)))
    faults.stop_if_any()
    return dict(merged)


def _merged(under: Any, over: Any) -> Any:
    if not (isinstance(under, dict) and isinstance(over, dict)):
        return over
    return under | {
        key: value if key in _WHOLE else _merged(under.get(key), value) for key, value in over.items()
    }


def _attributed(data: Any, source: Any, paraphrased: Any) -> Any:
    def remark(value: Any) -> Any:
        stated = {"says": value} if isinstance(value, str) else value
        return {"source": source, "paraphrased": paraphrased} | stated if isinstance(stated, dict) else value

    if not isinstance(data, dict):
        return data
    return {
        key: [remark(entry) for entry in (value if isinstance(value, list) else [value])]
        if key == "examiner"
        else _attributed(value, source, paraphrased)
        for key, value in data.items()
    }
