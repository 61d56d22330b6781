"""The `grader` command. Each command's module imports the library only when it runs, to start quickly."""

import io
import sys
from importlib import import_module

import typer

from grader.errors import GraderError
from grader.process import tune_process

# Command name to its module in this package, which has a function `command`.
_COMMANDS = {
    "demo": "demo",
    "list": "list_papers",
    "grade": "grade",
    "override": "override",
    "export": "export",
    "stats": "stats",
    "template": "template",
    "sheets": "sheets",
    "serve": "serve",
    "try": "try_answer",
    "practise": "practise",
    "compare": "compare",
    "new": "new",
    "check": "check",
    "simulate": "simulate",
}

app = typer.Typer(
    help="Mark engineering exam answers the way a good examiner does. Start with `grader demo`.",
    add_completion=False,
    no_args_is_help=True,
    pretty_exceptions_enable=False,
    rich_markup_mode=None,
)
for _name, _module in _COMMANDS.items():
    _loaded = import_module(f"grader.cli.{_module}")
    app.command(_name, context_settings=getattr(_loaded, "CONTEXT", None))(_loaded.command)


@app.callback()
def _use_utf8() -> None:
    # Answers hold Greek letters, which a Windows pipe's code page cannot carry.
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="replace")


def main() -> None:
    tune_process()
    try:
        app(prog_name="grader")
    except GraderError as error:
        print(error, file=sys.stderr)
        sys.exit(2)
    except OSError as error:
        place = f"{error.filename}: " if error.filename else ""
        print(f"{place}{error.strerror or error}", file=sys.stderr)
        sys.exit(2)
