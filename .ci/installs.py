"""Installs grader from a built wheel and from a git URL, and uses each outside the checkout."""

import re
import subprocess
import sys
import tempfile
import venv
from pathlib import Path
from urllib.request import ProxyHandler, build_opener

CHECKOUT = Path(__file__).resolve().parent.parent
PIP = ("-m", "pip", "--quiet", "--disable-pip-version-check")


def use(source, folder):
    folder.mkdir()
    venv.create(folder / "env", with_pip=True)
    programs = folder / "env" / ("Scripts" if sys.platform == "win32" else "bin")
    subprocess.run([programs / "python", *PIP, "install", source], check=True)
    grader = programs / "grader"
    for arguments in (["demo"], ["check", "--seeds", "1"], ["new", "mine"], ["check", "mine"]):
        subprocess.run([grader, *arguments], cwd=folder, check=True, stdout=subprocess.DEVNULL)
    assert len(list(folder.glob("demo-marked/feedback/*.html"))) > 1
    assert list(folder.glob("env/**/grader/py.typed"))
    serve(grader, folder)


def serve(grader, folder):
    """A question's page, and everything that it links to."""
    pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.STDOUT, "encoding": "utf-8"}
    with subprocess.Popen([grader, "serve", "--port", "0"], cwd=folder, **pipes) as server:
        try:
            address = next(
                found[0] for line in server.stdout if (found := re.search(r"http://[\w.]+:\d+", line))
            )
            fetch = build_opener(ProxyHandler({})).open
            page = fetch(f"{address}/papers/tribology-2007/q1", timeout=60).read().decode()
            assets = re.findall(r'(?:src|href)="(/[^"]+\.(?:js|css)[^"]*)"', page)
            assert "<math" in page and assets
            assert all(fetch(address + asset, timeout=60).read() for asset in assets)
        finally:
            server.terminate()


with tempfile.TemporaryDirectory() as name:
    scratch = Path(name)
    subprocess.run([sys.executable, *PIP, "wheel", "--no-deps", "--wheel-dir", scratch, CHECKOUT], check=True)
    use(next(scratch.glob("grader-*.whl")), scratch / "from-wheel")
    use(f"git+{CHECKOUT.as_uri()}", scratch / "from-git")
print("The wheel and the git URL both install and run.")
