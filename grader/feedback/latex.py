"""An author's LaTeX as MathML that is safe to show and that browsers space well."""

from functools import lru_cache
from html import escape, unescape
from xml.etree.ElementTree import Element

from latex2mathml.converter import convert_to_element

# LaTeX can also ask for links, colours and styles, which a page does not take from a paper.
_ATTRIBUTES = frozenset(
    {"accent", "displaystyle", "form", "linethickness", "lspace", "mathvariant", "maxsize", "minsize"}
    | {"movablelimits", "rspace", "scriptlevel", "stretchy", "width"}
)
_ROWS = ("mrow", "mstyle", "msqrt", "mtd")
_OPENING, _CLOSING = frozenset("([{⟨"), frozenset(")]}⟩")
_BREAK_BEFORE = frozenset("=<>≤≥≈+−")
_LONG = 30
# A letter should have one shape in the question and in the answer.
_AS_IN_ANSWERS = str.maketrans("ϵϕ", "εφ")


@lru_cache(maxsize=4096)
def latex_mathml(latex: str, display: bool = False) -> str:
    """LaTeX that cannot be typeset is shown as it was written."""
    try:
        row = convert_to_element(latex)[0]
    except Exception:  # the library's errors share no base class
        return f"<code>{escape(latex)}</code>"
    for element in row.iter():
        element.text = unescape(element.text or "").translate(_AS_IN_ANSWERS)
    for element in list(row.iter()):
        _mend(element)
    opening = '<math displaystyle="true">' if display else "<math>"
    pieces = _lines(row) if len(latex) > _LONG else [list(row)]
    return "".join(f"{opening}{''.join(map(_serialised, piece))}</math>" for piece in pieces)


def _mend(element: Element) -> None:
    text = element.text or ""
    if element.tag == "mi" and len(text) == 1 and "Α" <= text <= "Ω":
        element.set("mathvariant", "normal")
    elif element.tag == "mo" and text in ("/", "|"):
        element.attrib |= {"lspace": "0", "rspace": "0"}
    elif element.tag == "mo" and text == "*":
        element.text = "∗"
    elif element.tag == "msup" and len(element) == 2 and element[1].text == "∘":
        element.tag, element[1].tag, element[1].text = "mrow", "mn", "°"
    elif element.tag == "msup" and len(element) == 2 and element[1].text in ("′", "″"):
        # A font's prime is raised already.
        element.tag, element[1].tag = "mrow", "mn"
    elif element.tag == "mo" and text in ("∂", "∞", "."):
        element.tag = "mn" if text == "." else "mi"
    elif element.tag == "mover" and element[-1].tag == "mo":
        element.set("accent", "true")
        if element[-1].text in ("¯", "―"):
            element[-1].text, element[-1].attrib = "‾", {}
    if element.tag in _ROWS:
        element[:] = _spaced(list(element))


def _spaced(row: list[Element]) -> list[Element]:
    """TeX knows a sign from a subtraction, and sets a function's name apart; a browser must be told."""
    spaced: list[Element] = []
    for element in row:
        before = spaced[-1] if spaced else None
        after_operator = before is None or (before.tag == "mo" and before.text not in (*_CLOSING, "|"))
        if element.tag == "mo" and element.text in ("−", "+", "±"):
            element.set("form", "prefix" if after_operator else "infix")
        elif (
            before is not None
            and (_is_function(before) or _is_function(element))
            and not {before.tag, element.tag} & {"mo", "mspace"}
        ):
            spaced.append(Element("mspace", width=".17em"))
        spaced.append(element)
    return spaced


def _is_function(element: Element) -> bool:
    if element.tag in ("msup", "msub") and len(element):
        element = element[0]
    return element.tag == "mi" and len(element.text or "") > 1


def _lines(row: Element) -> list[list[Element]]:
    """The row, cut so that it can wrap: between formulas side by side, or else before its outer signs."""
    has_gaps = any(map(_is_gap, row))
    pieces: list[list[Element]] = [[]]
    depth = 0
    for element in row:
        # A power of a bracket belongs to its closing sign.
        sign = element[0].text if element.tag.startswith("msu") and len(element) else element.text
        depth += (sign in _OPENING) - (sign in _CLOSING)
        if not (depth or has_gaps) and element.text in _BREAK_BEFORE and element.get("form") != "prefix":
            pieces.append([])
        pieces[-1].append(element)
        if not depth and _is_gap(element):
            pieces.append([])
    return [piece for piece in pieces if piece]


def _is_gap(element: Element) -> bool:
    return element.tag == "mspace" and element.get("width") in ("1em", "2em")


def _serialised(element: Element) -> str:
    attributes = "".join(
        f' {name}="{escape(value)}"' for name, value in element.items() if name in _ATTRIBUTES
    )
    inside = escape(element.text or "") + "".join(map(_serialised, element))
    return f"<{element.tag}{attributes}>{inside}</{element.tag}>"
