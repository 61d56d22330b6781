"""What a lecturer mistypes gets its file, its line and a cause that they can act on."""

import pytest
import yaml
from edited_papers import PAPER, QUESTION, RUBRIC

from grader.bank.load import load_paper
from grader.errors import GraderError, PaperError

STRESS, TITLE, EXPECT = "  stress: F/area", "title: A tie rod", "expect: 149.2 MPa"


def problems_of(paper):
    with pytest.raises(PaperError) as caught:
        load_paper(paper.folder)
    return caught.value.problems


# What is replaced, by what, and what is then said about the last line of the new text.
IN_QUESTION = [
    (STRESS, "  stress: F/aera", "no step or parameter `aera`; did you mean `area`?"),
    (STRESS, "  stress: F/(area", "this bracket is never closed, at `(area`"),
    (STRESS, "  stress: F/0,5", "write `2.5` for a decimal"),
    (STRESS, "  stress: F/area\n  stress: F", "this key was already given on line 19"),
    (STRESS, "  stress: F/stress", "these steps are circular: stress -> stress"),
    (STRESS, "  stress = F/area", "a key needs a colon"),
    (STRESS, "\tstress: F/area", "indent with spaces"),
    (STRESS, "  stress: {formula: min(F/area, E)}", "quote text that holds a comma"),
    (STRESS, "  stress: {formula: F/area, unit: MPaa}", "solver.stress.unit"),
    (STRESS, "  stress: !!python/object/apply:os.getcwd []", "a paper is plain data"),
    (STRESS, "  stress: (1, 2) + (1, 2, 3)", "different lengths"),
    (STRESS, "  stress: (F + d + L)^9999", "a power above 1,000 would not finish"),
    (STRESS, "  stress: " + "diff(" * 12 + "exp(sin(F*d))/F" + ", F)" * 12, "would not finish"),
    (STRESS, "  stress: " + "(" * 500 + "F" + ")" * 500, "nested more than 50 deep"),
    (STRESS, "  stress: " + "[" * 5000 + "]" * 5000, "nested"),
    (TITLE, "titel: A", "unknown key; did you mean `title`?"),
    (TITLE, "title:", "this may not be empty"),
    (TITLE, "title: Rods: one", "quote text that holds `: `"),
    (TITLE, 'title: "$\\theta$"', "double quotes swallow a backslash"),
    (TITLE, 'title: "$\\sigma$"', "double quotes swallow a backslash"),
    (TITLE, 'title: "A rod', "close the bracket or quote that opens here"),
    (TITLE, "title:\u00a0A", "a no-break space"),
    (TITLE, "title: A\x01", "control character"),
    (TITLE, "title: Of {{ length }}", "no step or parameter `length`"),
    (TITLE, "title: A\nfigure: rod.png", "an `.svg` file"),
    (TITLE, "title: A\nfigure: rod.svg", "no SVG file `rod.svg`"),
    ("format: 1", "format: 2", "this release reads format 1"),
    ("about: length}", "about: the length", "close the bracket"),
    ("about: length", "about: length, unloaded", "quote text that holds a comma"),
    ("domain: positive", "domain: postive", "did you mean `positive`?"),
    ("step: 2", "step: 0.0000001", "20,000 values in all"),
    ("step: 2", "step: -2", "gives no second value"),
    ("to: 40", "to: 1e999999999", "are plain numbers"),
    (", step: 2", ", among: [1]", "give either `among`"),
    ("[16, 20, 24]", "[16, d]", "may not name parameters"),
    ("kind: quantity", "kind: quantiy", "did you mean `quantity`?"),
    (EXPECT, "tolerance: 0.02", "write a share such as `2%`"),
    (EXPECT, "between: [140]", "two values should stand here"),
    (EXPECT, "either_sign: maybe", "write true or false, not `maybe`"),
]
IN_RUBRIC = [
    ("1c: 4", "1c: four", "a number such as 2 or 0.5 should stand here, not `four`"),
    ("1c: 4", "1c: 0", "this must be more than 0"),
    ("1c: 4", "1c:4", "put a space after the colon"),
    ("2, 1c: 4, 1d", "2, 1d", "item `1c` has no marks"),
    ("1c: 4", "1c: 4, 1e: 1", "no item `1e`"),
    ("keep: 1/2", "keep: half", "a share lies from 0 to 1"),
    ("{area: pi*d^2}", "{aera: pi*d^2}", "no step `aera`; did you mean `area`?"),
    ("{area: pi*d^2}", "{area: F/stress}", "this is circular"),
    ("{area: pi*d^2}", "{area: (d + F)^9999}", "would not finish"),
    ("{strain: 2}", "[strain]", "keys and their values should stand here, not a list"),
    ("- No, since", "- No: since", "quote text that holds `: `"),
    ("keep: 1/2", "examiner: Poor.", "say where the comment comes from"),
    ("  diameter-as-radius:", "  key:", "is not `key`"),
]


@pytest.mark.parametrize(
    ("file", "old", "new", "says"),
    [(QUESTION, *case) for case in IN_QUESTION]
    + [(RUBRIC, *case) for case in IN_RUBRIC]
    + [(PAPER, "# best_of: 3", "best_of: 3", "more than the number of questions")],
    ids=lambda value: value[:30],
)
def test_a_mistyped_line(paper, file, old, new, says):
    problems = problems_of(paper.edit(file, old, new))
    (problem,) = (problem for problem in problems if says in str(problem))
    assert problem.file == str(paper.folder / file)
    assert new.split("\n")[-1] in paper.read(file).split("\n")[problem.line - 1]


@pytest.mark.parametrize(
    ("link", "length", "says"),
    [
        ("{} + 1", 400, "a chain of more than 60 steps"),
        ("{0}*{0}", 40, "more than 20,000 parts"),
        ("at({0}, F, 1) + at({0}, F, 2)", 40, "piled so deep"),
        ("abs(" * 40 + "{}" + ")" * 40, 40, "too long a chain"),
    ],
    ids=["long", "doubling", "reworking", "nested"],
)
def test_a_chain_of_steps_that_would_not_finish(paper, link, length, says):
    steps = [f"s{n + 1}: {link.format(f's{n}')}" for n in range(length)]
    (problem,) = problems_of(paper.add(QUESTION, "solver", "s0: F", *steps))
    assert says in problem.message
    assert paper.read(QUESTION).split("\n")[problem.line - 1].startswith(f"  {problem.key.split('.')[1]}:")


def test_aliases_that_expand_hugely(paper):
    lines = ["a0: &a0 [x, x]", *(f"a{n + 1}: &a{n + 1} [*a{n}, *a{n}, *a{n}]" for n in range(40))]
    (problem,) = problems_of(paper.write(QUESTION, "\n".join(lines)))
    assert "expands to more than" in problem.message
    assert problem.line == 10


def test_too_many_steps(paper):
    (problem,) = problems_of(paper.add(QUESTION, "solver", *(f"s{n}: F" for n in range(600))))
    assert str(problem).endswith("solver: this may not have more than 500 entries")


def test_a_huge_file(paper):
    (problem,) = problems_of(paper.write(QUESTION, "#" * 2_000_001))
    assert "may not pass 2,000,000 bytes" in problem.message


def test_every_fault_of_the_files_is_reported_at_once(paper):
    paper.edit(QUESTION, "unit: kN", "units: kN, vlaue: 3").edit(QUESTION, "kind: prose", "kind: essay")
    paper.edit(RUBRIC, "total: 10", "total: ten").edit(PAPER, "format: 1", "format: [")
    keys = [problem.key for problem in problems_of(paper)]
    assert keys == ["", "parameters.F.units", "parameters.F.vlaue", "items.1d.kind", "total"]


def test_steps_that_do_not_rest_on_each_other_are_all_reported(paper):
    paper.add(QUESTION, "solver", "a: dot(F, d)", "b: total(F)", "c: a + b")
    assert [problem.key for problem in problems_of(paper)] == ["solver.a", "solver.b"]


def test_a_question_needs_its_rubric(paper):
    (paper.folder / RUBRIC).rename(paper.folder / "rubrics/Q1.yml")
    assert [problem.message for problem in problems_of(paper)] == [
        "there is no `q1.yaml` in `rubrics` to go with this",
        "there is no `Q1.yaml` in `questions` to go with this",
    ]


def test_one_question_may_not_have_two_files(paper):
    paper.write("questions/q1.yml", paper.read(QUESTION))
    assert "keep one of them" in problems_of(paper)[0].message


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_files_as_windows_saves_them(paper, encoding):
    text = paper.read(QUESTION).replace("A tie rod", "A rod at 20 °C").replace("\n", "\r\n")
    (paper.folder / QUESTION).write_bytes(text.encode(encoding))
    (paper.folder / PAPER).rename(paper.folder / "questions/paper.yml")
    loaded = load_paper(paper.folder)
    assert (loaded.title, loaded.questions["q1"].spec.title) == ("My paper", "A rod at 20 °C")


@pytest.mark.parametrize("part", ["questions", "rubrics", QUESTION])
def test_a_part_of_a_paper_names_the_paper(paper, part):
    assert load_paper(paper.folder / part).id == "paper"


def test_a_code_page_is_not_guessed(paper):
    (paper.folder / QUESTION).write_bytes(paper.read(QUESTION).replace("A tie rod", "5 µm").encode("cp1252"))
    assert ":3: a character on this line is not in UTF-8" in str(problems_of(paper)[0])


def test_a_paper_reads_alike_without_libyaml(paper, monkeypatch):
    paper.edit(RUBRIC, "Stress is force over area.", "What is stress? Why?")
    monkeypatch.delattr(yaml, "CBaseLoader", raising=False)
    assert load_paper(paper.folder).questions["q1"].items["1a"].rubric.hint == "What is stress? Why?"


def test_a_folder_that_is_no_paper(tmp_path):
    with pytest.raises(GraderError, match="`grader new` makes one"):
        load_paper(tmp_path)
