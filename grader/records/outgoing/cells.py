"""CSV files in which text stays text when a spreadsheet opens them."""

import csv
from collections.abc import Iterable, Sequence
from pathlib import Path

PENDING = "pending"


def text_cell(text: str) -> str:
    """An apostrophe stops a spreadsheet from running text as a formula. A lone dash is harmless."""
    risky = text.startswith(("\t", "\r")) or text.lstrip().startswith(("=", "+", "-", "@"))
    return f"'{text}" if risky and text != "-" else text


def number_cell(marks: float | None) -> str:
    return PENDING if marks is None else f"{marks:.10g}"


def write_csv(path: Path, rows: Iterable[Sequence[str]]) -> None:
    with path.open("w", encoding="utf-8", errors="replace", newline="") as file:
        csv.writer(file).writerows(rows)
