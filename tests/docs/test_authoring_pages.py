"""The tutorial and the reference pages, run as their reader would run them."""

import json
import re
import shlex
import textwrap
from fractions import Fraction
from pathlib import Path

import pytest

from grader.bank.formulas import read_formula
from grader.bank.json_schemas import schema_text
from grader.bank.operations import SOLVER_FUNCTIONS
from grader.bank.paper import Paper
from grader.marking.charges import _USUAL_SHARES
from grader.maths.equality import same_tree
from grader.maths.evaluate import quietly
from grader.maths.functions import SPELLINGS
from grader.maths.values import Tolerance

DOCS = Path(__file__).parents[2] / "docs"
TUTORIAL, FORMAT, SOLVER, RUBRICS = (
    (DOCS / f"{name}.md").read_text(encoding="utf-8")
    for name in ("tutorial", "paper-format", "paper-solver", "paper-rubrics")
)
BLOCK = re.compile(r"^```(\w*) ?(\S*)\n(.*?)^```", re.DOTALL | re.MULTILINE)


def follow(page, folder, grader):
    """Write the page's files and run its commands. Returns how many commands there were."""
    commands = 0
    for language, action, body in BLOCK.findall(page):
        how, _, name = action.partition("=")
        path = folder / name
        if language == "console":
            for session in body.split("$ grader ")[1:]:
                run_session(session, grader)
                commands += 1
        elif language == "diff":
            old, new = ("".join(re.findall(rf"^{sign}(.*\n)", body, re.MULTILINE)) for sign in ("-", r"\+"))
            assert old in path.read_text(encoding="utf-8")
            path.write_text(path.read_text(encoding="utf-8").replace(old, new), encoding="utf-8")
        elif language == "yaml":
            path.parent.mkdir(parents=True, exist_ok=True)
            with path.open({"file": "w", "append": "a"}[how], encoding="utf-8") as file:
                file.write(body)
    return commands


def run_session(session, grader):
    command, *shown = session.splitlines()
    done = grader(*shlex.split(command))
    printed = (done.stdout + done.stderr).replace("\\", "/")
    assert done.returncode == any("failed" in line for line in shown), printed
    if command.startswith("check"):
        assert printed.splitlines() == shown
    for line in shown:
        assert line in printed


def test_the_tutorial(tmp_path, grader):
    assert follow(TUTORIAL, tmp_path, grader) == 8
    assert list((tmp_path / "sheets").iterdir())


def test_the_reference_paper_passes_without_a_warning(tmp_path, grader):
    assert follow(RUBRICS + FORMAT, tmp_path, grader) == 1


@pytest.fixture(scope="module")
def question():
    parameters = next(body for _, action, body in BLOCK.findall(SOLVER) if action == "parameters")
    text = "format: 1\ntitle: t\ntext: t\nitems: {a: {ask: a, kind: prose}}\nparameters:\n"
    sources = {
        "questions/q.yaml": text + textwrap.indent(parameters, "  "),
        "rubrics/q.yaml": "format: 1\nmarks: {a: 1}",
    }
    return Paper("examples", sources).questions["q"]


@pytest.mark.parametrize(("formula", "gives"), re.findall(r"^\| `([^`]+)` \| `([^`]+)` \|", SOLVER, re.M))
@quietly
def test_a_solver_example(question, formula, gives):
    found, stated = (
        question.solver.key.resolve(read_formula(t, question.vocabulary)) for t in (formula, gives)
    )
    assert found == stated or same_tree(stated, found, question.solver.space, Tolerance(1e-4))


def names_in(schema):
    """Every key and every fixed choice of value."""
    if isinstance(schema, dict):
        yield from schema.get("properties", ())
        yield from schema.get("enum", ())
    if isinstance(schema, dict | list):
        for part in schema.values() if isinstance(schema, dict) else schema:
            yield from names_in(part)


def quoted_in(page):
    return set(re.findall(r"`([\w-]+)[`(]", BLOCK.sub("", page)))


@pytest.mark.parametrize(
    ("file", "page"),
    [("paper", FORMAT), ("question", FORMAT + SOLVER), ("rubric", RUBRICS)],
    ids=lambda value: value[:8],
)
def test_every_key_is_in_the_reference(file, page):
    assert set(names_in(json.loads(schema_text(file)))) - quoted_in(page) == set()


def test_every_function_is_in_the_reference():
    assert {*SOLVER_FUNCTIONS, *SPELLINGS.values()} - quoted_in(SOLVER) == set()


def test_the_faults_keep_the_stated_shares():
    rows = re.findall(r"^\| `([\w-]+)` \| .* \| ([\d/]+) \|$", RUBRICS, re.MULTILINE)
    assert {fault: Fraction(share) for fault, share in rows} == _USUAL_SHARES
