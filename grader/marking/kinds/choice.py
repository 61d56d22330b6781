"""One of a few named options."""

import re
from collections.abc import Iterator
from functools import lru_cache

from grader.bank.model import Item, Question
from grader.errors import did_you_mean
from grader.marking.kinds.base import Kind
from grader.marking.offers import Offer, Value
from grader.maths.errors import ReadError
from grader.maths.normalise import BREAK, normalise
from grader.maths.reading import Reading
from grader.maths.tree import Node
from grader.maths.values import Tolerance

_FILLER = re.compile(r"^(?:(?:answer|option|choice|the|it is|it's|it|they are) )+")
_PUNCTUATION = re.compile(rf"[\s()\[\]{{}}\"'`*_:,;!{BREAK}]|\.(?!\d)|(?<=\w)-")


class Choice(Kind):
    def readings(self, item: Item, text: str) -> Iterator[Reading]:
        spellings, words = _spellings(item), _plain(text)
        bare = " ".join(word for word in _FILLER.sub("", words).split() if word not in item.words)
        for attempt in (words, bare):
            if name := spellings.get(attempt.replace(" ", "")):
                yield Reading(Node("text", (), name))
                return
        options = ", ".join(f"`{name}`" for name in item.spec.options)
        raise ReadError(f"this should be one of {options}{did_you_mean(bare, item.spec.options)}")

    def offers(self, question: Question, item: Item, reading: Reading) -> list[Offer]:
        return [Offer(Value(reading.tree, question.solver.space), reading.tree)]

    def matches(self, item: Item, target: Value, offered: Value, tolerance: Tolerance) -> bool | None:
        return target.tree == offered.tree


def _plain(text: str) -> str:
    return " ".join(_PUNCTUATION.sub(" ", normalise(text).text.casefold()).split())


@lru_cache(maxsize=1024)
def _spellings(item: Item) -> dict[str, str]:
    """An option by its name, an alias, its text, or its name and then its text."""
    spellings: dict[str, str] = {}
    for name, option in item.spec.options.items():
        text = [option.text, f"{name} {option.text}"] if option.text and "\\" not in option.text else []
        spellings |= {_plain(way): name for way in (*text, *option.aliases)}
    spellings |= {_plain(name): name for name in item.spec.options}
    return {way.replace(" ", ""): name for way, name in spellings.items()}
