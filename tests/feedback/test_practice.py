"""`grader practise`."""

import pytest
from beam_cohort import BEAM

from grader.bank.load import load_paper
from grader.feedback.practice import Practice
from grader.records.incoming import read_scripts

PAPER = load_paper(BEAM)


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
