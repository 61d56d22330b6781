"""Scripts for the test paper `beam`, and the outputs that marking them gives."""

import csv
import json
import shutil
from pathlib import Path

BEAM = Path(__file__).parent / "papers" / "beam"
RIGHT = {"1a": "w*L/2", "1b": "w*L^2/8", "1c.moment": "10 kN m", "1c.stress": "50 MPa"}
# Totals of 10, 1 and 0 out of 12. The first two have 2 more pending.
COHORT = {
    "s1": RIGHT | {"1d": "At mid-span"},
    "s2": {"1a": "w*L", "1d": "At the ends"},
    "0041726": {"1a": "w*L/17"},
}


def write_beam_scripts(path, scripts):
    """`scripts` maps each student to their answers, or is a list of such pairs."""
    with path.open("w", encoding="utf-8", newline="") as file:
        table = csv.DictWriter(file, ["student", *RIGHT, "1d"])
        table.writeheader()
        pairs = scripts.items() if isinstance(scripts, dict) else scripts
        table.writerows({"student": student, **answers} for student, answers in pairs)
    return path


def copy_paper(folder):
    return Path(shutil.copytree(BEAM, folder / "beam"))


def edit(path, old, new):
    text = path.read_text(encoding="utf-8")
    assert old in text
    path.write_text(text.replace(old, new), encoding="utf-8")


def results(folder):
    lines = (folder / "results.jsonl").read_text(encoding="utf-8").splitlines()
    return {line["student"]: line for line in map(json.loads, lines)}


def totals(folder):
    return {student: line["total"] for student, line in results(folder).items()}


def contents(folder):
    files = (path for path in folder.rglob("*") if path.is_file())
    return {path.relative_to(folder).as_posix(): path.read_bytes() for path in files}


def outputs(folder):
    return {
        name: data for name, data in contents(folder).items() if not name.startswith(("markbook", ".grader"))
    }
