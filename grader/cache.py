"""A disk cache of JSON. It holds no code, and anything missing or damaged is computed again."""

import hashlib
import json
import os
import sys
from collections.abc import Callable
from contextlib import suppress
from functools import cache
from importlib.util import find_spec
from pathlib import Path
from typing import Any


def remembered(key: str, compute: Callable[[], Any], *, library: str) -> Any:
    """The JSON value that `compute` gives. `key` must hold every input; `library` is what it calls on."""
    name = _digest(f"{_installed('grader')} {_installed(library)} {key}")
    try:
        path = _folder() / f"{name}.json"
    except RuntimeError:  # an account with no home folder
        return compute()
    with suppress(OSError, ValueError):
        checksum, _, stored = path.read_text(encoding="utf-8").partition("\n")
        if checksum == _digest(name + stored):
            return json.loads(stored)
    stored = json.dumps(compute())
    with suppress(OSError):
        path.parent.mkdir(parents=True, exist_ok=True)
        draft = path.with_suffix(f".{os.getpid()}.tmp")
        draft.write_text(f"{_digest(name + stored)}\n{stored}", encoding="utf-8")
        draft.replace(path)
    return json.loads(stored)


def _folder() -> Path:
    if chosen := os.environ.get("GRADER_CACHE"):
        return Path(chosen)
    base = os.environ.get("LOCALAPPDATA" if sys.platform == "win32" else "XDG_CACHE_HOME")
    return Path(base or Path.home() / ".cache") / "grader"


def _digest(text: str) -> str:
    return hashlib.sha256(text.encode(errors="replace")).hexdigest()


@cache
def _installed(package: str) -> str:
    """Changes when the package is upgraded, or when our own maths or bank code is edited."""
    spec = find_spec(package)
    if spec is None or spec.origin is None:
        return package
    files = [Path(spec.origin)]
    if package == "grader":
        files += sorted(file for part in ("maths", "bank") for file in (files[0].parent / part).rglob("*.py"))
    return " ".join(f"{stat.st_mtime_ns}:{stat.st_size}" for stat in map(Path.stat, files))
