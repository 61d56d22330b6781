"""Scripts in: tables, documents, folders and zips, as people really save them."""

import csv
from collections.abc import Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Literal

import yaml

from grader.bank.outline import Outline
from grader.errors import GraderError
from grader.marking.results import Script

Repeats = Literal["first", "last", "best"]


@dataclass(frozen=True)
class Intake:
    scripts: list[Script]
    sources: dict[str, str]
    identities: dict[str, dict[str, str]]
    left_out: list[str]
    notes: list[str]
    mapping_draft: str | None = None
    simulated: bool = False


@dataclass(frozen=True)
class Grid:
    """One sheet. `rows[0]` is row 1; cells are as saved, and every row has the same length."""

    name: str
    rows: list[list[str]]
    doubts: dict[tuple[int, int], str] = field(default_factory=dict)


def read_grids(path: Path, *, encoding: str | None = None) -> list[Grid]:
    with path.open(encoding=encoding or "utf-8-sig", newline="") as file:
        return [Grid(str(path), list(csv.reader(file)))]


def read_scripts(
    outline: Outline,
    paths: Sequence[Path],
    *,
    mapping: Path | None = None,
    repeats: Repeats = "last",
    encoding: str | None = None,
) -> Intake:
    intake = Intake([], {}, {}, [], [])
    for path in paths:
        try:
            if path.suffix == ".csv":
                header, *rows = read_grids(path, encoding=encoding)[0].rows
                found = [dict(zip(header, row, strict=False)) for row in rows]
            else:
                documents = yaml.load_all(path.read_text("utf-8"), yaml.BaseLoader)
                found = [{"student": each["student"], **each["answers"]} for each in documents]
        except (GraderError, OSError, ValueError, KeyError, yaml.YAMLError) as error:
            intake.left_out.append(f"{path}: {error}")
            continue
        for number, cells in enumerate(found, 2):
            answers = {item: text for item, text in cells.items() if text and item in outline.items}
            intake.scripts.append(Script(cells["student"], answers, cells.get("seed") or None))
            intake.sources[cells["student"]] = f"{path}, row {number}"
    return intake
