"""OpenDocument spreadsheets, read from their XML for the same reason as Excel's."""

import re
from collections.abc import Iterator
from xml.etree.ElementTree import Element, iterparse
from zipfile import ZipFile

from grader.errors import GraderError
from grader.records.incoming import limits
from grader.records.incoming import workbook_cells as stored
from grader.records.incoming.sheet import Reading, Row, Sheet

_OFFICE, _TABLE, _TEXT, _STYLE = (
    f"{{urn:oasis:names:tc:opendocument:xmlns:{name}:1.0}}" for name in ("office", "table", "text", "style")
)
_CALC_TYPE = "{urn:org:documentfoundation:names:experimental:calc:xmlns:calcext:1.0}value-type"
_BREAKS = {f"{_TEXT}line-break": "\n", f"{_TEXT}tab": "\t", f"{_TEXT}s": " "}


def ods_sheets(name: str, archive: ZipFile) -> Iterator[Sheet]:
    with archive.open("content.xml") as file:
        events = iterparse(file, ("start", "end"))
        reader = _Reader()
        for event, element in events:
            if event == "end" and element.tag == f"{_STYLE}style":
                reader.learn(element)
            elif event == "start" and element.tag == f"{_TABLE}table":
                label = f"{name}, sheet `{element.get(f'{_TABLE}name')}`"
                hidden = element.get(f"{_TABLE}style-name") in reader.hidden_styles
                yield Sheet(label, reader.rows(label, events), hidden=hidden)


class _Reader:
    def __init__(self) -> None:
        self.hidden_styles: set[str] = set()
        self._positions: dict[str, str] = {}

    def learn(self, style: Element) -> None:
        name = style.get(f"{_STYLE}name", "")
        for properties in style:
            if properties.get(f"{_TABLE}display") == "false":
                self.hidden_styles.add(name)
            position = properties.get(f"{_STYLE}text-position", "0")
            if not position.startswith("0"):
                self._positions[name] = "subscript" if position.startswith(("sub", "-")) else "superscript"

    def rows(self, label: str, events: Iterator[tuple[str, Element]]) -> Iterator[Row]:
        number = 1
        for event, element in events:
            if event == "end" and element.tag == f"{_TABLE}table":
                return
            if event == "end" and element.tag == f"{_TABLE}table-row":
                copies = int(element.get(f"{_TABLE}number-rows-repeated", 1))
                row = self._row(label, number, element)
                element.clear()
                if row.cells:
                    yield from (row._replace(number=number + copy) for copy in range(copies))
                number += copies

    def _row(self, label: str, number: int, row: Element) -> Row:
        cells: list[str] = []
        typed: dict[int, Reading] = {}
        column = 0
        for cell in row:
            end = column + int(cell.get(f"{_TABLE}number-columns-repeated", 1))
            text, reading = self._cell(cell)
            if text or reading:
                if end > limits.COLUMNS:
                    raise GraderError(f"{label}, row {number}: has more than {limits.COLUMNS:,} columns")
                cells += [""] * (column - len(cells)) + [text] * (end - column)
                if reading:
                    typed |= dict.fromkeys(range(column, end), reading)
            column = end
        return Row(number, cells, typed or None)

    def _cell(self, cell: Element) -> tuple[str, Reading | None]:
        shown = "\n".join(self._text(paragraph) for paragraph in cell.findall(f"{_TEXT}p"))
        kind = cell.get(f"{_OFFICE}value-type", "string")
        failed = cell.get(_CALC_TYPE) == "error" or bool(re.fullmatch(r"#[A-Z/0]+[?!]|#N/A|Err:\d+", shown))
        value = stored.error_reading(shown) if failed else _value(cell, kind, shown)
        formula = cell.get(f"{_TABLE}formula")
        if not formula or kind == "boolean":
            return value.text, value if value.doubt else None
        formula = re.sub(r"\[\.([^\]]*)\]", r"\1", formula.partition("=")[2]).replace("[$", "[!")
        reading = stored.formula_reading(formula, value.text, failed=failed, is_text=kind == "string")
        if failed and reading and not reading.doubt and reading.text.islower():
            reading = reading._replace(doubt="the spreadsheet may have put this formula into lower case")
        return value.text, reading

    def _text(self, element: Element, depth: int = 0) -> str:
        if depth > limits.NESTING:
            raise ValueError("text is nested too deeply")
        text = element.text or ""
        for child in element:
            spaces = min(int(child.get(f"{_TEXT}c", 1)), 100)
            text += _BREAKS.get(child.tag, "") * spaces + self._text(child, depth + 1) + (child.tail or "")
        return stored.raised_or_lowered(text, self._positions.get(element.get(f"{_TEXT}style-name", "")))


def _value(cell: Element, kind: str, shown: str) -> Reading:
    number = cell.get(f"{_OFFICE}value")
    if kind in ("date", "time"):
        moment = cell.get(f"{_OFFICE}date-value", "").replace("T", " ")
        return stored.date_reading(moment or shown or cell.get(f"{_OFFICE}time-value", ""))
    if number is None:
        return Reading(shown or cell.get(f"{_OFFICE}string-value") or cell.get(f"{_OFFICE}boolean-value", ""))
    if kind == "percentage":
        return Reading(stored.percent_text(number))
    text = stored.number_text(number)
    if re.search(r"\d/\d", shown):
        return Reading(stored.fraction_text(number))
    if re.search(r"(?![eE][-+\d])[^\W\d]|°", shown):
        return stored.unit_reading(text, shown)
    return Reading(shown if shown.isdigit() and shown.lstrip("0") == text else text)
