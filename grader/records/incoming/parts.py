"""Cells in which a platform wraps an answer, or packs several: Cloze, STACK, Canvas blanks and HTML."""

import re
from html.parser import HTMLParser

from grader.records.incoming.answers import Answers
from grader.records.incoming.mapping import IGNORE
from grader.records.incoming.sheet import Reading
from grader.records.incoming.workbook_cells import raised_or_lowered

_CLOZE_PART = re.compile(r"(?:^|; )(?:part|teil|partie|parte) (\d+): ?", re.IGNORECASE)
_STACK_INPUT = re.compile(r"(?:^|; )(\w+): ((?:(?!; \w+: ).)*?) ?\[(?:score|valid|invalid)\]", re.DOTALL)
_STACK_SEED = re.compile(r"Seed: \d+(?:;|$)")
_HTML = re.compile(r"<(?:p|div|span|br|img|sup|sub)\b[^<>]*>", re.IGNORECASE)


def add_parts(answers: Answers, items: tuple[str, ...], cell: Reading, *, commas: bool = False) -> None:
    """Give each of `items` its part of a cell. `commas` says that Canvas joined the parts."""
    if not cell.text:
        return
    parts = _parts(cell.text, len(items), commas)
    for position, item in enumerate(items):
        if item == IGNORE:
            continue
        if parts is None:
            cause = f"the cell's parts cannot be matched to the {len(items)} item(s) given for its column"
            answers.add(item, Reading(cell.text, cause))
        else:
            answers.add(item, Reading(parts[position].strip(), cell.doubt))


def _parts(text: str, count: int, commas: bool) -> list[str] | None:
    if _CLOZE_PART.match(text):
        _, *pieces = _CLOZE_PART.split(text)
        return _in_order(dict(zip(pieces[::2], pieces[1::2], strict=True)), count)
    if _STACK_SEED.match(text) or _STACK_INPUT.match(text):
        return _in_order(dict(_STACK_INPUT.findall(text)), count)
    if count == 1:
        return [text]
    blanks = [blank.replace("\\,", ",") for blank in re.split(r"(?<!\\),", text)] if commas else []
    return blanks if len(blanks) == count else None


def _in_order(named: dict[str, str], count: int) -> list[str] | None:
    """Parts by the numbers in their names, since one left blank may be missing altogether."""
    numbered = {re.sub(r"^\D+", "", name): text for name, text in named.items()}
    wanted = [str(number + 1) for number in range(count)]
    if len(numbered) == len(named) and numbered.keys() <= set(wanted):
        return [numbered.get(number, "") for number in wanted]
    return list(named.values()) if len(named) == count else None


def canvas_answer(cell: Reading) -> Reading:
    if re.match(r"\w+ ?=> ?-?[\d.]+,", cell.text):
        return Reading(cell.text, "Canvas gave this student their own numbers, listed before the answer")
    if not _HTML.match(cell.text):
        return cell
    page = _PlainText()
    page.feed(cell.text)
    page.close()
    lines = [line.strip() for line in page.text.replace("\xa0", " ").split("\n")]
    text = "\n".join(filter(None, lines))
    return Reading(text, "the answer holds a picture" if page.has_picture else cell.doubt)


class _PlainText(HTMLParser):
    def __init__(self) -> None:
        super().__init__()
        self.text = ""
        self.has_picture = False
        self._position: str | None = None

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        if tag in ("p", "div", "br", "li", "tr"):
            self.text += "\n"
        elif tag in ("sup", "sub"):
            self._position = "superscript" if tag == "sup" else "subscript"
        elif tag == "img":
            equation = dict(attrs).get("data-equation-content")
            self.text += equation or "[picture]"
            self.has_picture |= not equation

    def handle_endtag(self, tag: str) -> None:
        if tag in ("sup", "sub"):
            self._position = None

    def handle_data(self, data: str) -> None:
        self.text += raised_or_lowered(data, self._position)
