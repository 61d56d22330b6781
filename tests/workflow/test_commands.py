import csv
import json

import pytest
from beam_cohort import BEAM, COHORT, RIGHT, contents, copy_paper, edit, results, totals, write_beam_scripts
from typer.testing import CliRunner

from grader.cli.main import app
from grader.errors import GraderError


@pytest.fixture
def run(tmp_path, monkeypatch):
    """A command in this process, which is quicker, in a folder where the cohort is already marked."""
    monkeypatch.chdir(tmp_path)

    def run(line, *more):
        return CliRunner().invoke(app, [*line.split(), *map(str, more)], catch_exceptions=False)

    run("grade --no-reports", BEAM, write_beam_scripts(tmp_path / "scripts.csv", COHORT))
    return run


def test_a_bad_file_is_named_and_the_rest_are_marked(grader, tmp_path, folder):
    write_beam_scripts(tmp_path / "scripts.csv", COHORT)
    (tmp_path / "broken.json").write_text("{", "utf-8")
    done = grader("grade", BEAM, "scripts.csv", "broken.json", "--no-reports")
    assert (done.returncode, done.stdout) == (1, "")
    for words in ("Marked 3 scripts", "2 answers pending", "Left out: broken.json", "serve --marking marked"):
        assert words in done.stderr
    assert totals(folder) == {"s1": 10, "s2": 1, "0041726": 0}


@pytest.mark.parametrize("scripts", [[], ["absent.csv"]])
def test_with_nothing_to_mark_nothing_is_made(grader, folder, scripts):
    done = grader("grade", BEAM, *scripts)
    assert done.returncode == 2 and "Traceback" not in done.stderr
    assert not folder.exists()


def test_rises_and_falls_are_printed(run, tmp_path):
    write_beam_scripts(tmp_path / "again.csv", {"s1": {"1a": "w*L/2"}, "0041726": RIGHT})
    lines = [line.split() for line in run("grade --dry-run", BEAM, "again.csv").stderr.splitlines()]
    assert lines[0] == ["Rise", "(1", "student):"] and lines[1][:5] == ["0041726", "0", "->", "10", "+10"]
    assert lines[2] == ["Fall", "(1", "student):"] and lines[3][:5] == ["s1", "10", "->", "2", "-8"]


def test_an_item_that_no_one_answered_is_pointed_out(run, tmp_path):
    write_beam_scripts(tmp_path / "short.csv", {"s1": RIGHT, "s2": {}})
    assert "No one answered 1d." in run("grade --dry-run --out other", BEAM, "short.csv").stderr
    assert "No one answered" not in run("grade --dry-run", BEAM).stderr


def test_override_settles_replaces_and_undoes(run, folder):
    assert run("override marked").stdout == "1d: 2 pending: s1, s2\n"
    assert "s2 has 2.5 of 12." in run("override marked s2 1d 1.5 --why Nearly --who m1").stderr
    assert "replaces: m1 gave s2 1.5" in run("override marked s2 1d 0 --why No --who m2").stderr
    assert totals(folder)["s2"] == 1
    run("override marked s2 1d --undo --who m2")
    assert results(folder)["s2"]["items"]["1d"]["marks"] == 1.5
    assert "s2,1,0,0,0,1.5,2.5,0" in (folder / "marks.csv").read_text("utf-8")
    shown = run("override marked s2 1d").stdout
    assert all(words in shown for words in ("At the ends", "m1 gave", "m2 gave", "m2 undid"))
    assert "1.5 of 2    marker" in run("override marked s2").stdout


def test_rulings_and_withdrawals_reach_the_outputs(run, folder):
    run("override marked --credit 1d --why Misprint")
    run("override marked --drop 1b --why Misprint")
    run("override marked s2 --withdraw --why Deferred")
    assert totals(folder) == {"s1": 8, "0041726": 2}
    assert "Withdrawn: s2" in run("override marked").stdout
    run("override marked --restore 1b --why Fine")
    run("override marked s2 --undo")
    assert totals(folder) == {"s1": 12, "s2": 3, "0041726": 2}


@pytest.mark.parametrize(
    ("line", "message"),
    [
        ("override marked s1 1d 1", "--why"),
        ("override marked s1 1d -1 --why x", "from 0 to 2"),
        ("override marked s1 1d --why x", "one of these forms"),
        ("override marked s1 1d 1 --undo --why x", "one of these forms"),
        ("override marked s1 --drop 1d --why x", "one of these forms"),
        ("override marked s1 1d --undo", "Nothing to undo"),
        ("override elsewhere s1 1d 1 --why x", "no markbook"),
        ("export marked --to xlsx", r"pending for 2 students \(s1, s2\)"),
        ("export marked --to canvas", "not final"),
        ("export marked --to moodle-worksheet", "--sheet"),
        ("export marked --to moodle --allow-pending --out marked/marks.csv", "would overwrite"),
        ("export marked --to xlsx --allow-pending --out marks.csv", "ends in .xlsx"),
        ("export marked --to moodle --allow-pending --out-of 0", "above 0"),
        ("export marked --to xlsx --allow-pending --out absent/m.xlsx", "could not be written"),
    ],
)
def test_a_refused_command_changes_nothing(run, tmp_path, line, message):
    before = contents(tmp_path)
    with pytest.raises(GraderError, match=message):
        run(line)
    assert contents(tmp_path) == before


def test_provisional_totals_are_exported_only_on_request_and_say_so(run, folder):
    assert "provisional" in run("export marked --to moodle --allow-pending --out-of 100").stderr
    header, first, *_ = csv.reader((folder / "moodle.csv").read_text("utf-8").splitlines())
    assert (header[1], first[1]) == ("Beams (provisional)", "83.33")
    assert "Provisional" in first[2]


def test_a_student_missing_from_the_gradebook_is_named(run, tmp_path, folder):
    run("override marked --drop 1d --why Misprint")
    (tmp_path / "course.csv").write_text("Student,ID,SIS Login ID,Section\nA,7,s1,X\nB,8,s2,X\n", "utf-8")
    done = run("export marked --to canvas --sheet course.csv")
    assert done.exit_code == 1 and "no single row for 0041726" in done.stderr
    assert (folder / "canvas.csv").read_text("utf-8").splitlines()[1:3] == [
        "Points Possible,,,,,10",
        "A,7,,s1,X,10",
    ]


def test_an_answer_cannot_drive_the_terminal(run, tmp_path):
    run(
        "grade --no-reports",
        BEAM,
        write_beam_scripts(tmp_path / "odd.csv", {"s9": {"1d": "red \x1b[31m text"}}),
    )
    shown = run("override marked s9 1d").stdout
    assert "red" in shown and "\x1b" not in shown


def test_override_shows_an_asks_maths_as_text(run, tmp_path):
    paper = copy_paper(tmp_path)
    edit(paper / "questions" / "q1.yaml", "Find each reaction.", r"Find $\omega$.")
    run("grade --no-reports", paper)
    assert "Find ω." in run("override marked s1 1a").stdout


def test_a_refused_export_names_the_folder(run):
    with pytest.raises(GraderError, match="`grader serve --marking marked` or `grader override marked`"):
        run("export marked --to xlsx")


def test_stats_give_a_dropped_item_no_weight(run, tmp_path):
    def figures(folder):
        run(f"override {folder} --drop 1b --why Misprint")
        return json.loads(run(f"stats {folder} --json").stdout)

    others = {student: answers | {"1b": "w*L^2/3"} for student, answers in COHORT.items()}
    run("grade --no-reports --out others", BEAM, write_beam_scripts(tmp_path / "others.csv", others))
    dropped = figures("marked")
    assert dropped == figures("others")
    assert dropped["items"]["1b"]["out_of"] == 0 and dropped["out_of"] == 8
