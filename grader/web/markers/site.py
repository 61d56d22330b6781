"""The markers' site, for one markbook."""

import hashlib
from pathlib import Path

from flask import Flask

from grader.bank.load import load_paper
from grader.errors import GraderError
from grader.records.markbook.book import open_markbook
from grader.web.guards import Limits
from grader.web.markers.access import require_secret
from grader.web.markers.deciding import deciding_routes
from grader.web.markers.outputs import output_routes
from grader.web.markers.pages import Pages
from grader.web.markers.refresher import Refresher
from grader.web.site import new_site
from grader.workflow.reporting import stored_paper


def marker_site(
    folder: Path,
    secret: str,
    refresher: Refresher,
    *,
    limits: Limits,
    paper: str | None = None,
    templates: Path | None = None,
) -> Flask:
    """The markbook holds its own paper, so `paper` is only checked against that."""
    with open_markbook(folder) as book:
        own = stored_paper(book).id
        # Browsers keep drafts under this, and another markbook may be served on the same port later.
        identity = hashlib.sha256(f"{own} {book.history[0].at}".encode()).hexdigest()[:12]
    if paper not in (None, own) and load_paper(str(paper)).id != own:
        raise GraderError(f"{folder}: this markbook is for {own}, not {paper}. Leave the paper out.")
    app = new_site(limits, templates)
    require_secret(app, secret)
    app.register_blueprint(Pages(folder, refresher, identity).routes())
    app.register_blueprint(deciding_routes(folder, refresher))
    app.register_blueprint(output_routes(folder, refresher))
    return app
