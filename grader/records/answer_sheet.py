"""Writes scripts, or an empty sheet for them, in forms that `read_scripts` reads back exactly."""

import csv
import re
from collections.abc import Callable, Iterable, Iterator
from contextlib import suppress
from pathlib import Path
from typing import Any

import yaml

from grader.bank.outline import Outline
from grader.errors import GraderError
from grader.marking.results import Script
from grader.records.files import replacing
from grader.records.incoming import read_grids
from grader.records.incoming.cell_text import guarded
from grader.records.incoming.mapping import comment_text
from grader.records.incoming.nodes import FORMAT

_EXCEL_CELL = 32_767
_PLAIN = re.compile(r"[^\W_][^:#'\"]*(?<! )")


def write_scripts(
    outline: Outline, scripts: Iterable[Script], path: Path, *, simulated: bool = False
) -> None:
    """Write a .csv, .xlsx or .yaml file, whole or not at all. With no scripts it is an empty sheet."""
    write = _writer(path)
    path.parent.mkdir(parents=True, exist_ok=True)
    with replacing(path) as draft:
        write(outline, list(scripts), draft, simulated)


def write_template(outline: Outline, path: Path) -> None:
    """Write an empty answer sheet, unless that would destroy anything but another empty one."""
    _writer(path)
    if path.exists() and not _is_unused(outline, path):
        raise GraderError(
            f"{path}: exists and is not an empty answer sheet; delete it or choose another name"
        )
    write_scripts(outline, [], path)


def check_replaceable(path: Path) -> None:
    """Simulated scripts may take the place of other simulated scripts, and of nothing else."""
    if not path.exists() or (path.is_file() and not path.stat().st_size):
        return
    with suppress(GraderError, OSError):
        if path.suffix.lower() in (".yaml", ".yml"):
            documents = path.read_text(encoding="utf-8", errors="replace").split("\n---\n")
            if all(document.startswith("simulated: yes\n") for document in documents):
                return
        elif all(_all_simulated(grid.rows) for grid in read_grids(path)):
            return
    raise GraderError(f"{path}: this is already there, and is not a simulated cohort. Choose another --out.")


def _all_simulated(rows: list[list[str]]) -> bool:
    header, *scripts = rows
    return "simulated" in header and all(row[header.index("simulated")] == "yes" for row in scripts)


def script_yaml(outline: Outline, script: Script) -> str:
    """One script, with every item of the paper and what it asks."""
    lines = [f"format: {FORMAT}", f"paper: {_scalar(outline.id)}", f"student: {_quoted(script.student)}"]
    if script.seed is not None:
        lines.append(f"seed: {_quoted(script.seed)}")
    lines.append("answers:")
    for item in outline.items.values():
        if item.ask:
            lines.append(f"  # {comment_text(item.ask, 400)}")
        lines.append(f"  {_scalar(item.id)}: {_answer(script.answers.get(item.id, ''))}".rstrip(" "))
    return "\n".join(lines) + "\n"


def _writer(path: Path) -> Callable[[Outline, list[Script], Path, bool], None]:
    writers = {".csv": _write_csv, ".xlsx": _write_xlsx, ".yaml": _write_yaml, ".yml": _write_yaml}
    if path.suffix.lower() not in writers:
        raise GraderError(f"{path}: the name must end in .csv, .xlsx or .yaml")
    return writers[path.suffix.lower()]


def _is_unused(outline: Outline, path: Path) -> bool:
    if path.is_file() and path.stat().st_size == 0:
        return True
    try:
        if _writer(path) is _write_yaml:
            return path.read_text("utf-8") == script_yaml(outline, Script("", {}))
        return all(len(grid.rows) == 1 and grid.rows[0][0] == "student" for grid in read_grids(path))
    except (GraderError, UnicodeError):
        return False


def _table(outline: Outline, scripts: list[Script], simulated: bool) -> Iterator[list[str]]:
    seeded = any(script.seed is not None for script in scripts)
    yield ["student", *["seed"] * seeded, *["simulated"] * simulated, *outline.items]
    for script in scripts:
        answers = (script.answers.get(item, "") for item in outline.items)
        yield [script.student, *[script.seed or ""] * seeded, *["yes"] * simulated, *answers]


def _write_csv(outline: Outline, scripts: list[Script], path: Path, simulated: bool) -> None:
    # Without a byte-order mark, Excel garbles Greek letters.
    with path.open("w", encoding="utf-8-sig", newline="") as file:
        rows = _table(outline, scripts, simulated)
        csv.writer(file).writerows([guarded(cell, from_formulas=True) for cell in row] for row in rows)


def _write_xlsx(outline: Outline, scripts: list[Script], path: Path, simulated: bool) -> None:
    import xlsxwriter

    rows = _table(outline, scripts, simulated)
    with path.open("wb") as file, xlsxwriter.Workbook(file) as book:
        sheet = book.add_worksheet("Answers")
        _write_header(book, sheet, outline, next(rows))
        for number, row in enumerate(rows, 1):
            for column, cell in enumerate(row):
                text = guarded(cell, from_formulas=False)
                if len(text) > _EXCEL_CELL:
                    raise GraderError(f"an answer of `{row[0]}` is too long for an Excel cell; use .csv")
                if text.startswith("<r>") and text.endswith("</r>"):
                    # XlsxWriter would copy such a string into the file as XML.
                    sheet.write_rich_string(number, column, text[:1], text[1:2], text[2:])
                elif text:
                    sheet.write_string(number, column, text)


def _write_header(book: Any, sheet: Any, outline: Outline, headings: list[str]) -> None:
    """Each heading shows what its item asks. Whole columns are Text, so Excel converts nothing typed."""
    as_text = {"num_format": "@", "text_wrap": True, "valign": "top"}
    heading_style = book.add_format(as_text | {"bg_color": "#E8EEF4", "bottom": 1, "right": 4})
    bold = book.add_format({"bold": True})
    sheet.set_column(0, len(headings) - 1, 32, book.add_format(as_text))
    asks = {item.id: " ".join(item.ask.split())[:1000] for item in outline.items.values() if item.ask.strip()}
    tallest = max((len(ask) // 30 + 2 for ask in asks.values()), default=1)
    sheet.set_row(0, 15 * min(tallest, 10) + 4)
    for column, heading in enumerate(headings):
        if heading in asks:
            sheet.write_rich_string(0, column, bold, heading, f"\n{asks[heading]}", heading_style)
        else:
            sheet.write_string(0, column, heading, heading_style)
    sheet.freeze_panes(1, 1)
    sheet.ignore_errors({"number_stored_as_text": "A1:XFD1048576"})


def _write_yaml(outline: Outline, scripts: list[Script], path: Path, simulated: bool) -> None:
    with path.open("w", encoding="utf-8", newline="\n") as file:
        for number, script in enumerate(scripts or [Script("", {})]):
            file.write("---\n" * bool(number) + "simulated: yes\n" * simulated + script_yaml(outline, script))


def _answer(text: str) -> str:
    lines = text.split("\n")
    if len(lines) > 1 and text == text.strip() and all(line.isprintable() for line in lines):
        return "|-" + "".join(f"\n    {line}" for line in lines)
    return _scalar(text) if text else ""


def _scalar(text: str) -> str:
    """Plain where any YAML reader would take it for the same text."""
    resolved = yaml.resolver.Resolver.yaml_implicit_resolvers.get(text[:1], [])
    is_plain = _PLAIN.fullmatch(text) and text.isprintable()
    return text if is_plain and not any(pattern.match(text) for _, pattern in resolved) else _quoted(text)


def _quoted(text: str) -> str:
    if text.isprintable():
        return "'" + text.replace("'", "''") + "'"
    return yaml.safe_dump(text, default_style='"', allow_unicode=True, width=float("inf")).strip()
