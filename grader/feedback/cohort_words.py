"""The words that the cohort report and `grader stats` share."""

from grader.cohort.statistics import Statistics
from grader.feedback.wording import mark
from grader.phrases import counted, some

_FEW = 20
NOTHING = "–"


def decimal(value: float | None, places: int = 2) -> str:
    return NOTHING if value is None else f"{round(value, places) + 0.0:.{places}f}".replace("-", "−")


def percent(share: float | None) -> str:
    return NOTHING if share is None else f"{share:.0%}"


def span(ends: tuple[float, float] | None) -> str:
    """One figure, or the two between which it must lie."""
    return " to ".join(dict.fromkeys(decimal(end, 1) for end in ends)) if ends else NOTHING


def coverage_note(statistics: Statistics) -> str:
    """What the figures rest on while marks are pending; otherwise nothing."""
    if not statistics.pending:
        return ""
    covers, waiting = statistics.covers, f"{counted(statistics.pending, 'answer')} pending."
    bounds = f"The final mean will lie from {span(statistics.mean_range)} out of {mark(statistics.out_of)}."
    if not covers.students:
        return f"{waiting} Too little is marked for any figures yet. {bounds}"
    scripts = f"{covers.students:,} of the {counted(statistics.students, 'script')}"
    parts = [scripts if covers.students < statistics.students else "every script"]
    left_out = []
    if covers.items_left_out:
        parts.append(f"{mark(covers.out_of)} of the {mark(statistics.out_of)} marks")
        left_out.append(some(covers.items_left_out))
    if (others := statistics.students - covers.students) > 0:
        left_out.append(f"{counted(others, 'script')} with a mark pending" + " elsewhere" * len(left_out))
    return (
        f"{waiting} None is counted as zero, so these figures cover {', on '.join(parts)}. {bounds} "
        f"Left out for now: {'; and '.join(left_out)}."
    )


def size_note(statistics: Statistics) -> str:
    """Why figures are missing or should not be leaned on."""
    students = statistics.covers.students
    if students == 1:
        return "One script has no spread, reliability or discrimination."
    if statistics.sd == 0:
        return "Every total is the same, so reliability is undefined."
    if 1 < students < _FEW:
        return f"With only {students} scripts, alpha and discrimination are rough guides at best."
    if statistics.alpha is not None and statistics.alpha < 0:
        return "Alpha is negative: those who did well on some items did badly on others."
    return ""
