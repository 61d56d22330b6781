"""The example paper on an RC circuit passes its check and marks its sample scripts rightly."""

import csv
from pathlib import Path

PAPER = Path(__file__).parents[2] / "examples" / "rc-circuit"
COLUMNS = ["1a", "1b", "1c", "1d", "1e", "1f", "1g", "total"]

# Worked out from the rubric, with RC = 10.34 ms, RC ln 4 = 14.33 ms and 1/(2 pi RC) = 15.39 Hz.
EXPECTED = {
    "s001": ["3", "2", "3", "4", "3", "1", "pending", "16"],
    # A discharge curve, charged in 1a but not again in 1c; radians per second given as hertz.
    "s002": ["1", "2", "3", "4", "1", "1", "0", "12"],
    # No unit; a logarithm to base 10; the output across the resistor, from which 1f follows.
    "s003": ["3", "1", "2", "2", "3", "1", "pending", "12"],
    # Seconds for milliseconds, followed through to 1c and 1e; a method mark for the impedance.
    "s004": ["3", "0", "3", "1", "3", "0", "0", "10"],
}


def test_the_paper_passes_its_check_without_warnings(grader):
    result = grader("check", str(PAPER))
    assert (result.returncode, result.stdout) == (0, "")


def test_the_sample_scripts_get_the_marks_that_the_rubric_gives(grader, tmp_path):
    out = tmp_path / "marked"
    scripts = PAPER / "scripts.csv"
    result = grader("grade", str(PAPER), str(scripts), "--out", str(out), "--no-reports")
    assert result.returncode == 0, result.stderr
    with (out / "marks.csv").open(encoding="utf-8-sig", newline="") as file:
        marks = {row["student"]: [row[name] for name in COLUMNS] for row in csv.DictReader(file)}
    del marks["out of"]
    assert marks == EXPECTED
