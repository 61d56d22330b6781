"""Typesets our own trees as MathML, as a person would write them."""

import re
from collections.abc import Iterable
from itertools import pairwise

from markupsafe import Markup

from grader.feedback.glyphs import (
    THIN_SPACE,
    is_in_words,
    label_glyph,
    name_glyph,
    number_glyph,
    unit_glyph,
    upright,
    words,
)
from grader.maths.functions import INVERSES
from grader.maths.tree import BINDERS, Node, symbol

# How tightly each kind of node holds together.
_PHRASE, _OR, _AND, _RELATION, _SUM, _UNIT, _PRODUCT, _FRACTION, _POWER, _ATOM = range(10)
_Set = tuple[str, int]

# A place where a long formula may go on to the next line.
_BREAK = "\n"
# In characters of MathML.
_LONG = 160
_OPENING_TAGS = re.compile(r"^(?:<mrow>|<msub>|<msup>|<msubsup>)+")
_COMMA = "<mo>,</mo>"
_RELATIONS = {"=": "=", "!=": "≠", "<": "&lt;", "<=": "≤", ">": "&gt;", ">=": "≥"}
_SIGNS = {"neg": "−", "plus-minus": "±", "minus-plus": "∓"}
_POSTFIX = {"degrees": "°", "percent": "%", "factorial": "!"}
_FENCES = {"abs": "||", "norm": "||", "floor": "⌊⌋", "ceil": "⌈⌉", "set": "{}"}
_WORDED = frozenset({"at", "solve", "root", "if", "first", "last", "interpolate"})
_CONSTANTS = {"pi": "<mi>π</mi>", "e": upright("e"), "inf": upright("∞")}
_FUNCTION_NAMES = {
    **{inverse: upright(f"ar{'' if name[-1] == 'h' else 'c'}{name}") for name, inverse in INVERSES.items()},
    **{f"log{base}": f"<msub><mi>log</mi><mn>{base}</mn></msub>" for base in (2, 10)},
    **{"re": upright("Re"), "im": upright("Im"), "sign": upright("sgn"), "csc": upright("cosec")},
}


def mathml(tree: Node) -> Markup:
    return _wrapping(_written(tree)[0])


def sentence(*parts: Node | str) -> Markup:
    """Trees joined by words, or by an `=`."""
    return _wrapping(_phrase(*parts, needed=_PHRASE)[0])


def is_worded(tree: Node) -> bool:
    """Whether it is said in words, so that an `=` after it would mislead."""
    return is_worded(tree.args[0]) if tree.op == "given" else tree.op in _WORDED


def _wrapping(text: str) -> Markup:
    """Browsers never break a `math` element, so a long sum or chain is several, side by side."""
    pieces = text.split(_BREAK)
    if sum(map(len, pieces)) < _LONG:
        pieces = ["".join(pieces)]
    return Markup("".join(f'<math displaystyle="true">{piece}</math>' for piece in pieces if piece))


def _show(node: Node, needed: int) -> str:
    text, strength = _written(node)
    return text if strength >= needed else _fenced(text)


def _row(text: str) -> str:
    return f"<mrow>{text.replace(_BREAK, '')}</mrow>"


def _one(node: Node, needed: int = _PHRASE) -> str:
    """A single element, as the parts of a fraction or a power must be."""
    text = _show(node, needed)
    is_name = node.op == "sym" and not text.startswith("<mo ")
    return text if is_name or text.count("<") == 2 else _row(text)


def _fenced(text: str, fences: str = "()") -> str:
    is_tall = "<mfrac" in text or "<mtable" in text or "∫" in text
    opening = "<mo>" if is_tall else '<mo stretchy="false">'
    fenced = f"{opening}{fences[0]}</mo>{text}{opening}{fences[1]}</mo>"
    # A bracket can stretch only within one element, so only a flat one may span lines.
    return fenced if len(text) > _LONG and fences == "()" and not is_tall else _row(fenced)


def _infix(sign: str) -> str:
    return f'{_BREAK}<mo form="infix">{sign}</mo>'


def _listed(nodes: Iterable[Node]) -> str:
    members = (_show(node, _OR) for node in nodes)
    return (_COMMA + _BREAK).join(
        text if len(text) > 2 * _LONG else text.replace(_BREAK, "") for text in members
    )


def _written(node: Node) -> _Set:
    op, args = node.op, node.args
    if op == "sym":
        glyph = name_glyph(node.text)
        return glyph, _FRACTION if is_in_words(node.text) or glyph.startswith(("<mfrac", "<mrow")) else _ATOM
    if not args:
        return _leaf(node)
    if op == "mul":
        return _product(args)
    if op == "add":
        return _sum(args), _SUM
    if op == "div":
        return f"<mfrac>{_one(args[0])}{_one(args[1])}</mfrac>", _FRACTION
    if op == "pow":
        return _power(*args)
    if op in _SIGNS:
        return f'<mo form="prefix">{_SIGNS[op]}</mo>{_show(args[0], _UNIT)}', _SUM
    if op in _RELATIONS:
        return _infix(_RELATIONS[op]).join(_show(arg, _SUM) for arg in args), _RELATION
    if op in ("and", "or"):
        return _conditions(node), _AND if op == "and" else _OR
    if op in BINDERS and node.text:
        args = (args[0], symbol(node.text), *args[1:])
    special = _notation(op, args, node.text) or _calculus(op, args) or _in_words(op, args)
    return special or _applied(_function_name(op), args)


def _leaf(node: Node) -> _Set:
    if node.op == "num":
        glyph = number_glyph(node)
        if node.value < 0:
            return f'<mo form="prefix">−</mo>{glyph}', _SUM
        return glyph, _PRODUCT if "×" in glyph else _ATOM
    if node.op == "const":
        return _CONSTANTS[node.text], _ATOM
    if node.op == "label":
        return label_glyph(node.text), _FRACTION
    return upright(node.text or "i") if node.op == "i" else words(node.text), _ATOM


def _sum(terms: tuple[Node, ...]) -> str:
    parts = [_show(terms[0], _SUM)]
    for term in terms[1:]:
        text = _show(term, _UNIT if term.op == "add" else _SUM)
        signed = text.startswith('<mo form="prefix">')
        parts.append(_BREAK + text.replace("prefix", "infix", 1) if signed else _infix("+") + text)
    return "".join(parts)


def _product(factors: tuple[Node, ...]) -> _Set:
    leading_sign = factors[0].op in _SIGNS or factors[0].value < 0
    text = _show(factors[0], _SUM if leading_sign else _UNIT)
    for previous, factor in pairwise(factors):
        shown = _show(factor, _UNIT)
        text += _times(previous, factor, shown) + shown
    return text, _SUM if leading_sign else _PRODUCT


def _times(left: Node, right: Node, right_text: str) -> str:
    """Factors stand side by side, unless that would run figures, units or words together."""
    while left.op in ("mul", "dot", "cross") or left.op in _SIGNS:
        left = left.args[-1]
    start = _OPENING_TAGS.sub("", right_text)
    named = left.args[0] if left.op == "pow" else left
    if (
        start.startswith(("<mn>", "<mtext", "<mi class"))
        or left.op in ("unit", "degrees", "percent")
        or right.op == "unit"
        or is_worded(right)
        or (named.op == "sym" and is_in_words(named.text))
        or (left.op == "num" and start.startswith("<mfrac>"))
    ):
        return _infix("×")
    is_function = start.startswith("<mi>") and start[5] != "<"
    return THIN_SPACE if is_function else ""


def _power(base: Node, exponent: Node) -> _Set:
    raised = _one(exponent)
    if exponent.op == "div" and not any(part.args for part in exponent.args):
        raised = _row(upright("/").join(_show(part, _ATOM) for part in exponent.args))
    if base.op in INVERSES and exponent.op == "num" and exponent.value > 0:
        return _applied(f"<msup>{_function_name(base.op)}{raised}</msup>", base.args)
    text = _one(base, _ATOM)
    if base.op == "sym" and text.startswith("<msub>"):
        return f"<msubsup>{text.removeprefix('<msub>').removesuffix('</msub>')}{raised}</msubsup>", _POWER
    return f"<msup>{text}{raised}</msup>", _POWER


def _conditions(node: Node) -> str:
    """`a < x and x < b` is the chain that was typed."""
    text = _show(node.args[0], _AND)
    for before, link in pairwise(node.args):
        chained = before.op in _RELATIONS and link.op in _RELATIONS and before.args[-1] == link.args[0]
        if chained and node.op == "and":
            text += _infix(_RELATIONS[link.op]) + _show(link.args[1], _SUM)
        else:
            text += words(f" {node.op} ") + _BREAK + _show(link, _AND)
    return text


def _notation(op: str, args: tuple[Node, ...], text: str) -> _Set | None:
    if op in _FENCES:
        return _fenced(_listed(args), _FENCES[op]), _ATOM
    if op in _POSTFIX:
        return _show(args[0], _ATOM) + upright(_POSTFIX[op]), _POWER
    match op:
        case "unit":
            figure, strength = _written(args[0])
            signed = args[0].op in _SIGNS or args[0].value < 0
            return (figure if signed or strength > _UNIT else _fenced(figure)) + unit_glyph(text), (
                _SUM if signed else _UNIT
            )
        case "sqrt":
            return f"<msqrt>{_one(args[0])}</msqrt>", _POWER
        case "cbrt":
            return f"<mroot>{_one(args[0])}<mn>3</mn></mroot>", _POWER
        case "conj":
            return f"<msup>{_one(args[0], _ATOM)}<mo>∗</mo></msup>", _POWER
        case "vector" if all(arg.op == "vector" for arg in args):
            return _fenced(_table([[_one(cell) for cell in row.args] for row in args]), "[]"), _ATOM
        case "vector":
            return _fenced(_listed(args)), _ATOM
        case "list":
            return _listed(args), _PHRASE
        case "dot" | "cross":
            return _infix("·" if op == "dot" else "×").join(_show(arg, _FRACTION) for arg in args), _UNIT
        case "component":
            index = name_glyph(text) if text else _one(args[1])
            return f"<msub>{_row(_fenced(_show(args[0], _PHRASE)))}{index}</msub>", _POWER
        case "holds":
            return _show(args[0], _SUM) + words(f" {text}"), _RELATION
        case "total":
            return f'<mo largeop="false">∑</mo>{_show(args[0], _FRACTION)}', _UNIT
    return None


def _table(rows: list[list[str]]) -> str:
    cells = ("".join(f"<mtd>{cell}</mtd>" for cell in row) for row in rows)
    return f"<mtable>{''.join(f'<mtr>{row}</mtr>' for row in cells)}</mtable>"


def _calculus(op: str, args: tuple[Node, ...]) -> _Set | None:
    match op, args:
        case "diff", (body, variable):
            below = _row(f"<mi>d</mi>{_one(variable)}")
            return f"<mfrac><mi>d</mi>{below}</mfrac>{_show(body, _ATOM)}", _PRODUCT
        case "integrate", (body, variable, low, high):
            sign = f"<msubsup><mo>∫</mo>{_one(low)}{_one(high)}</msubsup>"
            return _row(f"{sign}{_show(body, _PRODUCT)}{THIN_SPACE}<mi>d</mi>{_one(variable)}"), _PRODUCT
        case "limit", (body, variable, end):
            below = _row(f"{_one(variable)}<mo>→</mo>{_one(end)}")
            return f"<munder><mi>lim</mi>{below}</munder>{THIN_SPACE}{_show(body, _PRODUCT)}", _UNIT
    return None


def _in_words(op: str, args: tuple[Node, ...]) -> _Set | None:
    """What a solver does that has no sign of its own."""
    match op, args:
        case "given", (body,):
            return _written(body)
        case "at", (body, *pairs):
            settings = [Node("=", pair) for pair in zip(pairs[::2], pairs[1::2], strict=True)]
            return _phrase(body, " at ", Node("list", tuple(settings)))
        case "solve" | "root", (equation, variable, *_):
            if equation.op not in (*_RELATIONS, "holds"):
                equation = Node("=", (equation, Node("num", (), "0")))
            boundary = Node("=", equation.args) if equation.op in _RELATIONS else equation
            return _phrase("the ", variable, " for which ", boundary)
        case "if", (condition, value, *otherwise):
            rest: tuple[Node | str, ...] = (", otherwise ", *otherwise) if otherwise else ()
            return _phrase(value, " if ", condition, *rest)
        case "first" | "last", (conditions, values):
            return _phrase(f"the {op} ", values, " for which ", conditions)
        case "interpolate", (x, xs, ys):
            return _phrase(ys, " interpolated at ", Node("=", (xs, x)))
    return None


def _phrase(*parts: Node | str, needed: int = _OR) -> _Set:
    def shown(part: Node | str) -> str:
        if isinstance(part, str):
            return _infix(part) if part == "=" else words(part) + _BREAK
        return _show(part, _PHRASE if part.op == "list" else needed)

    return "".join(map(shown, parts)), _PHRASE


def _function_name(op: str) -> str:
    return _FUNCTION_NAMES.get(op) or upright(op)


def _applied(name: str, args: tuple[Node, ...]) -> _Set:
    """Brackets always show how far a function reaches, since that is what a student needs to check."""
    return name + _fenced(_listed(args)), _POWER
