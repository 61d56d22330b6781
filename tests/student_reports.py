"""A student's report on some answers, and the text of one item in it."""

import re

from pages import Page
from small_papers import paper_named

from grader.feedback.report import student_report
from grader.marking.results import Script
from grader.marking.script import mark_script


def report(name, answers, student="s001", seed=None, **options):
    paper = paper_named(name)
    return student_report(paper, mark_script(paper, Script(student, answers, seed)), **options)


def item_text(html, item):
    return Page(re.search(rf'<article[^>]*id="item-{item}">.*?</article>', html, re.DOTALL)[0]).text
