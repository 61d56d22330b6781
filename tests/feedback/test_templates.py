"""A user's own templates."""

import re
from pathlib import Path

import pytest
from beam_cohort import BEAM
from student_reports import item_text, report

from grader.errors import GraderError

ROOT = Path(__file__).parents[2]


def test_the_manuals_template_extends_the_bundled_one(tmp_path):
    manual = (ROOT / "docs/feedback.md").read_text("utf-8")
    (tmp_path / "report.html").write_text(re.search(r"```jinja\n(.*?)```", manual, re.DOTALL)[1], "utf-8-sig")
    html = report(BEAM, {"1a": "wL"}, student="<s>", templates=tmp_path, simulated=True)
    assert "&lt;s&gt;: bring any query about Beams" in html and "is simulated" in html
    assert html.startswith("<!doctype") and "1 of 2" in item_text(html, "1a")
    (tmp_path / "custom.css").write_text(":root { --accent: teal; }", "utf-8")
    assert "--accent: teal" in report(BEAM, {}, templates=tmp_path)
    assert "--accent: teal" not in report(BEAM, {})


@pytest.mark.parametrize(
    ("name", "source", "message"),
    [
        ("report.html", b"ok\n{% if %}", r"report.html:2: Expected an expression"),
        ("report.html", b"ok\n\n{{ totl }}", r"report.html:3: 'totl' is undefined"),
        ("report.html", b"{{ 1 | nope }}", r"report.html:1: No filter named 'nope'"),
        ("report.html", b"{% include 'gone.html' %}", r"report.html:1: no template `gone.html`"),
        ("report.html", b"{% extends 'report.html' %}", r"report.html:1: .*bundled/report.html"),
        ("report.html", b"{{ result.__class__.__mro__ }}", r"report.html:1: .*unsafe"),
        ("custom.css", b"\xff\xfe", r"custom.css: save this template as UTF-8"),
        ("parts.html", b"", r"lacks what another needs"),
    ],
)
def test_a_faulty_template_is_named(tmp_path, name, source, message):
    (tmp_path / name).write_bytes(source)
    with pytest.raises(GraderError, match=message):
        report(BEAM, {"1a": "wL"}, templates=tmp_path)
