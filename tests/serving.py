"""The real `grader serve` on a free loopback port, and the same sites within the test's own process."""

import subprocess
import sys
from contextlib import contextmanager
from urllib.parse import urlsplit

from beam_cohort import BEAM, RIGHT, write_beam_scripts

from grader.bank.load import load_paper
from grader.web.guards import Limits
from grader.web.markers.refresher import Refresher
from grader.web.markers.site import marker_site
from grader.web.students.site import student_site
from grader.workflow.grading import grade
from grader.workflow.options import AskedOptions

SECRET = "0123abcd"
# Item 1d is pending for all but the last, in groups of three, one and one.
CLASS = {
    "ann41": RIGHT | {"1d": "At mid-span, in the flanges"},
    "bob42": {"1a": "w*L", "1d": "At the ends"},
    "cat43": RIGHT | {"1d": "At  mid-span,\nin the flanges"},
    "dan44": {"1a": "w*L/2", "1d": "At mid-span, in the flanges"},
    "eve45": {"1a": "w*L/(2", "1d": "<script>alert(1)</script> in the middle"},
    "fay46": {"1a": "w*L/17"},
}


class Server:
    def __init__(self, process):
        self.process = process
        self.address = process.stdout.readline().strip()
        assert self.address, process.stderr.read()
        self.port = urlsplit(self.address).port
        self.root = f"http://127.0.0.1:{self.port}"


@contextmanager
def served(*args):
    command = [sys.executable, "-m", "grader", "serve", *map(str, args), "--port", "0"]
    with subprocess.Popen(
        command, stdout=subprocess.PIPE, stderr=subprocess.PIPE, encoding="utf-8"
    ) as process:
        try:
            yield Server(process)
        finally:
            process.kill()


def marked_folder(place, scripts=CLASS, **asked):
    folder, table = place / "marked", write_beam_scripts(place / "scripts.csv", scripts)
    asked = AskedOptions(**{"reports": False} | asked)
    grade(str(BEAM), [table], folder, asked=asked, jobs=1)
    return folder


def student_client(paper=BEAM, *, solutions=True, **limits):
    loaded = load_paper(paper)
    return student_site({loaded.id: loaded}, solutions=solutions, limits=Limits(**limits)).test_client()


class Undelayed(Refresher):
    """Leaves no timer running after a test."""

    def soon(self):
        self.now()


def marker_app(folder):
    return marker_site(folder, SECRET, Undelayed(folder), limits=Limits())


def signed_in(app, hide_ids=False):
    client = app.test_client()
    client.get(f"/?secret={SECRET}")
    client.set_cookie("grader-name", "first")
    client.set_cookie("grader-hide-ids", "yes" if hide_ids else "no")
    return client
