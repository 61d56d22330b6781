import csv

import openpyxl
import pytest
import yaml
from hypothesis import given, settings
from hypothesis import strategies as st
from script_files import OUTLINE, answers, clean_answers

from grader.errors import GraderError
from grader.marking.results import Script
from grader.records.answer_sheet import script_yaml, write_scripts, write_template
from grader.records.incoming import read_scripts

KINDS = ["csv", "xlsx", "yaml"]
AWKWARD = [
    *("=1+1", "-4.2 kN", "-", "'-3", "'7", '="x"', "no", "0041726", "2.50", "1/2", "a #b", "k: v", "η?"),
    *("<r>x</r>", "_x0041_", "x = 1\n\n  y = 2"),
]
SCRIPTS = [Script(f"={n}", {"5a": text}, seed=f"0{n}") for n, text in enumerate(AWKWARD)]


@pytest.mark.parametrize("kind", KINDS)
def test_scripts_are_read_back_exactly(tmp_path, kind):
    scripts = [*SCRIPTS, Script("<b>../{{ x }}", {}), Script("null", {}), Script("total", {"5a": "x"})]
    write_scripts(OUTLINE, iter(scripts), tmp_path / f"s.{kind}", simulated=True)
    intake = read_scripts(OUTLINE, [tmp_path / f"s.{kind}"])
    assert (intake.scripts, intake.left_out, intake.simulated) == (scripts, [], True)


@pytest.mark.parametrize("kind", KINDS)
@settings(max_examples=25)
@given(texts=st.lists(st.text("ax1é π\n\t-=+@'\"\\,;:#|>[]{}&*!?", max_size=12), min_size=1, max_size=20))
def test_any_text_is_read_back(tmp_path_factory, kind, texts):
    path = tmp_path_factory.getbasetemp() / f"any.{kind}"
    scripts = [Script(f"s{n}", {"5a": text.strip()} if text.strip() else {}) for n, text in enumerate(texts)]
    write_scripts(OUTLINE, scripts, path)
    assert answers(read_scripts(OUTLINE, [path])) == {script.student: script.answers for script in scripts}


def test_text_never_becomes_a_formula(tmp_path):
    write_scripts(OUTLINE, SCRIPTS, tmp_path / "s.csv")
    write_scripts(OUTLINE, SCRIPTS, tmp_path / "s.xlsx")
    with (tmp_path / "s.csv").open(encoding="utf-8-sig", newline="") as file:
        assert not [cell for row in csv.reader(file) for cell in row if cell.startswith(tuple("=+-@"))]
    cells = [cell for row in openpyxl.load_workbook(tmp_path / "s.xlsx").active for cell in row if cell.value]
    assert {cell.data_type for cell in cells} == {"s"}


def test_other_yaml_readers_see_the_same_text():
    for script in SCRIPTS:
        loaded = yaml.safe_load(script_yaml(OUTLINE, script))
        assert (loaded["seed"], loaded["answers"]["5a"]) == (script.seed, script.answers["5a"])


def test_the_workbook_template_is_text_and_shows_what_is_asked(tmp_path):
    path = tmp_path / "sheet.xlsx"
    write_template(OUTLINE, path)
    book = openpyxl.load_workbook(path)
    columns = book.active.column_dimensions["A"]
    assert (columns.number_format, columns.max) == ("@", len(OUTLINE.items) + 1)
    assert book.active["G1"].value == "1b-iv\nFind the load per unit width."
    book.active["A2"], book.active["G2"] = "0041726", "1/2"
    book.save(path)
    assert clean_answers(read_scripts(OUTLINE, [path])) == {"0041726": {"1b-iv": "1/2"}}


@pytest.mark.parametrize("kind", KINDS)
def test_a_template_replaces_only_an_empty_one(tmp_path, kind):
    path = tmp_path / f"sheet.{kind}"
    write_template(OUTLINE, path)
    write_template(OUTLINE, path)
    write_scripts(OUTLINE, SCRIPTS, path)
    before = path.read_bytes()
    with pytest.raises(GraderError, match="not an empty answer sheet"):
        write_template(OUTLINE, path)
    assert path.read_bytes() == before


def test_a_failed_write_leaves_nothing(tmp_path):
    with pytest.raises(GraderError, match="too long"):
        write_scripts(OUTLINE, [Script("s001", {"5a": "x" * 40_000})], tmp_path / "s.xlsx")
    with pytest.raises(GraderError, match="must end in"):
        write_template(OUTLINE, tmp_path / "s.pdf")
    assert list(tmp_path.iterdir()) == []


def test_the_template_command_writes_a_real_paper_and_spares_answers(grader, tmp_path):
    assert grader("template", "tribology-2007", "--out", "sheet.csv").returncode == 0
    header = (tmp_path / "sheet.csv").read_text("utf-8-sig")
    assert header.startswith("student,") and "1b-iv" in header
    (tmp_path / "sheet.csv").write_text(header + "s001,x\n", "utf-8")
    again = grader("template", "tribology-2007", "--out", "sheet.csv")
    assert again.returncode == 2 and "sheet.csv: exists" in again.stderr
