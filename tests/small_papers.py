"""Papers for tests, written in place or loaded, and what they make of an answer."""

from functools import cache
from textwrap import dedent

import yaml
from beam_cohort import BEAM

from grader import Paper, Script, load_paper, mark_script

paper_named = cache(load_paper)


def paper_of(question, rubric=""):
    """One question. Every item is worth 4 unless the rubric gives marks."""
    question, rubric = "format: 1\ntitle: T\ntext: T\n" + dedent(question), "format: 1\n" + dedent(rubric)
    if "marks:" not in rubric:
        items = yaml.load(question, yaml.BaseLoader)["items"]
        rubric += f"\nmarks: {{{', '.join(f'{item}: 4' for item in items)}}}"
    sources = {"questions/q1.yaml": question, "rubrics/q1.yaml": rubric}
    return Paper("test", sources | {"questions/paper.yaml": "format: 1\ntitle: T\n"})


def beam():
    return load_paper(BEAM)


def last(paper, answers):
    """The result of the last of these answers."""
    result = mark_script(paper, Script("s", answers)).items[list(answers)[-1]]
    assert result.marks is None or result.marks == round(sum(reason.marks for reason in result.reasons), 2)
    assert "internal-error" not in [reason.tag for reason in result.reasons]
    return result


def said(result):
    return " ".join(reason.text for reason in result.reasons)
