"""The symbols of a question, which decide how a run of letters such as `mgL` is read."""

import re
from collections.abc import Collection, Mapping
from functools import cached_property, lru_cache
from itertools import product
from typing import NamedTuple

from grader.maths.functions import ARITY, SPELLINGS
from grader.maths.normalise import BREAK, FRACTION, GREEK, GREEK_NAMES, normalise
from grader.maths.units import Dimensions

_NAME = re.compile(r"[^\W\d_][\w']*")
_LOGARITHM = re.compile(r"log_[1-9]\d?")
_CONSTANTS = {"pi": "pi", "π": "pi", "Pi": "pi", "PI": "pi", "inf": "inf", "infinity": "inf"}
_AXES, _IMAGINARY = dict.fromkeys("ijk", "axis"), dict.fromkeys("ij", "i")
_FIRST_PRIVATE_CHARACTER = 0xF0000


class Piece(NamedTuple):
    """Part of a word: its kind (`sym`, `fn`, `const`), its meaning and how many characters it takes."""

    kind: str
    name: str
    length: int


class Vocabulary:
    """What an answer may mention, and how its brackets and trailing letters are to be taken.

    `aliases` maps other spellings (`E*`, `dh/dx`, `w`) to symbols. With `units`, letters after a number
    may be a unit; `dimensions` settles a unit that has several meanings. `lists` says that commas
    separate things. `axes` lets i, j and k be unit vectors. An author's steps have `extra_functions`,
    and their names are never split. Messages do not suggest `unlisted` symbols. A `generous` one also offers
    readings that break the rules of notation but are often meant, as a square root is by `x^1/2`.
    """

    def __init__(
        self,
        symbols: Collection[str] = (),
        *,
        aliases: Mapping[str, str] | None = None,
        units: bool = False,
        dimensions: Dimensions | None = None,
        lists: bool = False,
        axes: bool = False,
        imaginary: bool = False,
        unlisted: Collection[str] = (),
        generous: bool = True,
        extra_functions: Mapping[str, tuple[int, int]] | None = None,
    ) -> None:
        self.symbols = frozenset(symbols)
        self.units = units
        self.dimensions = dimensions
        self.lists = lists
        self.axes = axes
        self.generous = generous
        self._unlisted = unlisted
        self.authored = extra_functions is not None
        self.arity = ARITY | dict(extra_functions) if extra_functions else ARITY
        self._functions = (
            SPELLINGS | {name: name for name in extra_functions} if extra_functions else SPELLINGS
        )
        self._letters = _AXES if axes else _IMAGINARY if imaginary else {}
        self._splits: dict[tuple[str, str], list[tuple[Piece, ...]]] = {}
        self._meanings = dict(aliases) if aliases else {}
        for name in symbols:
            self._meanings[name] = name
        self.has_phrases = any(map(_as_phrase, self._meanings))

    @cached_property
    def _phrases(self) -> dict[str, str]:
        return {phrase: name for typed, name in self._meanings.items() if (phrase := _as_phrase(typed))}

    @cached_property
    def _spellings(self) -> dict[str, tuple[str, float]]:
        """Each spelling's symbol and its cost: where a word splits in several ways, the cheapest wins."""
        words = [typed for typed in self._meanings if _NAME.fullmatch(typed)]
        ways = [(cost, way, self._meanings[typed]) for typed in words for way, cost in _ways_to_spell(typed)]
        return {way: (name, cost) for cost, way, name in sorted(ways, key=lambda entry: -entry[0])}

    @property
    def listed(self) -> list[str]:
        return sorted(self.symbols.difference(self._unlisted))

    def knows(self, word: str) -> bool:
        return word in self._spellings

    def names(self) -> list[str]:
        """What a mistyped word might have meant."""
        return [*self.listed, *(name for name in self._functions if name.islower() and len(name) > 2)]

    def mark_phrases(self, text: str) -> str:
        """Stand one character in for each alias that is not a word, keeping the text's length."""
        for index, typed in enumerate(self._phrases):
            mark = chr(_FIRST_PRIVATE_CHARACTER + index)
            pattern = _phrase_pattern(typed, typed[:-1] in self._spellings)
            for match in pattern.finditer(text):
                text = text[: match.start()] + mark.ljust(len(match[0]), BREAK) + text[match.end() :]
        return text

    def phrase_marked(self, character: str) -> str | None:
        index = ord(character) - _FIRST_PRIVATE_CHARACTER
        return list(self._phrases.values())[index] if 0 <= index < len(self._phrases) else None

    def split(self, word: str, following: str) -> list[tuple[Piece, ...]]:
        """The ways to read a word, best first; `following` is the next character that is not a space.

        A split stops early where digits follow a function, as in `sin2x`, or j, as in `j4`.
        """
        # A function or constant that no symbol begins or ends, such as `sqrt`, can only be itself.
        function = self._functions.get(word) if following == "(" else None
        if (function or word == "pi") and self._meanings.keys().isdisjoint(_ends_of(word)):
            return _alone("fn" if function else "const", function or word, len(word))
        known = self._spellings.get(word)
        if known and (len(word) == 1 or self.authored):
            return _alone("sym", known[0], len(word))
        key = (word, following if following in ("(", "^", "{", "") else "?")
        if key not in self._splits:
            if len(self._splits) > 5000:
                self._splits.clear()
            self._splits[key] = self._ways(*key)
        return self._splits[key]

    def _ways(self, word: str, following: str) -> list[tuple[Piece, ...]]:
        whole = self._piece(word, following, whole=True)
        best = self._cheapest(word, following, None)
        if best is None or (self.authored and len(best) > 1):
            return []
        if word in self.symbols:
            return [best]
        # `Vs` is V times s where both exist, but may be V_s.
        if whole and len(best) > 1 and not self.authored:
            return [best, whole[:1]]
        doubtful = (piece for piece in dict.fromkeys(best) if piece.length > 1)
        others = (self._cheapest(word, following, piece) for piece in doubtful if len(word) < 40)
        return [best, *[other for other in others if other and not self.authored][:1]]

    def _cheapest(self, word: str, following: str, banned: Piece | None) -> tuple[Piece, ...] | None:
        size = len(word)
        best: dict[int, tuple[float, tuple[Piece, ...]]] = {size: (0, ())}
        for start in range(size - 1, -1, -1):
            if not word[start].isalpha():
                continue
            for end in range(min(size, start + 24), start, -1):
                if end not in best and not word[end].isdigit():
                    continue
                found = self._piece(word[start:end], word[end : end + 1] or following, end - start == size)
                if (
                    found is None
                    or found[0] == banned
                    or (end not in best and found[0].kind not in ("fn", "i"))
                ):
                    continue
                cost, rest = best.get(end, (1, ()))
                if start not in best or cost + found[1] < best[start][0]:
                    best[start] = (cost + found[1], (found[0], *rest))
        return best[0][1] if 0 in best else None

    def _piece(self, text: str, following: str, whole: bool) -> tuple[Piece, float] | None:
        function = self._functions.get(text) or (text if _LOGARITHM.fullmatch(text) else None)
        if text in self._spellings and not (function and following == "(" and text not in self.symbols):
            name, cost = self._spellings[text]
            return Piece("sym", name, len(text)), cost
        if function:
            needs_brackets = function != "log" and (
                function in self.arity or text in ("re", "im", "Re", "Im")
            )
            if following and (following in "({" or not needs_brackets):
                return Piece("fn", function, len(text)), 1
        elif text in _CONSTANTS:
            return Piece("const", _CONSTANTS[text], len(text)), 1
        elif text == "e" and (whole or following == "^"):
            return Piece("const", "e", 1), 1
        elif text in self._letters:
            return Piece(self._letters[text], text, 1), 1.2
        return None


@lru_cache(maxsize=1024)
def _alone(kind: str, name: str, length: int) -> list[tuple[Piece, ...]]:
    return [(Piece(kind, name, length),)]


@lru_cache(maxsize=4096)
def _as_phrase(typed: str) -> str | None:
    """How a symbol is typed, if that may be something other than a word."""
    return typed[:-5] + "*" if typed.endswith("_star") else None if _NAME.fullmatch(typed) else typed


@lru_cache(maxsize=1024)
def _ends_of(word: str) -> frozenset[str]:
    return frozenset(end for n in range(len(word)) for end in (word[: n + 1], word[n:]))


@lru_cache(maxsize=4096)
def _ways_to_spell(name: str) -> list[tuple[str, float]]:
    """Greek by name or by letter, with or without the underscores."""
    parts = [{part, GREEK.get(part, part), GREEK_NAMES.get(part, part)} for part in name.split("_")]
    ways = []
    for base, *subscripts in product(*parts):
        ways.append(("_".join((base, *subscripts)), 1.0))
        if subscripts:
            joined = "".join(subscripts)
            # `hp` is h times p where both exist, and h_p otherwise.
            ways += [(f"{base}_{joined}", 1.1), (base + joined, 1.1 if joined.isdigit() else 2.5)]
        elif (digits := re.fullmatch(r"(\D+)(\d+)", base)) is not None:
            ways.append((f"{digits[1]}_{digits[2]}", 1.1))
    return ways


@lru_cache(maxsize=256)
def _phrase_pattern(typed: str, stem_is_symbol: bool) -> re.Pattern[str]:
    def spelt(name: str) -> str:
        ways = {re.escape(way) for way, _ in _ways_to_spell(name)}
        return f"(?:{'|'.join(sorted(ways, key=lambda way: (-len(way), way)))}){BREAK}?"

    plain = normalise(typed).text.replace(BREAK, "")
    if plain.endswith("*"):
        # Where E is a symbol too, the star in `E*R` is a product.
        bare = r"\*(?= *(?:[-+/^),}\]]|$))" if stem_is_symbol else r"\*(?!\* *[\d(-])"
        return re.compile(rf"{spelt(plain.rstrip('^*'))}(?:\^\*|{bare})")
    top, slash, bottom = plain.partition("/")
    if not slash:
        return re.compile(re.escape(plain))
    above, below = spelt(top), spelt(bottom)
    return re.compile(
        rf"(?<![/^]){above} ?/ ?{below}(?![\^_])|{FRACTION}\{{ ?{above} ?\}} ?\{{ ?{below} ?\}}"
    )
