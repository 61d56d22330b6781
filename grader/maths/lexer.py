"""Cuts plain notation into tokens."""

import re

from grader.errors import did_you_mean
from grader.maths.ambiguity import Choices
from grader.maths.errors import ReadError
from grader.maths.normalise import BREAK, CLOSE_SET, FRACTION, NTH_ROOT, OPEN_SET
from grader.maths.numerals import EXPONENT, checked_exponent, scan_digits
from grader.maths.unit_names import spellings
from grader.maths.unit_reader import scan_unit
from grader.maths.vocabulary import Vocabulary

# Kind, text, position, and whether it touches the token before. An operator's kind is the operator.
Token = tuple[str, str, int, bool]

CLOSERS = {"(": ")", "[": "]", "{": "}", OPEN_SET: CLOSE_SET, "⟨": "⟩"}
_ENDS_VALUE = frozenset({"num", "sym", "const", "i", "axis", "scale", "|", "°", *CLOSERS.values()})
_OPERATORS = {
    "**": "^",
    "×": "*",
    "=<": "<=",
    "=>": ">=",
    "==": "=",
    "≈": "=",
    "+/-": "±",
    "+-": "±",
    ";": ",",
}
_TOKEN = re.compile(
    rf"(?P<gap>[ {BREAK}]*)(?:"
    r"(?P<simple>[0-9]+(?:\.[0-9]+)?(?![0-9.,'eE°×x]| [0-9eE×x]))|(?P<number>[0-9]|\.[0-9])"
    r"|(?P<word>[A-Za-zΑ-ωÅ][A-Za-zΑ-ω0-9_']*)"
    rf"|(?P<operator>\*\*|[<>!=]=|=[<>]|\+/-|[-+*×/^=≈<>±∓%°!|,;:∠√{FRACTION}{NTH_ROOT}])"
    rf"|(?P<open>[(\[{{⟨{OPEN_SET}])|(?P<close>[)\]}}⟩{CLOSE_SET}])|(?P<other>.)|$)",
    re.DOTALL,
)
_KEYWORDS = {
    **{"or": ("or", ""), "OR": ("or", ""), "and": ("and", ""), "AND": ("and", ""), "percent": ("%", "")},
    **{"zero": ("num", "0"), "Zero": ("num", "0")},
    **{"thousand": ("scale", "1000"), "million": ("scale", "1000000"), "billion": ("scale", "1000000000")},
}
# A word may be split afresh at each of its digits, which for a long one would take seconds.
_LONGEST_MIXED_WORD = 50
_DEGREES = ("deg", "degs", "degree", "degrees")
_HEDGES = ("between", "to", "maybe", "either", "perhaps", "possibly")
RESERVED_WORDS = frozenset({*_KEYWORDS, "at"})
_TIMES_AS_X = re.compile(r"(?<=[0-9)])[xX] ?(?=[0-9])|(?<= )[xX](?: (?=[\w(√.])|(?=[0-9]))")
_TIMES_TEN = re.compile(r"[xX] ?(?=10 ?(?:\^|\*\*))")
_THEN_DEGREES = re.compile(r" [-+]?[0-9.]+ ?(?:°|deg[a-z]*)$")
_LOST_POWER = re.compile(r" ?[×x] ?10(-[0-9]{1,2})(?![0-9.^])")
_MINUTES = re.compile(r"° ?([0-9]{1,2}(?:\.[0-9]+)?)'(?!')(?: ?([0-9]{1,2}(?:\.[0-9]+)?)(?:''|\"))?")
_QUOTED = re.compile(r"\"([^\"]*)\"|'([^']*)'")


def tokenise(text: str, start: int, end: int, vocabulary: Vocabulary, choices: Choices) -> list[Token]:
    return _Lexer(text[:end], vocabulary, choices).run(start)


class _Lexer:
    __slots__ = ("choices", "comma_separates", "decimal_commas", "text", "tokens", "vocabulary")

    def __init__(self, text: str, vocabulary: Vocabulary, choices: Choices) -> None:
        self.text = text
        self.vocabulary = vocabulary
        self.choices = choices
        self.tokens: list[Token] = []
        # In `(1,5; 2,5)` the commas are decimal, unless it is a matrix.
        self.decimal_commas = ";" in text and not choices.pick(2)
        self.comma_separates = [vocabulary.lists and not self.decimal_commas]

    def run(self, at: int) -> list[Token]:
        text, tokens, units = self.text, self.tokens, self.vocabulary.units
        while True:
            match = _TOKEN.match(text, at)
            assert match is not None
            kind = match.lastgroup or "gap"
            start, at = match.span(kind)
            if kind == "gap":
                tokens.append(("end", "", at, False))
                return tokens
            found, tight = match[kind], " " not in match["gap"]
            if kind == "word":
                at = self._word(found, start, tight)
            elif (
                units and (found in "/*(°[{⅟" or text.startswith("1/", start)) and (end := self._unit(start))
            ):
                at = end
            elif kind == "operator":
                tokens.append((_OPERATORS.get(found, found), found, start, tight))
            elif kind == "simple":
                tokens.append(("num", found, start, tight))
            elif kind == "number":
                at = self._number(start, tight)
            elif kind == "other":
                at = self._other(found, start, tight)
            else:
                self._bracket(found, kind == "open")
                tokens.append((found, found, start, tight))

    def _bracket(self, bracket: str, opening: bool) -> None:
        if opening:
            kind, name = self.tokens[-1][:2] if self.tokens else ("start", "")
            listed = (
                kind == "start" or bracket == OPEN_SET or (kind == "fn" and name in self.vocabulary.arity)
            )
            self.comma_separates.append((listed or self.vocabulary.lists) and not self.decimal_commas)
        elif len(self.comma_separates) > 1:
            self.comma_separates.pop()

    def _after_value(self) -> bool:
        return bool(self.tokens) and self.tokens[-1][0] in _ENDS_VALUE

    def _number(self, start: int, tight: bool) -> int:
        digits, end = scan_digits(self.text, start, self.choices, commas=not self.comma_separates[-1])
        exponent = EXPONENT.match(self.text, end)
        # `2e1` is twice e_1 where that is a symbol, and `2 e-3` has the symbol e.
        if exponent and not self.vocabulary.knows(exponent[0].strip()):
            is_symbol = self.vocabulary.knows(exponent[0].strip()[0]) and not exponent[1].isdigit()
            if not (is_symbol and (exponent[0][0] == " " or self.choices.pick(2))):
                digits, end = digits + checked_exponent(exponent), exponent.end()
        self.tokens.append(("num", digits, start, tight))
        return self._lost_power(end) or self._minutes(digits, end) or end

    def _lost_power(self, end: int) -> int | None:
        """Pasted text turns 10⁻⁶ into `10-6`."""
        lost = _LOST_POWER.match(self.text, end)
        if not lost or self.choices.pick(2, f"We read `10{lost[1]}` as `10^{lost[1]}`."):
            return None
        self.tokens[-1] = ("num", f"{self.tokens[-1][1].partition('e')[0]}e{lost[1]}", *self.tokens[-1][2:])
        return lost.end()

    def _minutes(self, degrees: str, end: int) -> int | None:
        found = _MINUTES.match(self.text, end) if degrees.isdigit() and len(degrees) < 4 else None
        if found:
            angle = int(degrees) + float(found[1]) / 60 + float(found[2] or 0) / 3600
            self.tokens[-1:] = [("num", repr(angle), *self.tokens[-1][2:]), ("°", "°", end, True)]
        return found.end() if found else None

    def _unit(self, start: int) -> int | None:
        vocabulary = self.vocabulary
        if not self._after_value():
            return None
        # An author's undeclared g must be an error, not a gram.
        if vocabulary.authored and (self.tokens[-1][0] not in ("num", "]") or self.text[start] in "*/("):
            return None
        found = scan_unit(self.text, start, vocabulary.dimensions, vocabulary.symbols)
        if found is None:
            return None
        # In `500 cos 30° N` the degrees belong to the angle, not to the unit.
        compound = self.text[start] == "°" and found.unit.text.startswith("deg ")
        if compound and any(token[0] in ("fn", "∠") for token in self.tokens):
            return None
        self.choices.note(found.note)
        kind = {"deg": "°", "%": "%"}.get(found.unit.text, "unit")
        self.tokens.append((kind, found.unit.text, start, False))
        return found.end

    def _word(self, word: str, start: int, tight: bool) -> int:
        vocabulary, end = self.vocabulary, start + len(word)
        if word[0] in "xX" and self._after_value() and (times := self._times(word, start)):
            self.tokens.append(("*", "×", start, tight))
            return times
        if word in _KEYWORDS and not vocabulary.knows(word):
            self.tokens.append((*_KEYWORDS[word], start, tight))
            return end
        if word == "at" and vocabulary.axes and not tight and _THEN_DEGREES.match(self.text, end):
            self.tokens.append(("∠", word, start, tight))
            return end
        if len(word) > _LONGEST_MIXED_WORD and any(map(str.isdigit, word)) and not vocabulary.knows(word):
            raise ReadError("put spaces or `*` between these factors", start)
        ways = vocabulary.split(word, self.text[end : end + 4].lstrip(" " + BREAK)[:1])
        unit_first = not ways or (word == "sec" and not self.text.startswith("(", end))
        if unit_first and vocabulary.units and (unit_end := self._unit(start)):
            return unit_end
        if word in _DEGREES and self._after_value() and not vocabulary.knows(word):
            self.tokens.append(("°", word, start, tight))
            return end
        if not ways:
            raise ReadError(self._complaint(word), start)
        for kind, name, length in ways[self.choices.pick(2) if len(ways) > 1 else 0]:
            self.tokens.append((kind, name, start, tight))
            start, tight = start + length, True
        return start

    def _times(self, word: str, start: int) -> int | None:
        """Where a letter x that means times ends."""
        if self.vocabulary.knows(word[0]):
            match = _TIMES_TEN.match(self.text, start) if self.tokens[-1][0] == "num" else None
            return match.end() if match and not self.choices.pick(2, "We read the `x` as times.") else None
        match = _TIMES_AS_X.match(self.text, start)
        return match.end() if match and not self.vocabulary.knows(word) else None

    def _complaint(self, word: str) -> str:
        vocabulary, shown = self.vocabulary, word[:30]
        if word.lower() in _HEDGES:
            return "give one answer, not a range or a choice of answers"
        if vocabulary.units and not vocabulary.authored:
            if self._after_value() or (self.tokens and self.tokens[-1][0] in ("unit", "/")):
                return f"no unit `{shown}`{did_you_mean(word, spellings(), closeness=0.75)}"
            return f"a number should come here, not `{shown}`"
        squashed = [name for name in vocabulary.symbols if name.replace("_", "") == word.replace("_", "")]
        if squashed:
            return f"no symbol `{shown}`; did you mean `{min(squashed)}`?"
        listing = ", ".join(f"`{name}`" for name in vocabulary.listed)
        advice = did_you_mean(word, vocabulary.names()) or (listing and f"; the symbols here are {listing}")
        return f"no symbol `{shown}`{advice}"

    def _other(self, character: str, start: int, tight: bool) -> int:
        if name := self.vocabulary.phrase_marked(character):
            self.tokens.append(("sym", name, start, tight))
        elif self.vocabulary.authored and (quoted := _QUOTED.match(self.text, start)):
            self.tokens.append(("text", quoted[1] or quoted[2] or "", start, tight))
            return quoted.end()
        elif character == "." and self._after_value() and self.text[start + 1 : start + 2].isalpha():
            self.tokens.append(("*", ".", start, tight))
        else:
            shown = f"`{character}`" if character.isprintable() else f"the character U+{ord(character):04X}"
            raise ReadError(f"we cannot read {shown} here", start)
        return start + 1
