"""What both sites are built on: the guards, the assets, templates and error pages."""

import hashlib
from pathlib import Path
from typing import Any

from flask import Flask, Response, current_app, jsonify, request, url_for
from werkzeug.exceptions import BadRequest, HTTPException, InternalServerError, NotFound

from grader.errors import GraderError
from grader.feedback.templates import environment
from grader.web.guards import Limits, guard

# Windows' own table of types can call a script plain text.
_TYPES = {".css": "text/css", ".js": "text/javascript", ".svg": "image/svg+xml"}


def new_site(limits: Limits, templates: Path | None) -> Flask:
    app = Flask("grader", static_folder=None, template_folder=None)
    app.config["PAGES"] = environment(templates)
    guard(app, limits)
    _add_assets(app)
    app.register_error_handler(HTTPException, _explained)
    app.register_error_handler(GraderError, lambda error: _explained(BadRequest(str(error))))
    return app


def render(name: str, **facts: Any) -> str:
    html: str = current_app.config["PAGES"].get_template(f"web/{name}").render(url_for=url_for, **facts)
    # A JSON script can hold half a surrogate pair, which UTF-8 cannot.
    return html.encode(errors="replace").decode()


def _add_assets(app: Flask) -> None:
    """Their address changes with their content, so a browser need fetch each only once."""
    files = sorted(file for file in (Path(__file__).parent / "static").iterdir() if file.suffix in _TYPES)
    assets = {file.name: file.read_bytes() for file in files}
    assets["styles.css"] = app.config["PAGES"].get_template("web/styles.css").render().encode()
    digest = hashlib.sha256(b"".join(assets.values())).hexdigest()[:10]

    @app.get(f"/assets/{digest}/<name>")
    def asset(name: str) -> Response:
        if name not in assets:
            raise NotFound
        caching = {"Cache-Control": "private, max-age=31536000, immutable"}
        return Response(assets[name], mimetype=_TYPES[Path(name).suffix], headers=caching)


def _explained(error: HTTPException) -> Response:
    """Our scripts get JSON, and people get a page."""
    said = error.description
    if isinstance(error, InternalServerError):
        said = "The grader failed here, through no fault of yours. Its terminal shows the cause."
    if request.method == "POST":
        response = jsonify(error=said)
    else:
        # A request that was turned away would have its styles turned away too.
        response = Response(render("error.html", title=error.name, said=said, styled=error.code != 403))
    response.status_code = error.code or 500
    response.headers.extend([pair for pair in error.get_headers() if pair[0] != "Content-Type"])
    return response
