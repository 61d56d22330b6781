"""Folders, zips, and the limits on what is read."""

import zipfile

import pytest
from script_files import OUTLINE, clean_answers, ods, read, save, zipped

from grader.records.incoming import limits, read_scripts


def script(student):
    return f"student: {student}\nanswers:\n  5a: x\n"


def test_folders_and_zips_are_searched_in_natural_order(tmp_path):
    inner = zipped({"s3.json": '{"student": "s3", "answers": {"5a": "x"}}'})
    entries = {"../s4.yaml": script("s4"), "in.zip": inner, "__MACOSX/._s4.yaml": "\0", "scan.pdf": "%PDF"}
    files = {"s10.yaml": script("s10"), "s2.yaml": script("s2"), "z/all.zip": zipped(entries)}
    for name, content in (files | {"~$open.xlsx": "", "out/markbook.sqlite": "", "bad.zip": "no"}).items():
        save(tmp_path / "in", name, content)
    intake = read_scripts(OUTLINE, [tmp_path / "in", tmp_path / "in/s2.yaml", tmp_path / "absent"])
    assert [script.student for script in intake.scripts] == ["s2", "s10", "s4", "s3"]
    assert "all.zip/scan.pdf" in intake.left_out[1]
    assert "bad.zip" in intake.left_out[0] and "absent" in intake.left_out[2] and len(intake.left_out) == 3
    assert "attempts" not in str(intake.notes)
    assert not list(tmp_path.rglob("s4.yaml"))


@pytest.mark.parametrize(
    ("limit", "name", "content"),
    [
        ("FILE_BYTES", "s.yaml", script("s" * 200)),
        ("DOCUMENT_BYTES", "s.yaml", script("s" * 200)),
        ("UNPACKED_BYTES", "s.zip", zipped({"s.yaml": script("s" * 200)})),
        ("UNPACKED_BYTES", "s.ods", ods(">")),
        ("ZIP_ENTRIES", "s.zip", zipped({f"{n}.yaml": script(n) for n in range(101)})),
        ("ROWS", "s.ods", ods("><text:p>x</text:p>", repeated=500)),
        ("CELLS", "s.csv", "student,5a\n" + "s,1\n" * 60),
    ],
    ids=range(7),
)
def test_limits_are_enforced(tmp_path, monkeypatch, limit, name, content):
    assert clean_answers(read(tmp_path, name, content))
    monkeypatch.setattr(limits, limit, 100)
    intake = read(tmp_path, name, content)
    assert intake.scripts == [] and "limit" in intake.left_out[0]


def test_a_zip_that_cannot_be_unpacked_within_bounds_is_refused(tmp_path):
    with zipfile.ZipFile(tmp_path / "s.zip", "w", zipfile.ZIP_BZIP2) as archive:
        archive.writestr("s.yaml", script("s001"))
    assert "unusual method" in read_scripts(OUTLINE, [tmp_path / "s.zip"]).left_out[0]
