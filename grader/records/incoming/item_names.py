"""Matches what people call an item to its id. Where two items could be meant, it matches neither."""

import re
import unicodedata
from collections.abc import Sequence
from itertools import accumulate, pairwise

from grader.bank.outline import Outline
from grader.errors import did_you_mean
from grader.records.incoming.headings import MOODLE_RESPONSE, role_of, squashed

_PREFIX = re.compile(
    r"\W*(?:(?:answer|ans|response|antwort)(?: to| for)?|question|item|part|qu?n?)[\W_]*(?=\d)", re.I
)
_MOODLE_PLACE = re.compile(rf"{MOODLE_RESPONSE} \d+", re.IGNORECASE)
_SUFFIX = re.compile(r"[\s_]*(?:[(\[]\s*[\d.]+ *(?:marks?|points?|pts?)\s*[)\]]|[\s_]answer)\s*$", re.I)
_BEFORE_WORDING = re.compile(r"\s*(?::|\n|\s[-–—]\s)\s*|\s+(?=[A-Z][a-z]+\s+\S+\s+\S)")
_ID_SHAPED = re.compile(r"\d+[a-z](?:-[ivx]+)?(?:\.[\w-]+)?")


class ItemNames:
    def __init__(self, outline: Outline) -> None:
        self._outline = outline
        self._by_letters: dict[str, list[str]] = {}
        self._by_ask: dict[str, list[str]] = {}
        self._found: dict[str, list[str]] = {}
        for item in outline.items.values():
            self._by_letters.setdefault("".join(_words(item.id)).casefold(), []).append(item.id)
            self._by_ask.setdefault(squashed(item.ask), []).append(item.id)

    def match(self, label: str) -> str | None:
        """The one item that a whole label names."""
        candidates = self._candidates(label)
        return candidates[0] if len(candidates) == 1 else None

    def match_all(self, headings: Sequence[str]) -> list[str | None]:
        """The item for each heading of a table, where a heading may also carry the question's wording."""
        matched = [self.match(heading) for heading in headings]
        worded = {
            column: self._before_wording(heading) or self._by_wording(heading)
            for column, heading in enumerate(headings)
            if matched[column] is None
        }
        taken = {*matched, *(found[0] for found in worded.values() if found)}
        for column, found in worded.items():
            # "1b-iii: Find p2" could be 1b-iii.p2, unless that has a column of its own.
            if found and (found[1] or taken.issuperset(self._children(found[0]))):
                matched[column] = found[0]
        return matched

    def why_not(self, label: str) -> str:
        """Why a label matched no item, with a suggestion if there is one."""
        if len(candidates := self._candidates(label)) > 1:
            return "could be " + " or ".join(f"`{item}`" for item in candidates)
        name = _bare(label).partition(":")[0].strip()
        # A number alone is a place in the quiz, or the platform's own id, and is as near one item as another.
        is_numbered = name.isdigit() or _MOODLE_PLACE.fullmatch(name)
        guess = "" if is_numbered else did_you_mean(name, self._outline.items)
        return f"matches no item of {self._outline.id}{guess}"

    def wrong_paper(self, matched: int, unmatched: Sequence[str]) -> str | None:
        """The cause, if labels look like another paper's ids. Papers share ids such as `3b` by chance."""
        foreign = [label for label in unmatched if _ID_SHAPED.fullmatch(_bare(label).partition("\n")[0])]
        if len(foreign) < 2 or len(foreign) <= matched:
            return None
        examples = ", ".join("`" + label.partition("\n")[0] + "`" for label in foreign[:3])
        return (
            f"seems to be for another paper: {len(foreign)} of its {len(foreign) + matched} items "
            f"({examples}) are not in {self._outline.id}"
        )

    def _candidates(self, label: str) -> list[str]:
        if label in self._outline.items:
            return [label]
        if label not in self._found:
            # Moodle numbers responses by their place in the quiz, which says nothing of our items.
            self._found[label] = [] if _MOODLE_PLACE.fullmatch(label) else self._spelt_like(label)
        return self._found[label]

    def _spelt_like(self, label: str) -> list[str]:
        words = _words(label)
        letters = "".join(words)
        fitting = [item for item in self._by_letters.get(letters.casefold(), []) if _splits_like(words, item)]
        same_case = [item for item in fitting if _name(item) and letters.endswith(_name(item))]
        return same_case if len(same_case) == 1 and all(map(_name, fitting)) else fitting

    def _before_wording(self, heading: str) -> tuple[str, bool] | None:
        """The item named at the start of a heading, and whether it is certain."""
        label, *rest = _BEFORE_WORDING.split(heading, maxsplit=1)
        item = self.match(label)
        if item is None or not rest or role_of(rest[0]) == "aside" or squashed(rest[0]) == "working":
            return None
        asked = self._by_ask.get(squashed(rest[0]), [])
        if asked and item not in asked:
            return None
        return item, item in asked or heading.startswith(f"{item}\n")

    def _by_wording(self, heading: str) -> tuple[str, bool] | None:
        asked = self._by_ask.get(squashed(heading), []) if squashed(heading) else []
        return (asked[0], True) if len(asked) == 1 else None

    def _children(self, parent: str) -> list[str]:
        return [item for item in self._outline.items if item.startswith((f"{parent}.", f"{parent}-"))]


def _bare(label: str) -> str:
    prefix = _PREFIX.match(label)
    return _SUFFIX.sub("", label[prefix.end() if prefix else 0 :][:300])


def _words(label: str) -> list[str]:
    text = re.sub(r"[α-ωΑ-Ω]", _greek_name, unicodedata.normalize("NFKC", _bare(label)))
    # A prime or a star makes a different symbol, so it is kept.
    return re.findall(r"\d+|[^\W\d_]+|['*′]", text)


def _greek_name(letter: re.Match[str]) -> str:
    name = unicodedata.name(letter[0], "").rpartition(" ")[2].replace("LAMDA", "LAMBDA")
    return name.lower() if letter[0].islower() else name.title()


def _name(item: str) -> str:
    """What follows the dot, where case can tell `V` from `v`."""
    return "".join(_words(item.partition(".")[2]))


def _splits_like(words: list[str], item: str) -> bool:
    """A label may drop an id's separators, but not add any, nor drop one that keeps numerals apart."""
    own = _words(item)
    cuts, own_cuts = set(accumulate(map(len, words))), list(accumulate(map(len, own)))
    needed = {
        cut
        for cut, (left, right) in zip(own_cuts, pairwise(own), strict=False)
        if re.fullmatch(r"\d+ \d+|[ivx]+ [ivx]+", f"{left} {right}", re.IGNORECASE)
    }
    # `6cv` is more likely part (v) of 6c than the symbol V.
    if re.fullmatch(r"[ivx]+", _name(item), re.IGNORECASE) and len(own) > 1:
        needed.add(own_cuts[-2])
    return needed <= cuts <= set(own_cuts)
