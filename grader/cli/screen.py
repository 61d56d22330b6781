"""Text on the terminal, with nothing in it that can steer it."""

import shutil
import sys
import textwrap

from grader.feedback.wording import printable

_WIDEST = 100


def show(text: str) -> None:
    """Print a command's output. Only a terminal's lines are wrapped."""
    width = min(shutil.get_terminal_size().columns - 1, _WIDEST)
    for line in printable(text).split("\n"):
        if sys.stdout.isatty() and len(line) > width > 20:
            indent = " " * (len(line) - len(line.lstrip(" -")))
            line = textwrap.fill(line, width, subsequent_indent=indent[:8], break_on_hyphens=False)
        print(line)


def say(*lines: str) -> None:
    """Print messages, on standard error."""
    for line in lines:
        print(printable(line), file=sys.stderr)


def aligned(purposes: dict[str, str]) -> list[str]:
    """Commands or paths, each with its purpose as a comment."""
    return [f"  {text:<{max(map(len, purposes))}}  # {purpose}" for text, purpose in purposes.items()]
