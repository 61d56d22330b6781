"""The work on the reports that is done while marking, so that no answer need be read twice.

Nothing depends on it: whatever is missing or out of date, `publishing` makes from the markbook.
"""

import shutil
from collections.abc import Container, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from pathlib import Path
from uuid import uuid4

from grader.cohort.fingerprints import Fingerprints, fingerprints_of
from grader.marking.results import ScriptResult
from grader.records.markbook.history import ALL, Entry
from grader.workflow.reporting import Reporter

# Drafts must never take the room that the marks need.
_SPARE_BYTES = 500_000_000


@dataclass(frozen=True, slots=True)
class Drafts:
    """`pages` has the file that holds each student's feedback."""

    pages: dict[str, str] = field(default_factory=dict)
    fingerprints: Fingerprints = field(default_factory=dict)

    def add(self, other: "Drafts") -> None:
        self.pages.update(other.pages)
        self.fingerprints.update(other.fingerprints)

    def forget(self, changes: Sequence[Entry]) -> None:
        """Drop the pages that markers' decisions have overtaken."""
        for entry in changes:
            if entry.student == ALL:
                self.pages.clear()
            self.pages.pop(entry.student, None)


@dataclass(frozen=True, slots=True)
class ReportDrafter:
    reporter: Reporter
    folder: Path

    def draft(self, results: Sequence[ScriptResult], simulated: Container[str]) -> Drafts:
        drafts = Drafts()
        # Any fault comes again when the reports are published, and is reported then.
        with suppress(Exception):
            drafts.fingerprints.update(fingerprints_of(self.reporter.paper, results))
            if shutil.disk_usage(self.folder).free > _SPARE_BYTES:
                pages = self.reporter.students(results, simulated=simulated)
                for result, page in zip(results, pages, strict=True):
                    file = self.folder / f".{uuid4().hex}.draft"
                    file.write_bytes(page)
                    drafts.pages[result.student] = str(file)
        return drafts
