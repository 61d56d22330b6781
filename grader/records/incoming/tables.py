"""Scripts from a table file: finds each sheet's header, and reads the rows below it."""

from itertools import chain, islice

from grader.errors import GraderError
from grader.records.incoming.cell_text import answer_text
from grader.records.incoming.grids import read_sheets
from grader.records.incoming.headings import ABOUT_AN_ANSWER
from grader.records.incoming.job import Job, shortened
from grader.records.incoming.layouts import GOOGLE, MICROSOFT, Layout, find_layout
from grader.records.incoming.sheet import Row, Sheet
from grader.records.incoming.sources import Source
from grader.records.incoming.table_body import TableBody

_HEADER_WITHIN = 50


def read_tables(source: Source, job: Job) -> None:
    notes = job.collector.notes
    others: list[tuple[str, Row]] = []
    has_table = False
    for sheet in read_sheets(source, job.encoding):
        notes += sheet.encoding.note(sheet.name)
        top = list(islice(sheet.rows, _HEADER_WITHIN))
        if not top:
            continue
        position, layout = _find_header(top, job)
        if sheet.hidden and layout.is_sure:
            job.collector.left_out.append(f"{sheet.name}: is hidden; unhide it to have it marked")
        elif sheet.hidden:
            notes.append(f"{sheet.name}: passed over, as it is hidden")
        elif layout.answers or layout.is_long or (layout.ids and layout.unmatched):
            has_table = True
            with job.collector.leaving_out():
                _read_sheet(sheet, top, position, layout, job)
        else:
            others.append((sheet.name, top[position]))
    if not has_table:
        raise _no_header(*others[0], job) if others else GraderError(f"{source.name}: the file is empty")
    notes += [f"{name}: passed over, as it has no columns of students and answers" for name, _ in others]


def _layout(row: Row, job: Job) -> Layout:
    return find_layout([answer_text(cell) for cell in row.cells], job)


def _find_header(top: list[Row], job: Job) -> tuple[int, Layout]:
    """The first row that is surely a header, or else the likeliest."""
    layouts = []
    for position, row in enumerate(top):
        layouts.append(_layout(row, job))
        if layouts[-1].is_sure:
            return position, layouts[-1]

    def likelihood(numbered: tuple[int, Layout]) -> tuple[bool, int]:
        layout = numbered[1]
        return bool(layout.ids or layout.answers or layout.is_long), sum(map(bool, layout.headings))

    return max(enumerate(layouts), key=likelihood)


def _read_sheet(sheet: Sheet, top: list[Row], position: int, layout: Layout, job: Job) -> None:
    collector = job.collector
    if not layout.ids:
        collector.needs_student = True
        raise GraderError(
            f"{sheet.name}, row {top[position].number}: no column gives the student's id; head one "
            "`student`, or name it after `student:` in a mapping file"
        )
    _report_above_header(sheet, top[:position], layout, job)
    _describe(sheet, layout, job)
    body = TableBody(sheet, layout, job)
    for row in chain(top[position + 1 :], sheet.rows):
        # Exports pasted one below another each bring a header, perhaps with other columns.
        id_heading = layout.headings[layout.ids[0]]
        if id_heading in row.cells and (again := _layout(row, job)).is_sure:
            if again.headings != layout.headings:
                with collector.leaving_out():
                    body.finish()
                layout, body = again, TableBody(sheet, again, job)
            continue
        try:
            body.add(row)
        except GraderError as error:
            collector.left_out.append(str(error))
    body.finish()


def _report_above_header(sheet: Sheet, rows: list[Row], layout: Layout, job: Job) -> None:
    """A title needs no remark, but sorting a sheet can move students above its header."""
    for row in rows:
        filled = {column for column, cell in enumerate(row.cells) if answer_text(cell)}
        if layout.ids[0] in filled and len(filled & layout.answers.keys()) > 1:
            job.collector.left_out.append(f"{sheet.name}, row {row.number}: is above the header")
        elif len(filled) > 1:
            job.collector.notes.append(f"{sheet.name}, row {row.number}: passed over, as it is a title")


def _describe(sheet: Sheet, layout: Layout, job: Job) -> None:
    notes, id_heading = job.collector.notes, layout.headings[layout.ids[0]]
    if layout.platform or id_heading.lower() != "student":
        kind = f"read as {layout.platform}; " if layout.platform else ""
        ids = ", or else ".join(shortened(layout.headings[column]) for column in layout.ids)
        notes.append(f"{sheet.name}: {kind}student ids are from {ids}")
    asides = [layout.headings[column] for column in layout.passed_over]
    headings = ", ".join(shortened(heading) for heading in asides if not ABOUT_AN_ANSWER.fullmatch(heading))
    # A form's author chooses its headings, so `Time` or `Total` might be a question.
    if headings and layout.platform in (None, GOOGLE, MICROSOFT):
        notes.append(f"{sheet.name}: not marked, as they are not answers: {headings}")


def _no_header(name: str, row: Row, job: Job) -> GraderError:
    found = row.fault or "it has " + ", ".join(shortened(cell) for cell in row.cells[:4])
    example = next(iter(job.outline.items), "")
    return GraderError(
        f"{name}, row {row.number}: is not a header with `student` and items of {job.outline.id} "
        f"such as `{example}`; {found}"
    )
