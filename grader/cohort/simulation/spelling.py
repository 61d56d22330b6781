"""Types a formula in one of the ways that students do. Every spelling reads back to the same value."""

import re
from typing import Literal

from grader.cohort.simulation.dice import Dice
from grader.maths.normalise import GREEK
from grader.maths.printing import SUPERSCRIPTS, plain
from grader.maths.tree import COMPARISONS, Node

Style = Literal["starred", "spaced", "unicode", "latex"]
STYLES: tuple[Style, ...] = ("starred", "starred", "spaced", "spaced", "unicode", "latex")

_SUM, _QUOTIENT, _PRODUCT, _POWER, _ATOM = range(5)
_MIRRORED = {"=": "=", "!=": "!=", "<": ">", ">": "<", "<=": ">=", ">=": "<="}
_SIGNS = {"unicode": {"<=": "≤", ">=": "≥"}, "latex": {"<=": r"\le", ">=": r"\ge"}}
_LATEX_FUNCTIONS = frozenset({"sin", "cos", "tan", "ln", "exp", "sinh", "cosh", "tanh"})
_NOT_SPELLED = frozenset(
    {"unit", "degrees", "percent", "and", "or", "set", "plus-minus", "minus-plus", "list"}
)


class Speller:
    """`reordering` is the chance that the terms of any one sum or product are shuffled."""

    def __init__(self, style: Style, dice: Dice, reordering: float) -> None:
        self.style = style
        self.dice = dice
        self._reordering = reordering

    def spell(self, tree: Node) -> str:
        if tree.op in COMPARISONS:
            op, sides = tree.op, [self.spell(side) for side in tree.args]
            if self.dice.chance(self._reordering / 2):
                op, sides = _MIRRORED[op], sides[::-1]
            return f" {_SIGNS.get(self.style, {}).get(op, op)} ".join(sides)
        if tree.op == "vector":
            return self.vector([self.spell(part) for part in tree.args])
        return self._show(tree, _SUM)

    def vector(self, parts: list[str]) -> str:
        return ("[{}]" if self.style == "starred" else "({})").format(", ".join(parts))

    def name(self, name: str) -> str:
        stem, _, subscript = name.partition("_")
        if stem in GREEK and self.style in ("unicode", "latex"):
            stem = GREEK[stem] if self.style == "unicode" else f"\\{stem}"
        if self.style == "latex" and len(subscript) > 1:
            subscript = f"{{{subscript}}}"
        return f"{stem}_{subscript}" if subscript else stem

    def _show(self, node: Node, needed: int) -> str:
        text, strength = self._written(node)
        return text if strength >= needed else self._bracketed(text)

    def _bracketed(self, text: str) -> str:
        return rf"\left({text}\right)" if self.style == "latex" and "\\frac" in text else f"({text})"

    def _written(self, node: Node) -> tuple[str, int]:
        op, args = node.op, node.args
        if op in ("sym", "const"):
            return self.name(node.text), _ATOM
        if not args or op in _NOT_SPELLED:
            text = plain(node, 6)
            return text, _ATOM if re.fullmatch(r"[\w.]+", text) else _SUM
        match op:
            case "add":
                return self._sum(args), _SUM
            case "neg":
                return ("−" if self.style == "unicode" else "-") + self._show(args[0], _QUOTIENT), _SUM
            case "mul":
                return self._product(args), _PRODUCT
            case "div" if self.style == "latex":
                return rf"\frac{{{self._show(args[0], _SUM)}}}{{{self._show(args[1], _SUM)}}}", _PRODUCT
            case "div":
                return f"{self._show(args[0], _PRODUCT)}/{self._show(args[1], _POWER)}", _QUOTIENT
            case "pow":
                return self._show(args[0], _ATOM) + self._exponent(args[1]), _POWER
        return self._function(op, ", ".join(self._show(arg, _SUM) for arg in args)), _POWER

    def _mixed(self, nodes: tuple[Node, ...]) -> list[Node]:
        return self.dice.shuffled(nodes) if self.dice.chance(self._reordering) else list(nodes)

    def _sum(self, nodes: tuple[Node, ...]) -> str:
        first, *rest = (
            self._show(node, _SUM if node.op == "neg" else _QUOTIENT) for node in self._mixed(nodes)
        )
        gap = " " * self.dice.chance(0.8)
        return first + "".join(
            f"{gap}{term[0]}{gap}{term[1:]}" if term[0] in "-−" else f"{gap}+{gap}{term}" for term in rest
        )

    def _product(self, nodes: tuple[Node, ...]) -> str:
        factors = sorted(self._mixed(nodes), key=lambda node: node.op != "num")
        text, *rest = (self._show(node, _PRODUCT) for node in factors)
        for factor in rest:
            # Side by side, two numbers would run together.
            explicit = self.style == "starred" or factor[0].isdigit()
            text += {"unicode": "·", "latex": r" \cdot "}.get(self.style, "*") if explicit else " "
            text += factor
        return text

    def _exponent(self, node: Node) -> str:
        text = self._show(node, _SUM)
        if self.style == "latex":
            return f"^{text}" if len(text) == 1 else f"^{{{text}}}"
        if self.style == "unicode" and text.isdigit():
            return text.translate(SUPERSCRIPTS)
        return f"^({text})" if node.args or text[0] in "-−" else f"^{text}"

    def _function(self, name: str, inside: str) -> str:
        if name == "sqrt" and self.style in ("unicode", "latex"):
            return f"√({inside})" if self.style == "unicode" else rf"\sqrt{{{inside}}}"
        return "\\" * (self.style == "latex" and name in _LATEX_FUNCTIONS) + name + self._bracketed(inside)
