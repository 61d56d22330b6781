"""The examples in the pages for students and programmers, and the links between all the pages."""

import doctest
import re
import shlex
from pathlib import Path

import pytest

import grader as library

ROOT = Path(__file__).parents[2]
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]


def text_of(name):
    return (ROOT / "docs" / name).read_text(encoding="utf-8")


def typing_examples():
    page = text_of("answers.md")
    symbols = dict.fromkeys(re.search(r"The examples use `(.*?)`", page)[1].split(), "positive") | {
        "x": "real"
    }
    for section in page.split("\n## "):
        for typed, meant in re.findall(r"(?m)^\| `(.+?)` \| `(.+?)` \|", section):
            in_figures = section.startswith("Numbers") or typed in ("sin(30)", "1,500")
            yield typed, meant, None if in_figures else symbols


@pytest.mark.parametrize(("typed", "meant", "symbols"), list(typing_examples()))
def test_what_a_student_types_means_what_the_guide_says(typed, meant, symbols):
    assert library.compare(meant, typed, symbols=symbols).verdict == "equal"


def test_the_library_page_runs_and_lists_the_whole_api():
    outcome = doctest.testfile(str(ROOT / "docs" / "library.md"), module_relative=False, encoding="utf-8")
    assert outcome.attempted > 5 and not outcome.failed
    assert set(re.findall(r"(?m)^\| `([A-Za-z_]+)[`(]", text_of("library.md").split("\n## ")[0])) == set(
        library.__all__
    )
    assert all(getattr(library, name) for name in library.__all__)


@pytest.mark.parametrize(
    ("command", "output"), re.findall(r"(?m)^\$ grader (.*)\n(.*)", text_of("comparing.md"))
)
def test_the_compare_commands(grader, command, output):
    assert grader(*shlex.split(command)).stdout.strip() == output


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    prose = re.sub(r"(?s)```.*?```|`[^`\n]*`", "", page.read_text(encoding="utf-8"))
    for path, anchor in re.findall(r"\]\((?!https?:)([^)#]*)#?([^)]*)\)", prose):
        target = page.parent / path if path else page
        assert target.exists(), path
        if anchor:
            headings = re.findall(r"(?m)^#+ (.*)", target.read_text(encoding="utf-8"))
            assert anchor in {re.sub(r"[^\w -]", "", title.lower()).replace(" ", "-") for title in headings}
