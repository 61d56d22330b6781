"""Turns Unicode and LaTeX into one plain notation, and remembers where each character came from."""

import re
import unicodedata
from collections.abc import Sequence
from typing import NamedTuple

from grader.errors import did_you_mean
from grader.maths.errors import ReadError
from grader.maths.functions import SPELLINGS

# Marks of our own. BREAK ends a word without being a space.
BREAK, FRACTION, NTH_ROOT, OPEN_SET, CLOSE_SET = "\x1f", "⅟", "∜", "⦃", "⦄"

_ALPHABET = (
    "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho "
    "sigma tau upsilon phi chi psi omega"
)
GREEK = dict(zip(_ALPHABET.split(), "αβγδεζηθικλμνξοπρστυφχψω", strict=True))
GREEK |= {name.title(): letter.upper() for name, letter in GREEK.items() if letter in "γδθλξπσφψω"}
GREEK_NAMES = {letter: name for name, letter in GREEK.items()}

_CHARACTERS = {
    **dict.fromkeys("−–—‐‑‒﹣", "-"),
    **dict.fromkeys("·⋅∙•∗⋆★", "*"),
    **dict.fromkeys("÷⁄∕", "/"),
    **dict.fromkeys("′’‘´ʹ", "'"),
    **dict.fromkeys("º˚∘", "°"),
    **dict.fromkeys("≃≅∼", "≈"),
    **dict.fromkeys("⇒⟹→⟶∴", "⇒"),
    **dict.fromkeys("\u200b\u200c\u200d\u2060\ufeff\u00ad\u200e\u200f\u2061\u2062", ""),
    **dict(zip("ΑΒΕΖΗΙΚΜΝΟΡΤΥΧο", "ABEZHIKMNOPTYXo", strict=True)),
    **dict(zip("АВСЕНКМОРТХасеорхуі", "ABCEHKMOPTXaceopxyi", strict=True)),
    **{"≤": "<=", "⩽": "<=", "≦": "<=", "≥": ">=", "⩾": ">=", "≧": ">=", "≠": "!=", "✕": "×", "⨯": "×"},
    **{"∂": "d", "∆": "Δ", "ɛ": "ε", "∣": "|", "⟨": "⟨", "〈": "⟨", "〉": "⟩", "ˆ": "^", "″": "''"},
    **{"π": f"{BREAK}π{BREAK}", "∞": f"{BREAK}inf{BREAK}", "∛": f"{BREAK}cbrt{BREAK}", "∜": NTH_ROOT + "[4]"},
    **{"î": "i", "ĵ": "j", "\u0302": "", "\u0304": f"_bar{BREAK}", "\u0307": f"_dot{BREAK}", "\t": " "},
}
_COMMANDS = {
    **GREEK,
    **{f"var{name}": GREEK[name] for name in ("epsilon", "phi", "theta", "rho")},
    **{name: f"{BREAK}{name}{BREAK}" for name in SPELLINGS},
    **dict.fromkeys(("frac", "dfrac", "tfrac", "cfrac"), FRACTION),
    **dict.fromkeys(("left", "right", "big", "Big", "bigl", "bigr", "Bigl", "Bigr", "bigg", "Bigg"), ""),
    **dict.fromkeys(
        ("SI", "qty", "biggl", "biggr", "displaystyle", "textstyle", "rm", "bf", "it", *"!()[]"), ""
    ),
    **dict.fromkeys(("quad", "qquad", *",;: "), " "),
    **dict.fromkeys(("lvert", "rvert", "vert", "|"), "|"),
    **dict.fromkeys(("Rightarrow", "implies", "therefore", "rightarrow"), "⇒"),
    **dict.fromkeys(("approx", "simeq", "sim"), "≈"),
    **dict.fromkeys(("le", "leq", "leqslant"), "<="),
    **dict.fromkeys(("ge", "geq", "geqslant"), ">="),
    **dict.fromkeys(("cdot", "ast", "star"), "*"),
    **dict.fromkeys(("circ", "degree"), "°"),
    **{"lt": "<", "gt": ">", "ne": "!=", "neq": "!=", "times": "×", "div": "/", "pm": "±", "mp": "∓"},
    **{"pi": _CHARACTERS["π"], "infty": _CHARACTERS["∞"], "partial": "d", "prime": "'", "ell": "l"},
    **{"%": "%", "_": "_", "{": OPEN_SET, "}": CLOSE_SET, "langle": "⟨", "rangle": "⟩", "sqrt": "√"},
    **{"lfloor": " floor(", "rfloor": ")", "lceil": " ceil(", "rceil": ")", "imath": "i", "jmath": "j"},
    **{"lor": " or ", "land": " and ", "ohm": "Ω", "micro": "μ", "log": f"{BREAK}log", "angle": "∠"},
}
# Commands whose braces are dropped, and what stands for the closing brace.
_WRAPPERS = {
    **dict.fromkeys(("text", "textrm", "textit", "textbf", "mathrm", "mathit", "mathbf", "mathsf"), ""),
    **dict.fromkeys(("mbox", "boldsymbol", "bm", "vec", "hat", "underline", "si", "unit", "num"), ""),
    **{"operatorname": BREAK, "bar": f"_bar{BREAK}", "overline": f"_bar{BREAK}"},
    **{"dot": f"_dot{BREAK}", "ddot": f"_ddot{BREAK}"},
}
_SUPERSCRIPT = "[⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻ⁿⁱˣ⁽⁾]"
_SPECIAL = re.compile(
    rf"(?P<raised>{_SUPERSCRIPT}+(?:[·.˙ᐟ]{_SUPERSCRIPT}+(?<![⁺⁻]))?)"
    r"|(?P<lowered>[₀-₉ₐ-ₜᵢ-ᵥⱼ]+)|_\((?P<bracketed>\w+)\)|(?P<subscript>_ ?\{)"
    r"|\^ ?(?:\{ ?(?P<mark>\\circ|\\prime|\\ast|\\star|[*°]) ?\}"
    r"|(?P<bare_mark>\\circ|\\prime|\\ast|\\star|°))"
    r"|\\[dt]?frac ?(?P<top>\d) ?(?P<bottom>\d)|(?P<nth>\\sqrt ?(?=\[))"
    r"|\\(?P<edge>begin|end)\{(?P<environment>\w+\*?)\}(?:(?<=array\})\{[lcr]+\})?"
    r"|(?P<nothing>\\(?:left|right)\.|\$|\{\})|(?P<comma>\{,\})|(?P<times>\{\\(?:cdot|times)\})"
    r"|\\(?P<command>[A-Za-z]+|.?)(?:(?<=[A-Za-z]) *)?|[{}&~\t]|[^ -~]",
    re.DOTALL,
)
_ONE_LETTER = re.compile(rf"[A-Za-z]|\\(?:{'|'.join(GREEK)})")
_NEEDS_WORK = re.compile(r"[^ -#%-\[\]-z|}]")
_ODD_SUBSCRIPT = re.compile(r"_\(|\^\d_")
_POWER_THEN_SUBSCRIPT = re.compile(r"(\^(?:\d|\{[^{}]{1,9}\}))(_(?:\w|\{[^{}]{1,20}\}))")


class Plain(NamedTuple):
    """`origins[n]` is where character n of `text`, or its end, stood in what was typed."""

    text: str
    origins: Sequence[int]


def is_plain(text: str) -> bool:
    return not (_NEEDS_WORK.search(text) or ("_" in text and _ODD_SUBSCRIPT.search(text)))


def normalise(text: str) -> Plain:
    if is_plain(text):
        return Plain(text, range(len(text) + 1))
    return _Normaliser(_POWER_THEN_SUBSCRIPT.sub(r"\2\1", text)).run()


class _Normaliser:
    def __init__(self, typed: str) -> None:
        self.typed = typed
        self.pieces: list[str] = []
        self.origins: list[int] = []
        self.at = 0
        # For each open brace: where it is, what closes it, and whether it opened a subscript.
        self.braces: list[tuple[int, str, bool]] = []
        self.matrices = 0

    def run(self) -> Plain:
        while match := _SPECIAL.search(self.typed, self.at):
            self._copy(match.start())
            self.at = match.end()
            in_subscript = self._in_subscript()
            piece = self._translate(match)
            if in_subscript and self._in_subscript():
                piece = piece.replace(BREAK, "")
            self.pieces.append(piece)
            self.origins += [match.start()] * len(piece)
        self._copy(len(self.typed))
        if self.braces:
            raise ReadError("this `{` is never closed", self.braces[-1][0])
        return Plain("".join(self.pieces), [*self.origins, len(self.typed)])

    def _in_subscript(self) -> bool:
        return any(subscript for _, _, subscript in self.braces[-3:])

    def _copy(self, end: int) -> None:
        kept: Sequence[int] = range(self.at, end)
        piece = self.typed[self.at : end]
        if self._in_subscript():
            kept = [at for at in kept if self.typed[at] not in " ,"]
            piece = "".join(self.typed[at] for at in kept)
        self.pieces.append(piece)
        self.origins += kept

    def _translate(self, match: re.Match[str]) -> str:
        found = match[0]
        match match.lastgroup:
            case "raised":
                digits = unicodedata.normalize("NFKC", found.replace("˙", "."))
                return "^(" + digits.replace("−", "-").replace("·", ".").replace("ᐟ", "/") + ")"
            case "lowered":
                return "_" + unicodedata.normalize("NFKC", found) + BREAK
            case "bracketed":
                return f"_{match['bracketed']}{BREAK}"
            case "subscript":
                self.braces.append((self.at - 1, BREAK, True))
                return "_"
            case "mark" | "bare_mark":
                mark = match["mark"] or match["bare_mark"]
                mark = _COMMANDS.get(mark[1:], mark)
                return "^*" if mark == "*" else mark
            case "bottom":
                return f"{FRACTION}{{{match['top']}}}{{{match['bottom']}}}"
            case "environment":
                return self._environment(match)
            case "command":
                return self._command(match["command"], match.start())
            case None:
                return self._character(found, match.start())
        return {"nth": NTH_ROOT, "nothing": "", "comma": ",", "times": "*"}[match.lastgroup]

    def _environment(self, match: re.Match[str]) -> str:
        if match["environment"] not in ("pmatrix", "bmatrix", "Bmatrix", "matrix", "array"):
            raise ReadError(f"we do not read the LaTeX environment `{match['environment']}`", match.start())
        opening = match["edge"] == "begin"
        self.matrices += 1 if opening else -1
        return "[[" if opening else "]]"

    def _command(self, name: str, start: int) -> str:
        braced = self.typed.startswith("{", self.at)
        if name == "\\":
            last_row = self.typed[self.at :].lstrip().startswith("\\end")
            return "], [" if self.matrices and not last_row else " "
        if name in ("boxed", "fbox") and braced:
            if f"\\{name}" in self.typed[:start]:
                raise ReadError("give one answer, in one box", start)
            # A box round only part of a line is a bracket.
            whole = self.typed[:start].rstrip(" $\\[(")[-1:] in ("", "=", ":")
            return self._wrap("") if whole and self.typed.rstrip(" .$\\])").endswith("}") else ""
        if name in _WRAPPERS:
            if braced:
                return self._wrap(_WRAPPERS[name])
            accented = _WRAPPERS[name] and _ONE_LETTER.match(self.typed, self.at)
            if not accented:
                return ""
            self.at = accented.end()
            return GREEK.get(accented[0][1:], accented[0]) + _WRAPPERS[name]
        if name not in _COMMANDS:
            known = (f"\\{command}" for command in (*_COMMANDS, *_WRAPPERS))
            typed = f"\\{name}"
            raise ReadError(f"we do not read `{typed}`{did_you_mean(typed, known)}", start)
        return _COMMANDS[name]

    def _wrap(self, closing: str) -> str:
        self.braces.append((self.at, closing, False))
        self.at += 1
        return ""

    def _character(self, character: str, start: int) -> str:
        if character == "{":
            self.braces.append((start, "}", False))
        elif character == "}":
            if not self.braces:
                raise ReadError("this `}` closes nothing", start)
            return self.braces.pop()[1]
        elif character == "&":
            return ", " if self.matrices else " " if "\\" in self.typed else "&"
        elif character == "~":
            return " " if self.typed[:start].strip()[-1:] not in ("", "=") and "\\" in self.typed else "≈"
        elif character not in _CHARACTERS:
            character = unicodedata.normalize("NFKC", character)
            if "⁄" in character:
                top, bottom = character.split("⁄")
                return f"{FRACTION}{{{top}}}{{{bottom}}}"
            if character in ("{", "}", "~"):
                return self._character(character, start)
            return "".join(" " if part.isspace() else _CHARACTERS.get(part, part) for part in character)
        return _CHARACTERS.get(character, character)
