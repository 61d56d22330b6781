"""The output folder: its files, the lock on writing them, and how far they lag behind the markbook."""

import json
import shutil
from collections.abc import Callable, Iterator
from contextlib import AbstractContextManager, contextmanager, suppress
from dataclasses import dataclass
from itertools import count
from pathlib import Path

from grader.errors import GraderError
from grader.records.files import locked, replacing
from grader.records.markbook import database
from grader.records.markbook.book import Markbook, has_markbook
from grader.records.markbook.history import Entry

MARKS = "marks.csv"
RESULTS = "results.jsonl"
COHORT = "cohort.html"
FEEDBACK = "feedback"
_OUTPUTS = (MARKS, RESULTS, COHORT, FEEDBACK)
_HOUSEKEEPING = ".grader"


@dataclass(frozen=True, slots=True)
class OutputFolder:
    path: Path

    def check_free(self) -> None:
        """Refuse a folder where our outputs would replace someone's own files."""
        if self.path.exists() and not self.path.is_dir():
            raise GraderError(f"{self.path}: this is a file, and --out takes a folder.")
        if has_markbook(self.path) or (self.path / _HOUSEKEEPING).is_dir():
            return
        for name in _OUTPUTS:
            if (self.path / name).exists():
                raise GraderError(
                    f"{self.path / name} is already there and would be overwritten. Choose another --out."
                )

    def owns(self, path: Path) -> bool:
        return path.resolve() in [(self.path / name).resolve() for name in (*_OUTPUTS, database.FILE_NAME)]

    @contextmanager
    def lock(self, on_wait: Callable[[], object]) -> Iterator[None]:
        """Held to mark or to write outputs. Decisions do not need it, so a marker never waits for it."""
        self.drafts.parent.mkdir(parents=True, exist_ok=True)
        with locked(self.drafts.with_name("lock"), on_wait):
            shutil.rmtree(self.drafts, ignore_errors=True)  # whatever a killed process left
            self.drafts.mkdir(exist_ok=True)
            try:
                yield
            finally:
                shutil.rmtree(self.drafts, ignore_errors=True)

    def writing(self, name: str, *, durable: bool = True) -> AbstractContextManager[Path]:
        return replacing(self.path / name, drafts=self.drafts, durable=durable)

    def adopt(self, draft: str, name: str) -> bool:
        """Give a finished draft its name, if that can be done."""
        with suppress(OSError):
            Path(draft).replace(self.path / name)
            return True
        return False

    def keep_draft(self, mapping: str) -> Path:
        """Write a draft mapping file, but never over one that the marker may have edited."""
        self.path.mkdir(parents=True, exist_ok=True)
        paths = (self.path / f"mapping{f'-{n}' if n > 1 else ''}.yaml" for n in count(1))
        text = mapping.encode(errors="replace")
        path = next(path for path in paths if not path.exists() or path.read_bytes() == text)
        with replacing(path) as draft:
            draft.write_bytes(text)
        return path

    def pages(self) -> set[str]:
        """The feedback files that are there. An empty one, which a power cut can leave, is not."""
        with suppress(FileNotFoundError, NotADirectoryError):
            return {page.name for page in (self.path / FEEDBACK).iterdir() if page.stat().st_size}
        return set()

    def unpublished(self, book: Markbook) -> list[Entry]:
        """The history that the outputs may not yet show."""
        with suppress(OSError, ValueError):
            stamp = json.loads((self.path / _HOUSEKEEPING / "published.json").read_text(encoding="utf-8"))
            for position in reversed(range(len(book.history))):
                if _stamp(book.history[position]) == stamp:
                    return book.history[position + 1 :]
        return book.history

    def note_published(self, book: Markbook) -> None:
        with self.writing(f"{_HOUSEKEEPING}/published.json") as draft:
            draft.write_text(json.dumps(_stamp(book.history[-1])), encoding="utf-8")

    @property
    def drafts(self) -> Path:
        return self.path / _HOUSEKEEPING / "drafts"


def _stamp(entry: Entry) -> dict[str, object]:
    # The time tells this markbook from a backup that has since reached the same revision.
    return {"format": 1, "revision": entry.revision, "at": entry.at}
