"""`grader override`."""

from pathlib import Path
from typing import Annotated

import typer
from typer import Argument, Option

from grader.cli.screen import say
from grader.errors import GraderError

# So that a negative mark is refused as a mark, not as an unknown option.
CONTEXT = {"ignore_unknown_options": True}

_FORMS = """Use one of these forms:
  grader override DIR STUDENT ITEM MARKS --why TEXT
  grader override DIR STUDENT [ITEM] --undo
  grader override DIR STUDENT --withdraw --why TEXT
  grader override DIR --drop|--credit|--restore ITEM --why TEXT
  grader override DIR [STUDENT [ITEM]]"""


def command(
    folder: Annotated[Path, Argument(metavar="DIR", help="The folder that `grader grade` wrote.")],
    student: Annotated[str | None, Argument(help="The student's id.")] = None,
    item: Annotated[str | None, Argument(help="The item's id.")] = None,
    marks: Annotated[float | None, Argument(help="From 0 to the item's maximum.")] = None,
    why: Annotated[str, Option(metavar="TEXT", help="The reason, which the feedback shows.")] = "",
    who: Annotated[
        str | None, Option(metavar="NAME", envvar="GRADER_MARKER", help="By default, your login name.")
    ] = None,
    undo: Annotated[bool, Option("--undo", help="Take back the latest decision, or a withdrawal.")] = False,
    withdraw: Annotated[bool, Option("--withdraw", help="Leave the student out of every output.")] = False,
    drop: Annotated[str | None, Option(metavar="ITEM", help="Make an item worth nothing to anyone.")] = None,
    credit: Annotated[str | None, Option(metavar="ITEM", help="Give everyone an item's full marks.")] = None,
    restore: Annotated[str | None, Option(metavar="ITEM", help="End a --drop or --credit.")] = None,
) -> None:
    """Settle a pending answer or change a mark.

    With no MARKS, it shows what is pending: for everyone, for one student, or one answer with its history.
    """
    from grader.cli.progress import terminal_progress
    from grader.cli.summary import unwritten_lines
    from grader.feedback.wording import printable
    from grader.records.markbook.history import login_name
    from grader.workflow import deciding, listing
    from grader.workflow.publishing import refresh_outputs

    deeds = [marks is not None, undo, withdraw, bool(drop), bool(credit), bool(restore)]
    if sum(deeds) > 1 or (why and not any(deeds)):
        raise GraderError(_FORMS)
    if any(deeds) and not undo and not why.strip():
        raise GraderError("Give the reason with --why. It is kept in the history.")
    who = who or login_name()
    if not any(deeds):
        print(printable("\n".join(listing.describe(folder, student, item))))
    elif student and item and marks is not None:
        say(*deciding.override(folder, student, item, marks, who=who, why=why))
    elif student and undo:
        say(*deciding.undo_latest(folder, student, item, who=who, why=why))
    elif student and withdraw and not item:
        say(*deciding.withdraw(folder, student, who=who, why=why))
    elif not student and (ruled := drop or credit or restore):
        say(
            *deciding.rule(
                folder, ruled, "drop" if drop else "credit" if credit else "restore", who=who, why=why
            )
        )
    else:
        raise GraderError(_FORMS)
    with terminal_progress() as watcher:
        unwritten = refresh_outputs(folder, watcher=watcher)
    say(*unwritten_lines(unwritten))
    raise typer.Exit(1 if unwritten else 0)
