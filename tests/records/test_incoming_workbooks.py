import io
import zipfile
from datetime import datetime, time

import openpyxl
import pytest
import xlsxwriter
from script_files import OUTLINE, answers, ods, read, zipped

from grader.records.incoming import read_grids, read_scripts


def xlsx(fill):
    data = io.BytesIO()
    with xlsxwriter.Workbook(data) as book:
        sheet = book.add_worksheet()
        sheet.write_row(0, 0, ["student", "5a"])
        sheet.write(1, 0, "s001")
        fill(book, sheet)
    return data.getvalue()


def check(intake, text, cause):
    assert intake.left_out == []
    [script] = intake.scripts
    assert script.answers == {"5a": text}
    assert cause in script.doubts["5a"] if cause else script.doubts is None


@pytest.mark.parametrize(
    ("value", "code", "text", "cause"),
    [
        (0.1 + 0.2, "General", "0.3", None),
        (1250, "#,##0.00", "1250", None),
        (2.4567, "0.0", "2.4567", None),
        (0.000032, "General", "0.000032", None),
        (1.6e-19, "0.00E+00", "1.6e-19", None),
        (0.35, "0%", "35%", None),
        (0.07, "0.00%", "7%", None),
        (1 / 3, "# ?/?", "1/3", None),
        (41726, "0000000", "0041726", None),
        (-3, "0;[Red]-0", "-3", None),
        (True, "General", "TRUE", None),
        (4.2, '0.0 "kN"', "4.2", "kN"),
        (datetime(2025, 1, 2), "d-mmm", "2025-01-02", "date"),
        (time(1, 2), "h:mm", "01:02:00", "date"),
        (1.25, "[h]:mm:ss", "1899-12-31 06:00:00", "date"),
    ],
)
def test_excel_values(tmp_path, value, code, text, cause):
    data = xlsx(lambda book, sheet: sheet.write(1, 1, value, book.add_format({"num_format": code})))
    check(read(tmp_path, "s.xlsx", data), text, cause)


@pytest.mark.parametrize(
    ("formula", "value", "text", "cause"),
    [
        ("=-w*L/2", "#NAME?", "=-w*L/2", None),
        ("=3/4", 0.75, "=3/4", None),
        ("=SQRT(2)*PI()", 4.44, "=sqrt(2)*pi", None),
        ("=RADIANS(180)", 3.14, "3.14", None),
        ("=Raw!B2", "x", "x", None),
        ("=-P2", 0, "=-P2", "`P2` as the address"),
        ("=-H1/H2", "#DIV/0!", "=-H1/H2", "`H1` as the address"),
        ("=#REF!*2", "#REF!", "=#REF!*2", "could not work out"),
    ],
)
def test_excel_formulas(tmp_path, formula, value, text, cause):
    data = xlsx(lambda book, sheet: sheet.write_formula(1, 1, formula, None, value))
    check(read(tmp_path, "s.xlsx", data), text, cause)
    assert read_grids(tmp_path / "s.xlsx")[0].rows[1][1] == str(value)


def test_superscripts_are_not_flattened(tmp_path):
    def fill(book, sheet):
        up, down = book.add_format({"font_script": 1}), book.add_format({"font_script": 2})
        sheet.write_rich_string(1, 1, "p", down, "a", " h", up, "3")

    check(read(tmp_path, "s.xlsx", xlsx(fill)), "p_a h^3", None)


def test_every_sheet_is_accounted_for(tmp_path):
    book = openpyxl.Workbook()
    book.active.append(["Fill in the next sheets"])
    for title, item in (("Q1", "1b-iv"), ("Q5", "5a"), ("Old", "5a")):
        sheet = book.create_sheet(title)
        sheet["B3"], sheet["C3"], sheet["B4"], sheet["C4"] = "student", item, 41726, title
    book["Old"].sheet_state = "hidden"
    book["Q5"]["C4"] = "#N/A"
    book.save(tmp_path / "s.xlsx")
    intake = read_scripts(OUTLINE, [tmp_path / "s.xlsx"])
    assert answers(intake) == {"41726": {"1b-iv": "Q1", "5a": "#N/A"}}
    assert list(intake.scripts[0].doubts) == ["5a"]
    assert "sheet `Q1`, row 4" in intake.sources["41726"]
    assert "sheet `Old`: is hidden" in intake.left_out[0] and "sheet `Sheet`" in intake.notes[0]


NUMBER = 'office:value-type="float" office:value='


@pytest.mark.parametrize(
    ("cell", "text", "cause"),
    [
        ("><text:p>a<text:s/>b</text:p><text:p>c</text:p>", "a b\nc", None),
        ("><office:annotation><text:p>seen</text:p></office:annotation><text:p>x</text:p>", "x", None),
        ('><text:p>h<text:span text:style-name="up">3</text:span>/2</text:p>', "h^3/2", None),
        (f'{NUMBER}"0.30000000000000004"><text:p>0,30</text:p>', "0.3", None),
        (f'{NUMBER}"41726"><text:p>0041726</text:p>', "0041726", None),
        ('office:value-type="percentage" office:value="0.35"><text:p>35.00%</text:p>', "35%", None),
        ('office:value-type="date" office:date-value="2025-01-02">', "2025-01-02", "date"),
        ('office:value-type="time"><text:p>01:02</text:p>', "01:02", "date"),
        (f'table:formula="of:=3/4" {NUMBER}"0.75">', "=3/4", None),
        ('table:formula="of:=-w*L/2"><text:p>#NAME?</text:p>', "=-w*L/2", None),
        ('table:formula="of:=-w*l/2"><text:p>#NAME?</text:p>', "=-w*l/2", "lower case"),
        (f'table:formula="of:=-[.P2]" {NUMBER}"0">', "=-P2", "address"),
    ],
)
def test_opendocument_cells(tmp_path, cell, text, cause):
    check(read(tmp_path, "s.ods", ods(cell)), text, cause)


def test_content_decides_the_kind_of_table(tmp_path):
    check(read(tmp_path, "s.csv", xlsx(lambda book, sheet: sheet.write(1, 1, "x"))), "x", None)
    check(read(tmp_path, "s.xlsx", "student,5a\ns001,x\n"), "x", None)


def test_a_damaged_workbook_is_named_and_never_raises(tmp_path):
    with zipfile.ZipFile(io.BytesIO(xlsx(lambda book, sheet: sheet.write(1, 1, "x")))) as archive:
        parts = {name: archive.read(name) for name in archive.namelist()}
    for part in ("xl/workbook.xml", "xl/sharedStrings.xml", "xl/worksheets/sheet1.xml"):
        for broken in (parts | {part: parts[part][:-40]}, {k: v for k, v in parts.items() if k != part}):
            intake = read(tmp_path, "s.xlsx", zipped(broken))
            assert intake.scripts == [] and "s.xlsx" in intake.left_out[0]
