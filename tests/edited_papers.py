"""The starter paper with an author's edits, and what `grader check` makes of it."""

from pathlib import Path

from grader.workflow.checks import check_paper
from grader.workflow.starting import write_starter

QUESTION, RUBRIC, PAPER = "questions/q1.yaml", "rubrics/q1.yaml", "questions/paper.yaml"


class EditedPaper:
    def __init__(self, folder: Path):
        self.folder = folder
        write_starter(folder)

    def edit(self, file, old, new):
        text = self.read(file)
        assert old in text, f"{file} does not hold {old!r}"
        return self.write(file, text.replace(old, new, 1))

    def add(self, file, section, *lines):
        """Put lines at the top of a section such as `solver`."""
        return self.edit(
            file, f"\n{section}:\n", f"\n{section}:\n" + "".join(f"  {line}\n" for line in lines)
        )

    def read(self, file):
        return (self.folder / file).read_text(encoding="utf-8")

    def write(self, file, text):
        (self.folder / file).write_text(text, encoding="utf-8")
        return self

    def findings(self, seeds=0):
        return check_paper(self.folder, seeds=seeds)

    def assert_reports(self, file, line_holding, says, *, fails=True, seeds=0):
        """One finding says this, and names the file and a line that holds the given text."""
        findings = self.findings(seeds)
        matching = [found for found in findings if says in str(found)]
        assert matching, "\n".join(map(str, findings)) or "nothing was found"
        problem = matching[0].problem
        assert Path(problem.file) == self.folder / file
        assert line_holding in self.read(file).split("\n")[problem.line - 1], problem
        assert matching[0].fails == fails
        return findings
