"""The options of a run: those asked for now, laid over those that the markbook remembers."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Literal

from grader.errors import GraderError
from grader.records.markbook.book import Options
from grader.workflow.reporting import templates_folder


@dataclass(frozen=True, slots=True)
class AskedOptions:
    """None keeps what the last run used. `templates=False` and `overlays=()` go back to none."""

    reports: bool = True
    solutions: bool | None = None
    templates: Path | Literal[False] | None = None
    overlays: Sequence[Path] | None = None
    variants: bool | None = None

    def over(self, remembered: Options) -> Options:
        options = replace(remembered, reports=self.reports)
        if self.solutions is not None:
            options = replace(options, solutions=self.solutions)
        if self.variants is not None:
            options = replace(options, variants=self.variants)
        if self.templates is not None:
            options = replace(options, templates=str(self.templates.resolve()) if self.templates else None)
        if self.overlays is not None:
            options = replace(options, overlays=tuple(str(path.resolve()) for path in self.overlays))
        elif missing := [path for path in options.overlays if not Path(path).is_file()]:
            raise GraderError(
                f"{missing[0]}: the last run used this rubric file, and it is no longer there. "
                "Give --rubric with its new place, or --no-rubric to mark without it."
            )
        if options.reports:
            templates_folder(options)
        return options

    def notes(self, remembered: Options) -> Iterator[str]:
        """Nothing that changes marks or reports is kept or dropped unsaid."""
        kept = []
        if self.overlays is None:
            kept += [f"--rubric {path}" for path in remembered.overlays]
        elif dropped := set(remembered.overlays) - {str(path.resolve()) for path in self.overlays}:
            yield f"No longer using the rubric {', '.join(sorted(dropped))}."
        if self.variants is None and remembered.variants:
            kept.append("--variants")
        if self.solutions is None and not remembered.solutions:
            kept.append("--no-solutions")
        if self.templates is None and remembered.templates:
            kept.append(f"--templates {remembered.templates}")
        if kept:
            yield f"Kept from the last run: {' '.join(kept)}"
