"""A table that is ready for a gradebook."""

from dataclasses import dataclass, field

from grader.errors import GraderError
from grader.records.outgoing.class_list import ClassList


@dataclass(frozen=True, slots=True)
class Upload:
    rows: list[list[str]]
    students: int
    notes: list[str] = field(default_factory=list)
    left_out: list[str] = field(default_factory=list)


def check_maximum(sheet: ClassList, cell: str, out_of: float) -> None:
    """A gradebook would take 40 out of 80 as 40 out of 100, and pass over a mark above its maximum."""
    try:
        maximum = float(cell.replace(",", "."))
    except ValueError:
        raise GraderError(f"{sheet.path}: the maximum grade is `{cell}`, not a number of points.") from None
    if maximum != out_of:
        raise GraderError(
            f"{sheet.path}: the assignment is out of {maximum:g}, but these marks are out of {out_of:g}. "
            f"Give --out-of {maximum:g} to scale them, or change the assignment's maximum."
        )
