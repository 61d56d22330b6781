"""One sheet of a workbook, written row by row in the house style."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import Any

# A value, or a value and the name of its style.
Cell = str | float | tuple[str | float, str] | None

_HEADING = {"bold": True, "font_color": "#FFFFFF", "bg_color": "#1F3864"}
_STYLES: dict[str, dict[str, Any]] = {
    "plain": {},
    "title": {"bold": True, "font_size": 13},
    "key": {"italic": True, "font_color": "#595959"},
    "heading": _HEADING,
    "number heading": _HEADING | {"align": "right", "indent": 2},
    "maximum": {"italic": True, "bg_color": "#E7ECF4"},
    "total": {"bold": True},
    "percent": {"num_format": "0.0%"},
    "pending": {"bg_color": "#FFE699", "align": "right"},
    "decided": {"bg_color": "#DDEBF7"},
    "uncounted": {"font_color": "#767676", "font_strikeout": True},
}


@dataclass(frozen=True, slots=True)
class Column:
    """A column of text has a `width`; one of marks has an `out_of`."""

    heading: str
    width: int = 0
    out_of: float | None = None


class StyledSheet:
    """A title, a key to the colours, any maxima and the headings stay in view above the rows."""

    def __init__(self, workbook: Any, name: str, title: str, key: str, columns: Sequence[Column]) -> None:
        self._sheet = workbook.add_worksheet(name)
        self._styles = {name: workbook.add_format(style) for name, style in _STYLES.items()}
        self._row = 0
        self._last_column = len(columns) - 1
        for number, column in enumerate(columns):
            self._sheet.set_column(number, number, max(column.width, 1.2 * len(column.heading) + 6, 10))
        self.add([(title, "title")])
        self.add([(key, "key")])
        if any(column.out_of is not None for column in columns):
            maxima = ["" if column.out_of is None else column.out_of for column in columns[1:]]
            self.add((maximum, "maximum") for maximum in ["Out of", *maxima])
        self._heading_row = self._row
        self.add((column.heading, "heading" if column.width else "number heading") for column in columns)
        self._sheet.freeze_panes(self._row, 1)
        self._sheet.repeat_rows(self._heading_row)
        self._sheet.set_landscape()
        self._sheet.ignore_errors({"number_stored_as_text": "A1:XFD1048576"})

    def add(self, cells: Iterable[Cell]) -> None:
        """Text is only ever written as text, never as a formula or a link."""
        for column, cell in enumerate(cells):
            value, style = cell if isinstance(cell, tuple) else (cell, "plain")
            if isinstance(value, str):
                text = value.encode(errors="replace").decode()
                if text.endswith("</r>"):  # XlsxWriter would pass this through as markup
                    text += " "
                self._sheet.write_string(self._row, column, text, self._styles[style])
            elif value is not None:
                self._sheet.write_number(self._row, column, value, self._styles[style])
        self._row += 1

    def finish(self) -> None:
        self._sheet.autofilter(self._heading_row, 0, self._row - 1, self._last_column)
