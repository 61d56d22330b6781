import html
import json
import re
from dataclasses import replace
from urllib.parse import unquote

import pytest
from beam_cohort import BEAM, COHORT, RIGHT, copy_paper, edit, results, write_beam_scripts

from grader import Reason, Script, load_paper, mark_script
from grader.cohort.simulation.habits import Habits, Planted
from grader.cohort.simulation.scripts import simulate
from grader.feedback.cohort_report import cohort_report
from grader.records.answer_sheet import write_scripts
from grader.workflow.grading import grade
from grader.workflow.options import AskedOptions

PLANTED = {f"s{number:03}" for number in range(3, 60, 6)}


def plant(paper, folder, question, change):
    """Writes the scripts of a cohort in which only PLANTED make this mistake."""
    planted = [Planted(question, change, PLANTED)]
    scripts = simulate(paper, 60, 5, habits=Habits(slips=0), planted=planted)
    write_scripts(paper.outline, scripts, folder / "scripts.csv", simulated=True)
    return folder / "scripts.csv"


def risen(before, after):
    assert all(after[student]["total"] >= line["total"] for student, line in before.items())
    return {student for student, line in before.items() if after[student]["total"] > line["total"]}


@pytest.mark.parametrize(
    ("change", "key"),
    [({"load_moment": "-load_moment/3 + w*L^2/23"}, "instead:"), ({"stress": "-stress"}, "replace:")],
)
def test_pasting_the_entry_for_a_planted_mistake_credits_exactly_its_students(tmp_path, change, key):
    folder, out = copy_paper(tmp_path), tmp_path / "out"
    grade(folder, [plant(load_paper(folder), tmp_path, "q1", change)], out, jobs=1)
    before, page = results(out), (out / "cohort.html").read_text(encoding="utf-8")
    entry = html.unescape(re.search(r'<pre class="entry"[^>]*>(.*?)</pre>', page, re.S)[1])
    assert key in entry
    edit(folder / "rubrics" / "q1.yaml", "mistakes:\n", f"mistakes:\n{entry}")
    grade(folder, [], out, jobs=1)
    assert risen(before, results(out)) == PLANTED
    assert entry not in html.unescape((out / "cohort.html").read_text(encoding="utf-8"))


def test_the_saved_file_does_the_same_for_a_paper_that_cannot_be_edited(tmp_path):
    out = tmp_path / "out"
    grade(BEAM, [plant(load_paper(BEAM), tmp_path, "q1", {"reaction": "w*L/4"})], out, jobs=1)
    before, page = results(out), (out / "cohort.html").read_text(encoding="utf-8")
    overlay = tmp_path / "extra.yaml"
    overlay.write_text(unquote(re.search(r'href="data:text/yaml[^,]*,([^"]*)"', page)[1]), encoding="utf-8")
    grade(BEAM, [], out, asked=AskedOptions(overlays=[overlay]), jobs=1)
    assert risen(before, results(out)) == PLANTED


@pytest.mark.parametrize("size", [0, 1, 2, 12])
def test_any_cohort_gives_a_self_contained_page_in_which_ids_stay_text(size):
    paper = load_paper(BEAM)
    scripts = (Script(f"<script>{n}", RIGHT | {"1a": "w*L/17"}) for n in range(size))
    page = cohort_report(paper, (mark_script(paper, script) for script in scripts), simulated=True)
    assert "This cohort is simulated" in page
    assert not re.search(r"<script|<link|src=|\bnan\b|\bNone\b", page)
    assert ("&lt;script&gt;1" in page) == (size > 1)


def test_a_dropped_item_is_in_no_figure_and_no_group():
    paper = load_paper(BEAM)
    marked = [mark_script(paper, Script(str(n), {"1a": "w*L/17", "1b": RIGHT["1b"]})) for n in range(5)]
    dropped = replace(marked[0].items["1a"], out_of=0, reasons=(Reason("dropped", ""),))
    page = cohort_report(paper, [replace(one, items={**one.items, "1a": dropped}) for one in marked])
    assert "Total, out of 10" in page
    assert "Rubric entry" in cohort_report(paper, marked)
    assert "Rubric entry" not in page


def test_a_users_template_words_the_draft(tmp_path):
    (tmp_path / "cohort_draft.html").write_text("Tried by {{ draft.figures.attempted }}.", encoding="utf-8")
    paper = load_paper(BEAM)
    assert "Tried by 1." in cohort_report(paper, [mark_script(paper, Script("s", RIGHT))], templates=tmp_path)


def test_a_users_styles_come_last(tmp_path):
    (tmp_path / "custom.css").write_text(":root { --accent: teal; }", encoding="utf-8")
    page = cohort_report(load_paper(BEAM), [], templates=tmp_path)
    assert re.search(r"--accent: teal; }\s*</style>", page)


def test_a_folder_and_its_marks_file_give_the_same_figures(grader, tmp_path):
    grade(BEAM, [write_beam_scripts(tmp_path / "s.csv", COHORT)], tmp_path / "out", jobs=1)
    folder, file = (json.loads(grader("stats", path, "--json").stdout) for path in ("out", "out/marks.csv"))
    names = ("students", "mean", "median", "sd", "alpha", "pending", "covers", "mean_range")
    assert [folder[name] for name in names] == [file[name] for name in names]
    assert (folder["mean"], folder["pending"]) == (pytest.approx(11 / 3), 2)
    assert folder["mistakes"][0]["id"] == "whole-load"
