"""Finds a text file's encoding: a byte-order mark, else UTF-8, else a guess that is owned up to."""

import codecs
import io
import re
from dataclasses import dataclass

from grader.errors import GraderError
from grader.records.incoming.sources import Source

_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
    codecs.BOM_UTF8: "utf-8-sig",
}
_WINDOWS_PAGES = [f"cp{page}" for page in (1252, 1250, 1251, 1253, 1254, 1255, 1256, 932, 936, 949, 950)]
_CHUNK = 1 << 20


@dataclass(frozen=True, slots=True)
class Encoding:
    """`lossy` says that the file may have been saved in a code page, which writes `?` for what it lacks."""

    name: str = "utf-8"
    guessed: bool = False
    lossy: bool = False

    def open(self, source: Source) -> io.TextIOWrapper:
        # A bad byte becomes U+FFFD, which sends that one answer to review.
        return io.TextIOWrapper(source.open(), self.name, errors="replace", newline=None)

    def note(self, name: str) -> list[str]:
        advice = "if letters look wrong, give --encoding or save it as UTF-8"
        return [f"{name}: is not UTF-8 and was read as {self.name}; {advice}"] if self.guessed else []


def check_encoding(name: str | None) -> None:
    try:
        io.TextIOWrapper(io.BytesIO(), name or "utf-8")
    except (LookupError, ValueError):
        raise GraderError(f"`{name}` is not a known encoding; try utf-8, cp1252 or cp1253") from None


def find_encoding(source: Source, stated: str | None) -> Encoding:
    """`stated` applies to a file that is not recognisably Unicode, since a batch may hold both."""
    start = source.start(4096)
    for mark, name in _MARKS.items():
        if start.startswith(mark):
            return Encoding(name)
    if 20 * start.rstrip(b"\0").count(0) > len(start):
        return Encoding(_wide_encoding(source.name, start))
    good, bad = _count_utf8(source)
    if not bad:
        return Encoding(lossy=not good)
    if stated:
        return Encoding(stated, lossy=not codecs.lookup(stated).name.startswith("utf"))
    return Encoding() if good >= bad else Encoding(_guess_code_page(source), guessed=True, lossy=True)


def _wide_encoding(name: str, start: bytes) -> str:
    for encoding in ("utf-32-le", "utf-32-be", "utf-16-le", "utf-16-be"):
        text = start.decode(encoding, errors="replace")
        if sum(" " <= letter <= "~" or letter in "\t\r\n" for letter in text) > len(text) / 2:
            return encoding
    raise GraderError(f"{name}: is not a text file or a workbook")


def _count_utf8(source: Source) -> tuple[int, int]:
    """How many characters beyond ASCII are good UTF-8, and how many are not."""
    decoder = codecs.getincrementaldecoder("utf-8")(errors="replace")
    beyond = bad = 0
    with source.open() as file:
        while chunk := file.read(_CHUNK):
            text = decoder.decode(chunk)
            beyond += len(text) - len(text.encode("ascii", errors="ignore"))
            bad += text.count("\ufffd") - chunk.count("\ufffd".encode())
    return beyond - bad, bad + len(decoder.decode(b"", final=True))


def _guess_code_page(source: Source) -> str:
    """Western, unless whole words lie beyond ASCII: a few stray symbols mislead a detector."""
    sample = source.start(_CHUNK).rsplit(b"\n", 1)[0]
    if not re.search(rb"[\xc0-\xff]{3}|[\x81\x8d\x8f\x90\x9d]", sample):
        return "cp1252"
    from charset_normalizer import from_bytes

    best = from_bytes(sample, cp_isolation=_WINDOWS_PAGES).best()
    return best.encoding if best else "cp1252"
