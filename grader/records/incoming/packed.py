"""A script's answers in one piece of memory, for cohorts so large that a string for each would not fit."""

from collections.abc import ItemsView, Iterator, Mapping, Sequence

_BETWEEN = "\x1f"


class _PackedAnswers(Mapping[str, str]):
    __slots__ = ("_items", "_packed")

    def __init__(self, items: Sequence[str], packed: bytes) -> None:
        self._items, self._packed = items, packed

    def _unpacked(self) -> dict[str, str]:
        return _without_blanks(self._items, self._packed.decode().split(_BETWEEN))

    def __getitem__(self, item: str) -> str:
        if item in self._items and (text := self._packed.split(_BETWEEN.encode())[self._items.index(item)]):
            return text.decode()
        raise KeyError(item)

    def __iter__(self) -> Iterator[str]:
        return iter(self._unpacked())

    def __len__(self) -> int:
        return len(self._unpacked())

    def __repr__(self) -> str:
        return repr(self._unpacked())

    def items(self) -> ItemsView[str, str]:
        return self._unpacked().items()


def answers_by_item(items: Sequence[str], texts: Sequence[str], *, pack: bool) -> Mapping[str, str]:
    if pack and (joined := _BETWEEN.join(texts)).count(_BETWEEN) == len(texts) - 1:
        return _PackedAnswers(items, joined.encode())
    return _without_blanks(items, texts)


def _without_blanks(items: Sequence[str], texts: Sequence[str]) -> dict[str, str]:
    return {item: text for item, text in zip(items, texts, strict=True) if text}
