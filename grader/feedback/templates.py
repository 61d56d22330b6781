"""The Jinja2 environment of every page: the bundled templates, under any that a user overrides."""

import traceback
from collections.abc import Callable, Hashable
from functools import lru_cache
from pathlib import Path
from typing import Any

from jinja2 import (
    Environment,
    FileSystemLoader,
    StrictUndefined,
    Template,
    TemplateNotFound,
    TemplateSyntaxError,
    UndefinedError,
)
from jinja2.sandbox import SandboxedEnvironment

from grader.bundled import bundled
from grader.errors import GraderError
from grader.feedback.rich_text import inline_markdown, markdown, reason_html
from grader.feedback.view import View
from grader.feedback.wording import mark, marks, printable

_SUFFIXES = (".html", ".css", ".svg", ".txt", ".md", ".j2")


def environment(templates: Path | None = None) -> Environment:
    """A file in `templates` takes the place of the bundled one, which stays at hand as `bundled/NAME`.

    Loading or rendering a faulty template of the user's raises GraderError.
    """
    if templates is None:
        return _environment(None, ())
    if not templates.is_dir():
        raise GraderError(f"{templates}: there is no such folder of templates")
    files = (file for pattern in ("*", "web/*") for file in templates.glob(pattern))
    edits = tuple((file.name, file.stat().st_mtime_ns) for file in files if file.suffix in _SUFFIXES)
    return _environment(templates.resolve(), edits)


@lru_cache(maxsize=8)
def _environment(folder: Path | None, _edits: Hashable) -> Environment:
    made = (SandboxedEnvironment if folder else Environment)(
        loader=_Loader(folder),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        auto_reload=False,
        optimized=False,
    )
    made.template_class = _BlamedTemplate
    made.filters |= {"markdown": markdown, "inline": inline_markdown, "reason": reason_html}
    made.filters |= {"mark": mark, "marks": marks, "printable": printable, "once": _once}
    return made


def _once(view: View, macro: Callable[[View], str]) -> str:
    """A macro's output, rendered once for a view however many students' pages show it."""
    html = view.rendered.get(macro)
    if html is None:
        html = view.rendered[macro] = macro(view)
    return html


class _Loader(FileSystemLoader):
    def __init__(self, folder: Path | None) -> None:
        # Notepad may put a byte-order mark first.
        super().__init__([*filter(None, [folder]), bundled("reports")], encoding="utf-8-sig")
        self.folder = folder

    def get_source(self, environment: Environment, template: str) -> tuple[str, str, Callable[[], bool]]:
        if template.startswith("bundled/"):
            return _Loader(None).get_source(environment, template.removeprefix("bundled/"))
        try:
            return super().get_source(environment, template)
        except UnicodeDecodeError:
            raise GraderError(f"{Path(self.folder or '', template)}: save this template as UTF-8") from None

    def load(self, environment: Environment, name: str, globals: Any = None) -> Template:
        try:
            return super().load(environment, name, globals)
        except TemplateSyntaxError as error:
            raise GraderError(f"{error.filename}:{error.lineno}: {error.message}") from None


class _BlamedTemplate(Template):
    """Tells a user where their template failed. A fault in ours alone is raised as it is."""

    def render(self, *args: Any, **kwargs: Any) -> str:
        try:
            return super().render(*args, **kwargs)
        except GraderError:
            raise
        except Exception as error:
            loader = self.environment.loader
            folder = loader.folder if isinstance(loader, _Loader) else None
            cause = _cause(error)
            frames = [f for f in traceback.extract_tb(error.__traceback__) if not f.filename.endswith(".py")]
            own = [frame for frame in frames if folder and Path(frame.filename).is_relative_to(folder)]
            if own:
                raise GraderError(f"{own[-1].filename}:{own[-1].lineno}: {cause}") from None
            if folder and isinstance(error, UndefinedError):
                raise GraderError(f"{folder}: a template here lacks what another needs: {cause}") from None
            raise


def _cause(error: Exception) -> str:
    if isinstance(error, RecursionError):
        return "this template uses itself; to build on ours, name it as in `bundled/report.html`"
    return f"no template `{error.name}`" if isinstance(error, TemplateNotFound) else str(error)
