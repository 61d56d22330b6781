"""`cohort.html`: what the examiner should act on, the statistics, and a draft report on each question."""

from collections.abc import Iterable
from contextlib import suppress
from functools import partial
from pathlib import Path
from urllib.parse import quote

from markupsafe import Markup

from grader.bank.paper import Paper
from grader.bank.placeholders import fill, shown_value
from grader.cohort.analysis import AnswerGroup, analyse
from grader.cohort.coverage import cover
from grader.cohort.fingerprints import Fingerprints
from grader.cohort.statistics import covered_totals
from grader.feedback import charts, cohort_words
from grader.feedback.cohort_drafts import draft_of
from grader.feedback.mathml import mathml
from grader.feedback.templates import environment
from grader.marking.lines import read_line
from grader.marking.results import ScriptResult
from grader.maths.errors import MathsError, ReadError
from grader.phrases import counted, some


def cohort_report(
    paper: Paper,
    results: Iterable[ScriptResult],
    *,
    taken: Fingerprints | None = None,
    templates: Path | None = None,
    simulated: bool = False,
) -> str:
    """One self-contained page. `results` is read once; `taken` is as for `analyse`."""
    template = environment(templates).get_template("cohort.html")
    analysis = analyse(paper, results, taken)
    statistics = analysis.statistics
    totals = covered_totals(analysis.table, cover(analysis.table))
    return template.render(
        paper=paper,
        simulated=simulated,
        statistics=statistics,
        warnings=analysis.warnings,
        groups=analysis.groups,
        mistakes=analysis.mistakes,
        verdicts=analysis.verdicts,
        drafts=[draft_of(question, analysis) for question in paper.questions.values()],
        histogram=charts.histogram(totals, statistics.covers.out_of) if len(totals) else None,
        scatter=charts.scatter(statistics.items),
        coverage_note=cohort_words.coverage_note(statistics),
        size_note=cohort_words.size_note(statistics),
        decimal=cohort_words.decimal,
        percent=cohort_words.percent,
        span=cohort_words.span,
        counted=counted,
        some=some,
        fill=fill,
        typeset=partial(_typeset, paper),
        key_of=partial(_key, paper),
        download=lambda text: f"data:text/yaml;charset=utf-8,{quote(text, errors='replace')}",
    )


def _typeset(paper: Paper, item: str, line: str) -> Markup | None:
    with suppress(ReadError):
        reading = read_line(paper.find(item)[1], line)
        return mathml(reading.tree) + (f" {reading.word}" if reading.word else "")
    return None


def _key(paper: Paper, group: AnswerGroup) -> Markup | str | None:
    """The right answer to set beside a group's, where it can be had without algebra."""
    question, item = paper.find(group.item, group.seed)
    if item.numeric or item.kind == "choice":
        with suppress(MathsError):
            answer = item.spec.answer or ""
            unit = item.spec.unit or ("deg" if item.kind == "angle" else None)
            return shown_value(question, answer, unit) if item.kind != "set" else None
    return _typeset(paper, item.id, item.spec.expect) if item.spec.expect and not group.seed else None
