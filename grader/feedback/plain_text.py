"""Our own HTML and MathML as plain text, so that a terminal shows the same maths as a page."""

import re
from collections.abc import Iterable, Iterator
from itertools import pairwise, zip_longest
from xml.etree.ElementTree import Element, fromstring

from grader.feedback.rich_text import markdown
from grader.feedback.wording import printable
from grader.maths.functions import SPELLINGS

_CHARACTERS = str.maketrans({"−": "-", "∗": "*", "′": "'", "\xa0": " "})
_OPENING, _CLOSING = frozenset("([{⌊⌈"), frozenset(")]}⌋⌉")
_SPACED = frozenset("=≠<>≤≥≈∝→⇒×·≪≫")
_SIGNS = frozenset("+-±∓")
_ACCENTS = {"˙": "_dot", "¨": "_ddot", "‾": "_bar", "^": "_hat", "→": ""}
_BLOCKS = frozenset({"p", "ul", "ol", "div", "table", "blockquote", "pre", *(f"h{n}" for n in range(1, 7))})


def plain_markdown(text: str) -> str:
    return plain_html(markdown(printable(text)))


def plain_html(html: str) -> str:
    """Paragraphs are single lines, with a blank line between them."""
    root = fromstring(f"<div>{html}</div>".replace("\ufffe", "").replace("\uffff", ""))
    return re.sub(r"\n{3,}", "\n\n", re.sub(r" *\n\n ?(?! )", "\n\n", _contents(root))).strip("\n").rstrip()


def _contents(element: Element) -> str:
    parts, run = [_flowed(element.text)], list[Element]()
    for child, after in pairwise([*element, Element("end")]):
        if child.tag != "math":
            parts += [_element(child), _flowed(child.tail)]
            continue
        # A formula that may wrap is several elements with nothing between them.
        run += child
        if child.tail or after.tag != "math":
            parts += [_row(run), _flowed(child.tail)]
            run = []
    return "".join(parts)


def _flowed(text: str | None) -> str:
    return (text or "").replace("\n", " ")


def _element(element: Element) -> str:
    if element.tag in ("ul", "ol"):
        bullets = (f"{n}." if element.tag == "ol" else "-" for n in range(1, len(element) + 1))
        text = "\n".join(f"  {b} {_contents(item).strip()}" for b, item in zip(bullets, element, strict=True))
    elif element.tag == "table":
        text = _table([[_contents(cell).strip() for cell in row] for row in element.iter("tr")])
    elif element.get("class") == "formula display":
        return f"\n\n    {_contents(element)}\n\n"
    else:
        text = "\n" if element.tag == "br" else _contents(element)
    return f"\n\n{text}\n\n" if element.tag in _BLOCKS else text


def _table(rows: list[list[str]]) -> str:
    widths = [max(map(len, column)) for column in zip_longest(*rows, fillvalue="")]
    return "\n".join("  " + "  ".join(map(str.ljust, row, widths)).rstrip() for row in rows)


def _flattened(elements: Iterable[Element]) -> Iterator[Element]:
    for element in elements:
        if element.tag in ("mrow", "mstyle", "mtd", "menclose", "mpadded"):
            yield from _flattened(element)
        else:
            yield element


def _row(elements: Iterable[Element], *, tight: bool = False) -> str:
    """Signs are spaced only outside brackets, which shows the formula's shape."""
    row = list(_flattened(elements))
    text, depth = "", 0
    for before, element, after in zip([None, *row], row, [*row[1:], None], strict=False):
        piece = _maths(element)
        depth += _depth_change(element)
        if element.tag == "mo":
            is_infix = piece in _SIGNS and element.get("form") != "prefix" and not (tight or depth)
            piece = f" {piece} " if is_infix or piece in _SPACED else ", " if piece == "," else piece
        elif element.tag == "mfrac" and (_is_factor(after) or text[-1:].isdigit() or text[-1:] == "/"):
            piece = f"({piece})"
        if before is not None and before.tag.startswith(("msu", "mover")) and piece[:1].isalnum():
            piece = f" {piece}"
        text += piece
    return re.sub(r"(?<=\d), (?=\d{3}\b)(?![^()]*\))", ",", re.sub(" +", " ", text)).strip()


def _depth_change(element: Element) -> int:
    # In LaTeX, a power of a bracket belongs to its closing sign.
    sign = element[0].text if element.tag.startswith("msu") else element.text
    return (sign in _OPENING) - (sign in _CLOSING)


def _is_factor(element: Element | None) -> bool:
    if element is None or element.tag == "mtext" or element.text == ".":
        return False
    return element.tag != "mo" or element.text in (*_OPENING, "|")


def _outside_brackets(element: Element) -> list[Element]:
    """A row's elements, with each bracketed part standing as its opening bracket alone."""
    outer, depth = [], 0
    for part in _flattened([element]):
        outer += [part] * (not depth)
        depth += _depth_change(part)
    return outer


def _grouped(element: Element) -> str:
    """In brackets, unless it is one symbol, number, power, root, function or bracket."""
    text, outer = _row([element], tight=True), _outside_brackets(element)
    if len(outer) == 2 and outer[0].text in SPELLINGS and outer[1].text == "(":
        return text
    is_single = len(outer) == 1 and outer[0].tag != "mfrac" and " " not in (outer[0].text or "")
    return text if is_single else f"({text})"


def _numerator(element: Element) -> str:
    signs = ((part.text or "").translate(_CHARACTERS) for part in _outside_brackets(element))
    is_loose = any(sign in _SIGNS or sign == "=" for sign in signs)
    return _grouped(element) if is_loose else _row([element], tight=True)


def _script(mark: str, element: Element) -> str:
    text = _row([element], tight=True)
    if mark == "_" and all(part.tag in ("mi", "mn", "mspace") for part in _flattened([element])):
        text = text.replace(" ", "_")
    if mark == "^" and text in ("'", "''", "″", "*"):
        return text
    return mark + (text if re.fullmatch(r"\w+" if mark == "_" else r"-?[\d.]+|\w", text) else f"({text})")


def _maths(element: Element) -> str:
    match element.tag, list(element):
        case "mfrac", [top, bottom]:
            above, below = _numerator(top), _grouped(bottom)
            is_rate = re.fullmatch(r"d(\^\d )?[^\W\d]*", above) and re.fullmatch(r"\(d\w(\^\d)?\)", below)
            return f"{above}/{below[1:-1] if is_rate else below}"
        case "msup", [base, raised]:
            return _row([base], tight=True) + _script("^", raised)
        case "msub" | "munder", [base, lowered]:
            return _row([base], tight=True) + _script("_", lowered)
        case "msubsup" | "munderover", [base, lowered, raised]:
            return _row([base], tight=True) + _script("_", lowered) + _script("^", raised)
        case "mover", [base, accent]:
            return _row([base]) + _ACCENTS.get(accent.text or "", "")
        case "msqrt", inside:
            return f"√({_row(inside, tight=True)})"
        case "mroot", [inside, degree]:
            return f"({_row([inside], tight=True)})^(1/{_row([degree])})"
        case "mtable", rows:
            return "; ".join(", ".join(_row([cell]) for cell in row) for row in rows)
        case "mspace", _:
            return " "
    return (element.text or "").translate(_CHARACTERS) + _row(element)
