import json
import signal
import socket
import sys
from contextlib import closing
from http.client import HTTPConnection

import pytest
from beam_cohort import BEAM, results
from serving import marked_folder, served


def fetch(server, path, headers=(), body=None):
    with closing(HTTPConnection("127.0.0.1", server.port, timeout=30)) as connection:
        connection.request("POST" if body else "GET", path, body and json.dumps(body), dict(headers))
        response = connection.getresponse()
        response.read()
        return response


@pytest.mark.skipif(sys.platform == "win32", reason="Ctrl-C cannot be sent to one process on Windows")
def test_ctrl_c_ends_it_with_the_outputs_up_to_date(tmp_path):
    folder = marked_folder(tmp_path)
    with served("--marking", folder) as server:
        assert fetch(server, "/").status == 403
        cookie = fetch(server, server.address.removeprefix(server.root)).headers["Set-Cookie"]
        headers = {"Cookie": cookie.partition(";")[0], "Content-Type": "application/json"}
        decision = {"item": "1d", "scripts": [1], "marks": 2, "seen": 1}
        assert fetch(server, "/decisions", headers, decision).status == 200
        server.process.send_signal(signal.SIGINT)
        _, said = server.process.communicate(timeout=60)
    assert server.process.returncode == 0 and "Traceback" not in said
    assert results(folder)["ann41"]["total"] == 12


@pytest.mark.parametrize("trusted", [True, False])
def test_only_a_trusted_proxy_is_believed(tmp_path, trusted):
    options = [
        "--allow-host",
        "marks.example.org",
        "--trusted-proxy",
        "127.0.0.1" if trusted else "127.0.0.2",
    ]
    with served("--marking", marked_folder(tmp_path), *options) as server:
        path = server.address.removeprefix(server.root)
        response = fetch(server, path, {"Host": "marks.example.org", "X-Forwarded-Proto": "https"})
        assert (response.status, response.headers["Location"]) == (303, "/")
        assert ("Secure" in response.headers["Set-Cookie"]) == trusted
        assert (fetch(server, path, {"X-Forwarded-Host": "other.invalid"}).status == 303) != trusted


def test_a_busy_port_gets_a_clear_error(grader):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        done = grader("serve", BEAM, "--port", taken.getsockname()[1])
    assert (done.returncode, done.stdout) == (2, "")
    assert "already in use" in done.stderr and "--port 0" in done.stderr


@pytest.mark.parametrize(
    ("args", "said"),
    [(["--marking", "."], "no markbook here"), (["--marking", ".", "--no-solutions"], "for students' pages")],
)
def test_nothing_is_served_on_bad_arguments(grader, args, said):
    done = grader("serve", *args, "--port", 0)
    assert (done.returncode, done.stdout) == (2, "") and said in done.stderr
