import re
import subprocess
import sys

import pytest
from beam_cohort import BEAM
from pages import Page

from grader.bank.load import bundled_papers, load_paper
from grader.bank.placeholders import shown_value
from grader.errors import GraderError
from grader.feedback.practice import Practice
from grader.feedback.trial import trial_text
from grader.records.class_ids import student_ids
from grader.records.incoming import read_scripts

PAPER = load_paper(BEAM)


def tried(item, answer, earlier=None, solution=False):
    return trial_text(PAPER, item, answer, earlier or {}, None, solution=solution)


def test_try_explains_the_missing_term_without_importing_what_is_slow():
    arguments = ["try", "tribology-2007", "1b-iv", "p_a(a+c)(a+b+c)/(2a)", "--solution"]
    command = [sys.executable, "-X", "importtime", "-m", "grader", *arguments]
    for _ in range(2):  # the first run fills the cache of units
        done = subprocess.run(command, capture_output=True, encoding="utf-8", check=True)
    for part in ("2 of 4", "-p_a(a+b+c)", "“Leaving out the ambient force was widespread.”", "Answer: W/L"):
        assert part in done.stdout
    assert not re.findall(
        r"\| +(sympy|pint|jinja2|rich|matplotlib|flask|sqlite3)$", done.stderr, re.MULTILINE
    )


def test_try_takes_a_minus_sign_and_follows_through(grader):
    done = grader("try", BEAM, "1b", "-wL^2/8 + wL^2/2", "--after", "1a=R = wL")
    assert done.returncode == 0
    assert "After 1a, 1 of 2" in done.stdout and "4 of 4: follows through" in done.stdout


def test_try_lets_no_answer_steer_the_terminal(grader):
    done = grader("try", BEAM, "1a", "[bold]w\x1b[2J\x9b")
    assert done.returncode == 0 and "[bold]w␛[2J\ufffd" in done.stdout
    assert not {"\x1b", "\x9b"} & set(done.stdout + done.stderr)


def test_try_shows_a_caret_and_the_solution_only_on_request():
    assert "    w*Q\n      ^" in tried("1a", "w*Q")
    assert "wL/2" not in tried("1a", "7") and "Answer: R = wL/2" in tried("1a", "7", solution=True)
    assert "In the flanges" in tried("1d", "Middle", solution=True)


@pytest.mark.parametrize(("item", "earlier"), [("1z", {}), ("1a", {"1b": "w"}), ("1b", {"9": "w"})])
def test_try_refuses_items_that_do_not_fit(item, earlier):
    with pytest.raises(GraderError, match=r"no item|does not come before"):
        tried(item, "w", earlier)


def test_list(grader):
    assert [line.split()[0] for line in grader("list").stdout.splitlines()] == bundled_papers()
    assert re.search(r"1c.stress +2  quantity +Find the greatest stress", grader("list", BEAM).stdout)


def test_sheets_have_each_students_numbers_and_no_answers(grader, tmp_path):
    (tmp_path / "class.csv").write_text("Name,Student ID\nA,0041726\nB,../<b>\n", "utf-8")
    assert grader("sheets", BEAM, "class.csv", "s004", "--out", "out").returncode == 0
    assert len(list(tmp_path.rglob("*.html"))) == len(list((tmp_path / "out").iterdir())) == 3
    for student in ("0041726", "s004"):
        html = (tmp_path / "out" / f"{student}.html").read_text("utf-8")
        assert f"= {shown_value(PAPER.question('q1', student), 'L')} carries" in html
        assert "flanges" not in html and "<mfrac>" not in html
    assert "for ../<b>" in Page(next((tmp_path / "out").glob("*~*")).read_text("utf-8")).text


def test_with_no_students_the_sheet_is_the_exams_own(grader, tmp_path):
    grader("sheets", BEAM)
    assert "L = 4 m carries" in Page((tmp_path / "sheets/beam.html").read_text("utf-8")).text


@pytest.mark.parametrize(
    ("text", "encoding"),
    [
        ("007\n\n s2 \n007\n", "utf-8"),
        ("student\r\n007\r\ns2\r\n", "utf-16"),
        ("Class list;\nName;Candidate number\nÉ;007\nB;s2\n", "cp1252"),
    ],
)
def test_lists_of_students(tmp_path, text, encoding):
    (tmp_path / "ids.txt").write_bytes(text.encode(encoding))
    assert student_ids(PAPER.outline, [str(tmp_path / "ids.txt")]) == ["007", "s2"]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (None, "ids.csv"),
        ("student\n", "lists no students"),
        ("x,y\n1,2\n", "which column"),
        ("student,name\n,A\n", "row 2: has no student id"),
        ("student\n1.23E+11\n", "row 2"),
    ],
)
def test_a_faulty_list_of_students_is_refused(tmp_path, text, message):
    if text:
        (tmp_path / "ids.csv").write_text(text, "utf-8")
    with pytest.raises(GraderError, match=message):
        student_ids(PAPER.outline, [str(tmp_path / "ids.csv")])


class Keyboard:
    def __init__(self, *lines):
        self.lines, self.shown = list(lines), ""

    def show(self, text):
        self.shown += text + "\n"

    def ask(self, prompt):
        if not self.lines:
            raise KeyboardInterrupt
        return self.lines.pop(0)


def practised(*lines):
    practice = Practice(PAPER, None, Keyboard(*lines), "s001", None)
    with pytest.raises(KeyboardInterrupt):
        practice.run("q1")
    return practice


def test_practice_gives_help_a_stage_at_a_time():
    stages = ["How many supports", "Many forgot the second support", "Answer: R = wL/2"]
    for asked in range(4):
        shown = practised("wL", *"?" * asked).console.shown
        assert [stage for stage in stages if stage in shown] == stages[:asked]
        assert shown.endswith("Question 1: 1 of 12.\n")


def test_new_numbers_clear_answers_only_with_consent(seeded_secrets):
    kept, cleared = practised("wL", ":new", "n"), practised("wL", ":new", "y")
    assert (kept.seed, kept.answers) == (None, {"1a": "wL"})
    assert cleared.answers == {} and f"--seed {cleared.seed}" in cleared.console.shown


def test_practice_overwrites_no_file_but_its_own(tmp_path):
    theirs, ours = tmp_path / "theirs.yaml", tmp_path / "ours.yaml"
    theirs.write_text("keep", "utf-8")
    shown = practised("wL", f":save {theirs}", f":save {ours}", "wL/2", ":save").console.shown
    assert "Not saved" in shown and theirs.read_text("utf-8") == "keep"
    assert read_scripts(PAPER.outline, [ours]).scripts[0].answers == {"1a": "wL/2"}


def test_a_piped_session_saves_a_script_that_grade_reads(grader, tmp_path):
    typed = "wL\n\nwL^2/2 - wL^2/8 \\\n3wL^2/8\n\n\nMiddle\n"
    done = grader("practise", BEAM, "1", "--seed", "7", "--save", "me.yaml", "--student", "007", stdin=typed)
    assert done.returncode == 0 and "In the flanges" in done.stdout
    assert "Question 1: 5 of 12, with 2 marks for a marker" in done.stdout
    [script] = read_scripts(PAPER.outline, [tmp_path / "me.yaml"]).scripts
    assert (script.student, script.seed, script.answers["1b"]) == ("007", "7", "wL^2/2 - wL^2/8\n3wL^2/8")


def test_practice_asks_for_a_paper_and_question_and_ends_with_the_input(grader):
    done = grader("practise", stdin="tribology\ntribology-2007\n1\n")
    assert (done.returncode, done.stderr) == (0, "")
    assert "did you mean `tribology-2007`" in done.stdout and "Parallel pad" in done.stdout
