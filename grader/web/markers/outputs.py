"""The marks file and the reports, brought up to date before they are sent."""

from pathlib import Path

from flask import Blueprint, Response, send_file
from werkzeug.exceptions import NotFound, ServiceUnavailable

from grader.records.markbook.book import open_markbook
from grader.records.output_folder import COHORT, FEEDBACK, MARKS
from grader.web.guards import REPORT_POLICY
from grader.web.markers.refresher import Refresher


def output_routes(folder: Path, refresher: Refresher) -> Blueprint:
    routes = Blueprint("outputs", __name__, url_prefix="/outputs")

    def up_to_date(name: str) -> Response:
        if problems := refresher.now():
            raise ServiceUnavailable(f"The outputs are behind the markbook. {' '.join(problems[:3])}")
        if not (folder / name).is_file():
            raise NotFound("There is no such report. The scripts may have been marked with --no-reports.")
        response = send_file((folder / name).resolve(), as_attachment=name == MARKS, conditional=False)
        response.headers["Cache-Control"] = "no-store"
        response.headers["Content-Security-Policy"] = REPORT_POLICY
        return response

    @routes.get(f"/{MARKS}")
    def marks() -> Response:
        return up_to_date(MARKS)

    @routes.get(f"/{COHORT}")
    def cohort() -> Response:
        return up_to_date(COHORT)

    @routes.get(f"/{FEEDBACK}/<page>")
    def feedback(page: str) -> Response:
        with open_markbook(folder) as book:
            if not any(student.page == page for student in book.students()):
                raise NotFound("No student has that feedback page.")
        return up_to_date(f"{FEEDBACK}/{page}")

    return routes
