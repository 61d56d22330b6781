"""Turns the paths that a marker names into files to read, looking inside folders and zips."""

import io
import re
import zipfile
import zlib
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path, PurePosixPath
from typing import IO
from xml.etree.ElementTree import ParseError

from grader.errors import GraderError
from grader.records.incoming import limits
from grader.records.incoming.intake import Collector
from grader.records.markbook import database

_CLUTTER = re.compile(r"\..+|~\$.*|__MACOSX|thumbs\.db|desktop\.ini", re.IGNORECASE)


@dataclass(frozen=True, slots=True)
class Source:
    """A file on disk or in a zip. `open` may be called more than once."""

    name: str
    open: Callable[[], IO[bytes]]

    @property
    def suffix(self) -> str:
        return PurePosixPath(self.name).suffix.lower()

    def start(self, size: int) -> bytes:
        with self.open() as file:
            return file.read(size)


@contextmanager
def explained(name: str) -> Iterator[None]:
    """Turn the ways in which a file can be unreadable into an error that names it."""
    try:
        yield
    except OSError as error:
        raise GraderError(f"{name}: {error.strerror or error}") from error
    except (zipfile.BadZipFile, zlib.error, EOFError, NotImplementedError, ParseError) as error:
        raise GraderError(f"{name}: the file is damaged or incomplete ({error}); save it again") from error
    except UnicodeError as error:
        raise GraderError(f"{name}: the text cannot be decoded ({error}); save it as UTF-8") from error


def file_source(path: Path) -> Source:
    if path.is_file():
        _check_size(str(path), path.stat().st_size)
        return Source(str(path), lambda: path.open("rb"))
    # A pipe can be read only once.
    with path.open("rb") as file:
        return _held(str(path), file)


def open_archive(name: str, file: IO[bytes]) -> zipfile.ZipFile:
    """Open a zip or workbook. Declared sizes can be trusted: zipfile never reads beyond them."""
    archive = zipfile.ZipFile(file)
    entries = archive.infolist()
    if len(entries) > limits.ZIP_ENTRIES:
        raise GraderError(f"{name}: holds more than the limit of {limits.ZIP_ENTRIES:,} files")
    _check_unpacked(name, sum(entry.file_size for entry in entries))
    if any(entry.flag_bits & 1 for entry in entries):
        raise GraderError(f"{name}: is protected by a password; unpack it or save it without one")
    # zipfile puts no bound on one read of the rarer methods.
    if any(entry.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED) for entry in entries):
        raise GraderError(f"{name}: is compressed by an unusual method; unpack it first")
    return archive


def find_sources(paths: Iterable[Path], collector: Collector, skip: Path | None) -> Iterator[Source]:
    """Every file under `paths`, once each. What cannot be opened is reported to `collector`."""
    seen = {skip.resolve()} if skip else set()
    for path in paths:
        yield from _walk(path, collector, seen)


def _walk(path: Path, collector: Collector, seen: set[Path]) -> Iterator[Source]:
    with collector.leaving_out(), explained(str(path)):
        # Asked first because it explains a missing file or a loop of links.
        path.stat()
        if path.resolve() in seen:
            return
        seen.add(path.resolve())
        if not path.is_dir():
            yield from _Unpacker(collector).unpack(file_source(path))
        elif (path / database.FILE_NAME).exists():
            collector.notes.append(f"{path}: passed over, as it holds a markbook and its outputs")
        else:
            children = [child for child in path.iterdir() if not _CLUTTER.fullmatch(child.name)]
            if not children:
                collector.notes.append(f"{path}: the folder is empty")
            for child in sorted(children, key=lambda child: _natural_order(child.name)):
                yield from _walk(child, collector, seen)


class _Unpacker:
    """Reads a zip in memory, so that no entry's name can reach the disk."""

    def __init__(self, collector: Collector) -> None:
        self._collector = collector
        self._unpacked = 0

    def unpack(self, source: Source, depth: int = 0) -> Iterator[Source]:
        if source.suffix != ".zip":
            yield source
            return
        if depth == limits.ZIP_DEPTH:
            raise GraderError(f"{source.name}: zips are nested more than {depth} deep; unpack it first")
        with source.open() as file, open_archive(source.name, file) as archive:
            self._unpacked += sum(entry.file_size for entry in archive.infolist())
            _check_unpacked(source.name, self._unpacked)
            for entry in sorted(archive.infolist(), key=lambda entry: _natural_order(entry.filename)):
                parts = [part for part in re.split(r"[/\\]", entry.filename) if part != ".."]
                if not parts or not parts[-1] or any(map(_CLUTTER.fullmatch, parts)):
                    continue
                name = f"{source.name}/{entry.filename}"
                with self._collector.leaving_out(), explained(name):
                    _check_size(name, entry.file_size)
                    with archive.open(entry) as member:
                        yield from self.unpack(_held(name, member), depth + 1)


def _held(name: str, file: IO[bytes]) -> Source:
    data = file.read(limits.FILE_BYTES + 1)
    _check_size(name, len(data))
    return Source(name, lambda: io.BytesIO(data))


def _check_size(name: str, size: int) -> None:
    if size > limits.FILE_BYTES:
        raise GraderError(f"{name}: is larger than the limit of {limits.megabytes(limits.FILE_BYTES)}")


def _check_unpacked(name: str, size: int) -> None:
    if size > limits.UNPACKED_BYTES:
        limit = limits.megabytes(limits.UNPACKED_BYTES)
        raise GraderError(f"{name}: unpacks to {limits.megabytes(size)}, above the limit of {limit}")


def _natural_order(name: str) -> tuple[str, str]:
    """Sorts `try2` before `try10`, and the same on every system."""
    return re.sub(r"\d+", lambda digits: digits[0].zfill(20), name.casefold()), name
