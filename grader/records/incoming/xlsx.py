"""Excel workbooks, read from their XML: value-only libraries drop the formulas, errors and formats."""

import posixpath
import re
from collections.abc import Callable, Iterator
from datetime import datetime, timedelta
from functools import cache, partial
from xml.etree.ElementTree import Element, fromstring, iterparse
from zipfile import ZipFile

from grader.errors import GraderError
from grader.records.incoming import limits
from grader.records.incoming import workbook_cells as stored
from grader.records.incoming.sheet import Reading, Row, Sheet

_Format = Callable[[str], Reading]

# Built-in formats that matter, by id. A file spells out only its own.
_BUILT_IN = {9: "0%", 10: "0%", 12: "?/?", 13: "?/?"} | dict.fromkeys(
    [*range(14, 23), *range(27, 37), *range(45, 48), *range(50, 59)], "d"
)
_LITERAL = re.compile(r'"([^"]*)"|\\(.)|[_*].|\[(?![hms]+\])[^\]]*\]', re.IGNORECASE)


def xlsx_sheets(name: str, archive: ZipFile) -> Iterator[Sheet]:
    book = fromstring(archive.read("xl/workbook.xml"))
    links = fromstring(archive.read("xl/_rels/workbook.xml.rels"))
    parts = {link.get("Id"): _part(link) for link in links}
    by_kind = {link.get("Type", "").rpartition("/")[2]: _part(link) for link in links}
    reader = _Reader(archive, book, by_kind.get("sharedStrings"), by_kind.get("styles"))
    sheets = book.findall("{*}sheets/{*}sheet")
    for sheet in sheets:
        link = next((value for key, value in sheet.items() if key.endswith("}id")), None)
        label = f"{name}, sheet `{sheet.get('name')}`" if len(sheets) > 1 else name
        hidden = sheet.get("state", "visible") != "visible"
        yield Sheet(label, reader.rows(label, parts[link]), hidden=hidden)


def _part(link: Element) -> str:
    return posixpath.normpath(posixpath.join("xl", link.get("Target", ""))).lstrip("/")


class _Reader:
    def __init__(self, archive: ZipFile, book: Element, strings: str | None, styles: str | None) -> None:
        self._archive = archive
        namespace = book.tag.removesuffix("workbook")
        self._row, self._value, self._formula, self._inline, self._text, self._run, shared = (
            namespace + tag for tag in ("row", "v", "f", "is", "t", "r", "si")
        )
        present = archive.namelist()
        self._strings: list[str] = []
        if strings and strings in present:
            self._strings = [self._string(element) for element in self._each(strings, shared)]
        from_1904 = any(each.get("date1904") in ("1", "true") for each in book.findall("{*}workbookPr"))
        epoch = datetime(1904, 1, 1) if from_1904 else datetime(1899, 12, 30)
        codes = _format_codes(fromstring(archive.read(styles))) if styles and styles in present else []
        self._formats = {str(style): _format(code, epoch) for style, code in enumerate(codes)}

    def _each(self, part: str, tag: str) -> Iterator[Element]:
        with self._archive.open(part) as file:
            for _, element in iterparse(file):
                if element.tag == tag:
                    yield element
                    element.clear()

    def rows(self, label: str, part: str) -> Iterator[Row]:
        number = 0
        for row in self._each(part, self._row):
            number = int(row.get("r") or number + 1)
            cells: list[str] = []
            typed: dict[int, Reading] = {}
            column = -1
            for cell in row:
                address = cell.get("r")
                column = _column(address.rstrip("0123456789")) if address else column + 1
                if not len(cell):
                    continue
                if not len(cells) <= column < limits.COLUMNS:
                    raise GraderError(f"{label}, row {number}: a cell's address is out of order or range")
                text, reading = self._cell(cell)
                if reading:
                    typed[column] = reading
                if column > len(cells):
                    cells += [""] * (column - len(cells))
                cells.append(text)
            yield Row(number, cells, typed or None)

    def _cell(self, cell: Element) -> tuple[str, Reading | None]:
        kind, text = cell.get("t", "n"), cell.findtext(self._value) or ""
        reading = None
        if kind == "s":
            text = self._strings[int(text)] if text else ""
        elif kind == "inlineStr":
            text = "".join(map(self._string, cell.findall(self._inline)))
        elif kind == "n" and text:
            reading = self._formats.get(cell.get("s", "0"), _general)(text)
        elif kind == "b":
            text = "TRUE" if text == "1" else "FALSE"
        elif kind == "d":
            reading = stored.date_reading(text.removesuffix("T00:00:00"))
        elif kind == "e":
            reading = stored.error_reading(text)
        if reading:
            text, reading = reading.text, reading if reading.doubt else None
        formula = cell.findtext(self._formula)
        if formula:
            reading = stored.formula_reading(formula, text, failed=kind == "e", is_text=kind == "str")
        elif formula is not None and not text and kind != "str":
            reading = Reading("=", "the cell holds a copied formula that was never worked out")
        return text, reading

    def _string(self, element: Element) -> str:
        text = element.findtext(self._text) or ""
        for run in element.findall(self._run):
            position = run.find("{*}rPr/{*}vertAlign")
            piece = run.findtext(self._text) or ""
            text += stored.raised_or_lowered(piece, None if position is None else position.get("val"))
        if "_x" in text:
            return re.sub(r"_x(?![Dd][89A-Fa-f])([\dA-Fa-f]{4})_", lambda code: chr(int(code[1], 16)), text)
        return text


@cache
def _column(letters: str) -> int:
    return sum((ord(letter) - 64) * 26**power for power, letter in enumerate(letters[:4][::-1])) - 1


def _format_codes(styles: Element) -> list[str]:
    own = styles.findall("{*}numFmts/{*}numFmt")
    codes = _BUILT_IN | {int(each.get("numFmtId", 0)): each.get("formatCode", "") for each in own}
    return [codes.get(int(each.get("numFmtId", 0)), "") for each in styles.findall("{*}cellXfs/{*}xf")]


def _format(code: str, epoch: datetime) -> _Format:
    code = code.split(";")[0]
    shown = "".join(quoted or escaped for quoted, escaped in _LITERAL.findall(code)).strip()
    pattern = _LITERAL.sub("", code).lower().replace("general", "")
    if re.search(r"[dmyhs]", pattern):
        return partial(_date, epoch)
    if "%" in pattern:
        return lambda number: Reading(stored.percent_text(number))
    if re.search(r"[?#]/[?#\d]", pattern):
        return lambda number: Reading(stored.fraction_text(number))
    if re.search(r"[^\W\d]|[°%]", shown):
        return lambda number: stored.unit_reading(stored.number_text(number), shown)
    if re.fullmatch(r"00+", pattern):
        return lambda number: Reading(stored.number_text(number).zfill(len(pattern)))
    return _general


def _general(number: str) -> Reading:
    return Reading(stored.number_text(number))


def _date(epoch: datetime, number: str) -> Reading:
    days = float(number)
    try:
        moment = epoch + timedelta(seconds=round(days * 86400))
    except OverflowError:
        return stored.date_reading(stored.number_text(number))
    text = f"{moment:%H:%M:%S}" if 0 <= days < 1 else moment.isoformat(" ").removesuffix(" 00:00:00")
    return stored.date_reading(text)
