"""Markbooks made without the engine: the answer `right` is correct, `words` is pending, the rest is wrong."""

from dataclasses import replace
from types import SimpleNamespace

from grader.bank.outline import ItemOutline, Outline, QuestionOutline
from grader.marking.results import ItemResult, Reason, Script, totalled
from grader.records.markbook.book import Options, open_markbook
from grader.records.markbook.encoding import encode_attempts, encode_result
from grader.records.markbook.runs import Arrival, save_run


def outline_of(essay=3, **settings):
    first = QuestionOutline("1", "First", (ItemOutline("1a", 2), ItemOutline("1b", essay)))
    second = QuestionOutline("2", "Second", (ItemOutline("2a", 5),))
    return replace(Outline("quiz", "Quiz", (first, second)), **settings)


def _mark(answer, out_of):
    if answer == "right":
        return ItemResult(answer, "correct", out_of, out_of, (Reason("correct", "Right.", out_of),))
    if answer.startswith("words"):
        return ItemResult(answer, "review", None, out_of, (Reason("review", "For a marker."),))
    return ItemResult(answer, "wrong" if answer else "blank", 0, out_of)


def save(folder, answers, *, outline=None, identities=None, seed=None):
    """Save a run of `answers`, a mapping of each student to their answers."""
    outline = outline or outline_of()
    paper = SimpleNamespace(outline=outline, sources={"paper.yaml": "title: Quiz"}, version=repr(outline))
    arrivals, results = {}, []
    for student, typed in answers.items():
        script = Script(student, typed, seed)
        identity = (identities or {}).get(student, {})
        arrivals[student] = Arrival(encode_attempts([script]), "scripts.csv", identity, simulated=False)
        items = {name: _mark(typed.get(name, ""), item.out_of) for name, item in outline.items.items()}
        results.append((student, encode_result(totalled(outline, script, items))))
    save_run(folder, paper, Options(reports=False), arrivals, results, who="m1")


def counted(folder):
    with open_markbook(folder) as book:
        return {result.student: result for result in book.results()}
