"""What every request must pass, and the headers that every response carries."""

from collections.abc import Collection
from contextlib import suppress
from dataclasses import dataclass
from urllib.parse import urlsplit

from flask import Flask, Response, request
from werkzeug.exceptions import BadRequest, Forbidden, RequestEntityTooLarge, TooManyRequests

from grader.web.rate_limit import RateLimit

LARGEST_REQUEST = 512 * 1024
LOOPBACK_NAMES = frozenset({"localhost", "127.0.0.1", "::1"})

_NOTHING_ELSE = "default-src 'none'; base-uri 'none'; frame-ancestors 'none'"
_PAGE_POLICY = (
    f"{_NOTHING_ELSE}; script-src 'self'; style-src 'self'; img-src 'self' data:; connect-src 'self'; "
    "form-action 'self'"
)
# A report is one file, so it carries its own styles. It may run no script at all.
REPORT_POLICY = f"{_NOTHING_ELSE}; style-src 'unsafe-inline'; img-src data:; form-action 'none'"

_HEADERS = {
    "Content-Security-Policy": _PAGE_POLICY,
    "Cache-Control": "no-store",
    "Cross-Origin-Opener-Policy": "same-origin",
    "Cross-Origin-Resource-Policy": "same-origin",
    "Referrer-Policy": "same-origin",
    "X-Content-Type-Options": "nosniff",
    "X-Frame-Options": "DENY",
}


@dataclass(frozen=True, slots=True)
class Limits:
    """`hosts` are the names that we answer to; `rate` is the requests a second from one address."""

    hosts: Collection[str] = LOOPBACK_NAMES
    rate: int = 500


def guard(app: Flask, limits: Limits) -> None:
    app.config["MAX_CONTENT_LENGTH"] = LARGEST_REQUEST
    rate_limit = RateLimit(limits.rate)

    @app.before_request
    def _admit() -> None:
        if _name_in(request.headers.get("Host", "")) not in limits.hosts:
            raise BadRequest(
                "This server does not answer to that name. Its owner can add it with --allow-host."
            )
        # Before the rate, so that another site cannot use up a class's allowance.
        if _is_from_another_site():
            raise Forbidden("This request came from another site, so it was refused.")
        if not rate_limit.admits(request.remote_addr or ""):
            raise TooManyRequests("The server is busy. Wait a moment and try again.", retry_after=1)
        if (request.content_length or 0) > LARGEST_REQUEST:
            raise RequestEntityTooLarge(
                f"That is too long to send: the limit is {LARGEST_REQUEST // 1024} kB."
            )

    @app.after_request
    def _add_headers(response: Response) -> Response:
        response.headers.extend([pair for pair in _HEADERS.items() if pair[0] not in response.headers])
        return response


def _name_in(host: str) -> str | None:
    with suppress(ValueError):
        parts = urlsplit(f"//{host}")
        if parts.netloc == host and parts.username is None:
            return parts.hostname
    return None


def _is_from_another_site() -> bool:
    """Another site may link to a page, and do no more. Another port of this host is another site."""
    headers = request.headers
    if request.method in ("GET", "HEAD") and headers.get("Sec-Fetch-Dest", "document") == "document":
        return False
    site = headers.get("Sec-Fetch-Site")
    if site not in (None, "same-origin", "none"):
        return True
    # Browsers send only Origin to a plain-HTTP host that is not loopback.
    origin = headers.get("Origin")
    return origin is not None and origin.partition("://")[2].lower() != request.host.lower()
