"""`grader serve`."""

from pathlib import Path
from typing import Annotated

import typer
from typer import Argument, Option

from grader.cli.screen import say
from grader.errors import GraderError


def command(
    paper: Annotated[
        str | None, Argument(help="A bundled paper's id, or the folder of your own. By default, all bundled.")
    ] = None,
    marking: Annotated[
        Path | None, Option(metavar="DIR", help="Serve markers' pages for the folder that `grade` wrote.")
    ] = None,
    port: Annotated[int, Option(metavar="N", min=0, max=65535, help="0 picks a free port.")] = 8000,
    no_solutions: Annotated[
        bool, Option("--no-solutions", help="Withhold solutions, answers and key points from students.")
    ] = False,
    rubric: Annotated[
        list[Path] | None, Option(metavar="FILE", help="Lay a rubric over the paper's; repeatable.")
    ] = None,
    templates: Annotated[Path | None, Option(metavar="DIR", help="Your own templates and styles.")] = None,
    host: Annotated[
        str, Option(metavar="ADDRESS", help="Listen beyond this machine: 0.0.0.0, or one of its addresses.")
    ] = "127.0.0.1",
    allow_host: Annotated[
        list[str] | None, Option(metavar="NAME", help="A host name that people will use; repeatable.")
    ] = None,
    trusted_proxy: Annotated[
        str | None, Option(metavar="ADDRESS", help="Believe the X-Forwarded headers from this IP address.")
    ] = None,
    rate_limit: Annotated[
        int, Option(metavar="N", min=1, help="The most requests a second from one address.")
    ] = 500,
) -> None:
    """Serve pages where students check themselves, or where markers clear the review queue.

    It prints the address to open, and runs until Ctrl-C.
    """
    from grader.cli.summary import unwritten_lines
    from grader.web.guards import Limits
    from grader.web.listening import Place, serve

    place = Place(host, port, tuple(allow_host or ()), trusted_proxy)
    limits = Limits(place.names, rate_limit)

    def announce(address: str, *advice: str) -> None:
        say(*advice)
        if not place.is_loopback:
            say("Other machines can reach this, and plain HTTP is not private. Put an HTTPS proxy in front.")
        say("Press Ctrl-C to stop.")
        print(address, flush=True)

    if marking is None:
        from grader.web.students.papers import papers_to_serve
        from grader.web.students.site import student_site

        papers = papers_to_serve(paper, rubric or ())
        app = student_site(papers, solutions=not no_solutions, limits=limits, templates=templates)
        state = "off" if no_solutions else "on"
        advice = f"Students check themselves at the address below. Solutions are {state}."
        serve(app, place, lambda address: announce(address, advice))
        return

    from grader.web.markers.access import new_secret
    from grader.web.markers.refresher import refreshing
    from grader.web.markers.site import marker_site

    if no_solutions or rubric:
        raise GraderError(
            "--no-solutions and --rubric are for students' pages. Markers' pages follow the markbook, "
            "so give those to `grader grade`."
        )
    secret = new_secret()
    advice = "Mark at the address below. It holds the secret, so give it only to markers."
    with refreshing(marking) as refresher:
        app = marker_site(marking, secret, refresher, paper=paper, limits=limits, templates=templates)
        serve(app, place, lambda address: announce(f"{address}?secret={secret}", advice))
        say("Bringing the outputs up to date.")
        unwritten = refresher.now()
    say(*unwritten_lines(unwritten))
    raise typer.Exit(1 if unwritten else 0)
