"""Reports as a markbook's own paper and options make them."""

from collections.abc import Container, Iterable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path

from grader.bank.paper import Paper, paper_from_sources
from grader.cohort.fingerprints import Fingerprints
from grader.errors import GraderError
from grader.marking.results import ScriptResult
from grader.records.markbook.book import Markbook, Options


class ReportFault(GraderError):
    """One report failed for a reason of its own; the others can still be made."""


def stored_paper(book: Markbook) -> Paper:
    """The paper exactly as it was when it gave these marks."""
    return paper_from_sources(book.outline.id, book.paper_sources())


def templates_folder(options: Options) -> Path | None:
    if options.templates is None:
        return None
    if not Path(options.templates).is_dir():
        raise GraderError(
            f"{options.templates}: the reports' templates folder is not there. "
            "Run `grader grade` with --templates DIR or --no-templates."
        )
    return Path(options.templates)


@dataclass(frozen=True, slots=True)
class Reporter:
    """Imports the report writers on first use, as they are slow to load and `--no-reports` needs none."""

    paper: Paper
    options: Options

    def student(self, result: ScriptResult, *, simulated: bool) -> bytes:
        with _contained(f"The feedback for {result.student}"):
            return next(self.students([result], simulated=[result.student] if simulated else []))

    def students(self, results: Sequence[ScriptResult], *, simulated: Container[str]) -> Iterator[bytes]:
        """Quicker than one at a time, but a fault is raised as it is and stops them all."""
        from grader.feedback.report import student_reports

        solutions, templates = self.options.solutions, templates_folder(self.options)
        pages = student_reports(
            self.paper, results, solutions=solutions, templates=templates, simulated=simulated
        )
        return (page.encode(errors="replace") for page in pages)

    def cohort(self, results: Iterable[ScriptResult], taken: Fingerprints, *, simulated: bool) -> bytes:
        with _contained("The cohort report"):
            from grader.feedback.cohort_report import cohort_report

            templates = templates_folder(self.options)
            html = cohort_report(self.paper, results, taken=taken, templates=templates, simulated=simulated)
            return html.encode(errors="replace")


@contextmanager
def _contained(report: str) -> Iterator[None]:
    try:
        yield
    except GraderError:
        raise
    except Exception as error:
        raise ReportFault(f"{report} could not be made ({type(error).__name__}: {error}).") from error
