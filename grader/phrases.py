"""Counts, lists and paths as messages word them."""

import shlex
import subprocess
import sys
from collections.abc import Sequence

_MOST_NAMED = 10


def counted(number: int, noun: str) -> str:
    return f"{number:,} {noun}{'' if number == 1 else 's'}"


def some(names: Sequence[str]) -> str:
    """The names, or the first few and how many more."""
    more = f" and {len(names) - _MOST_NAMED:,} more" if len(names) > _MOST_NAMED else ""
    return ", ".join(names[:_MOST_NAMED]) + more


def quoted(argument: object) -> str:
    """An argument of a suggested command, ready to paste into this system's shell."""
    return subprocess.list2cmdline([str(argument)]) if sys.platform == "win32" else shlex.quote(str(argument))
