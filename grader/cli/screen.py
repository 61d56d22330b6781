"""Text on a student's terminal."""

import shutil
import sys
import textwrap

_WIDEST = 100


def show(text: str) -> None:
    """Print text with nothing in it that can steer the terminal. Only a terminal's lines are wrapped."""
    from grader.feedback.wording import printable

    width = min(shutil.get_terminal_size().columns - 1, _WIDEST)
    for line in printable(text).split("\n"):
        if sys.stdout.isatty() and len(line) > width > 20:
            indent = " " * (len(line) - len(line.lstrip(" -")))
            line = textwrap.fill(line, width, subsequent_indent=indent[:8], break_on_hyphens=False)
        print(line)
