"""Where the server listens, which names it answers to, and the waitress server itself."""

import errno
import logging
import select
import signal
import socket
import sys
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass
from ipaddress import ip_address
from typing import Any
from urllib.parse import urlsplit

from flask import Flask
from waitress.server import create_server

from grader.errors import GraderError
from grader.web.guards import LARGEST_REQUEST, LOOPBACK_NAMES

_MOST_CONNECTIONS = 2000
_SPARE_FILES = 64
_IDLE_SECONDS = 10


@dataclass(frozen=True, slots=True)
class Place:
    """`allowed_hosts` are the names in people's address bars. Making one checks it."""

    host: str = "127.0.0.1"
    port: int = 8000
    allowed_hosts: tuple[str, ...] = ()
    trusted_proxy: str | None = None

    def __post_init__(self) -> None:
        if not _is_address(self.host) and self.host != "localhost":
            raise GraderError(
                f"--host takes an IP address of this machine, such as 0.0.0.0, not `{self.host}`. "
                "Give its name with --allow-host."
            )
        if self.trusted_proxy is not None and not _is_address(self.trusted_proxy):
            raise GraderError(f"--trusted-proxy takes the proxy's IP address, not `{self.trusted_proxy}`.")
        if self._is_everywhere and not self.allowed_hosts:
            raise GraderError(
                f"With --host {self.host}, give --allow-host NAME for each name or address that people "
                "will type. Requests for any other are refused."
            )
        for name in self.allowed_hosts:
            _host_name(name)

    @property
    def names(self) -> frozenset[str]:
        own = () if self._is_everywhere else (self.host,)
        return LOOPBACK_NAMES | {_host_name(name) for name in (*own, *self.allowed_hosts)}

    @property
    def is_loopback(self) -> bool:
        return self.host == "localhost" or ip_address(self.host).is_loopback

    def address(self, port: int) -> str:
        name = _host_name(self.allowed_hosts[0] if self._is_everywhere else self.host)
        return f"http://[{name}]:{port}/" if ":" in name else f"http://{name}:{port}/"

    def bind(self) -> socket.socket:
        family = socket.AF_INET6 if ":" in self.host else socket.AF_INET
        try:
            return socket.create_server((self.host, self.port), family=family, backlog=1024)
        except OSError as error:
            if error.errno == errno.EADDRINUSE:
                raise GraderError(
                    f"Port {self.port} is already in use, perhaps by another `grader serve`. "
                    "Choose another with --port, or give --port 0 for any free one."
                ) from None
            cause = (error.strerror or str(error)).partition(" (while")[0]
            raise GraderError(f"Cannot listen on {self.host}, port {self.port}: {cause}.") from None

    @property
    def _is_everywhere(self) -> bool:
        return _is_address(self.host) and ip_address(self.host).is_unspecified


def serve(app: Flask, place: Place, on_listening: Callable[[str], None]) -> None:
    """Answer requests until Ctrl-C. `on_listening` is given the address."""
    # A queue of requests is how a busy class looks, and is nothing to warn of.
    logging.getLogger("waitress.queue").setLevel(logging.ERROR)
    proxy: dict[str, Any] = {
        "trusted_proxy": place.trusted_proxy,
        "trusted_proxy_headers": {"x-forwarded-for", "x-forwarded-host", "x-forwarded-proto"},
    }
    with place.bind() as listener, suppress(KeyboardInterrupt):
        server = create_server(
            app,
            sockets=[listener],
            ident="grader",
            threads=8,
            connection_limit=_room_for_connections(),
            asyncore_use_poll=hasattr(select, "poll"),
            channel_timeout=_IDLE_SECONDS,
            cleanup_interval=_IDLE_SECONDS // 5,
            max_request_header_size=32_768,
            # Waitress hangs up on a larger one; up to here the sender gets our own explanation.
            max_request_body_size=8 * LARGEST_REQUEST,
            **(proxy if place.trusted_proxy else {}),
        )
        for stop in (signal.SIGINT, signal.SIGTERM):
            signal.signal(stop, signal.default_int_handler)
        on_listening(place.address(listener.getsockname()[1]))
        server.run()


def _room_for_connections() -> int:
    """Each browser holds several open, so a class needs more than most systems allow unasked."""
    if sys.platform == "win32":
        return 512 - _SPARE_FILES  # all that select() can watch there
    import resource

    files, ceiling = resource.getrlimit(resource.RLIMIT_NOFILE)
    wanted = _MOST_CONNECTIONS + _SPARE_FILES
    if 0 <= files < wanted:
        with suppress(ValueError, OSError):
            raised = wanted if ceiling == resource.RLIM_INFINITY else min(wanted, ceiling)
            resource.setrlimit(resource.RLIMIT_NOFILE, (raised, ceiling))
            files = raised
        return files - _SPARE_FILES
    return _MOST_CONNECTIONS


def _is_address(text: str) -> bool:
    try:
        ip_address(text)
    except ValueError:
        return False
    return True


def _host_name(text: str) -> str:
    if _is_address(text):
        return str(ip_address(text))
    with suppress(ValueError):
        name = urlsplit(f"//{text}").hostname
        if name and not set(text) & set("/*@ "):
            return name
    raise GraderError(f"--allow-host takes one name, such as marks.example.org, not `{text}`.")
