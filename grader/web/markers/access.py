"""Only a browser that has once shown the secret may see markers' pages."""

import hmac
import secrets
from dataclasses import dataclass
from urllib.parse import unquote, urlencode

from flask import Flask, redirect, request, session
from flask.sessions import SecureCookieSessionInterface
from werkzeug import Response
from werkzeug.exceptions import Forbidden

from grader.records.markbook.history import login_name

_LONGEST_NAME = 60


@dataclass(frozen=True, slots=True)
class Marker:
    """`browser` tells apart two markers who have the same name."""

    browser: str
    name: str
    hides_ids: bool


def current_marker() -> Marker:
    """The name and the hiding of ids are cookies that the page sets, so they outlast a restart."""
    name = " ".join(unquote(request.cookies.get("grader-name", "")).split())[:_LONGEST_NAME]
    return Marker(session["browser"], name or login_name(), request.cookies.get("grader-hide-ids") == "yes")


def new_secret() -> str:
    return secrets.token_hex(16)


def require_secret(app: Flask, secret: str) -> None:
    app.secret_key = secrets.token_bytes(32)
    app.session_interface = _Sessions()
    app.config["SESSION_COOKIE_SAMESITE"] = "Lax"

    @app.before_request
    def _admit() -> Response | None:
        shown = request.args.get("secret")
        if shown is not None and hmac.compare_digest(shown.encode(errors="replace"), secret.encode()):
            session.setdefault("browser", secrets.token_hex(8))
            return redirect(_without_secret(), 303)
        if "browser" not in session:
            raise Forbidden(
                "These pages are for markers. Open the whole address that grader serve printed when it "
                "last started, with the secret at its end."
            )
        return None if shown is None else redirect(_without_secret(), 303)


def _without_secret() -> str:
    query = urlencode([pair for pair in request.args.items() if pair[0] != "secret"])
    # An unknown path could be made to read as another site's address.
    path = request.path if request.url_rule and request.path.isascii() else "/"
    return f"{path}?{query}" if query else path


class _Sessions(SecureCookieSessionInterface):
    def get_cookie_name(self, app: Flask) -> str:
        """Cookies ignore ports, and two markbooks may be served side by side."""
        return f"grader-marker-{request.environ['SERVER_PORT']}"

    def get_cookie_secure(self, app: Flask) -> bool:
        return request.is_secure
