"""An author's Markdown, and the engine's reasons, as HTML."""

import re
from collections.abc import Sequence
from functools import cache, lru_cache
from html import escape
from typing import Any

from markdown_it import MarkdownIt
from markdown_it.token import Token
from markupsafe import Markup
from mdit_py_plugins.dollarmath import dollarmath_plugin

from grader.feedback.latex import latex_mathml
from grader.feedback.wording import printable

_TICKED = re.compile(r"`([^`]+)`")
_STRANDED = re.compile(r"</math>([.,;:?!)]+)")


@lru_cache(maxsize=4096)
def markdown(text: str) -> Markup:
    """Paragraphs, lists, tables and $maths$. Raw HTML stays text, and an image is only its description."""
    return _finished(_parser().render(text))


@lru_cache(maxsize=4096)
def inline_markdown(text: str) -> Markup:
    """The same within a line, with no paragraph around it."""
    return _finished(_parser().renderInline(text.strip()))


@lru_cache(maxsize=4096)
def reason_html(text: str) -> Markup:
    """A reason is plain text, with any typed maths between backticks."""
    return Markup(_TICKED.sub(r"<code>\1</code>", escape(printable(text), quote=False)))


def _finished(html: str) -> Markup:
    # A browser would let the comma after a formula start a line.
    html = _STRANDED.sub(r"<mtext>\1</mtext></math>", html.strip())
    # A strict content security policy forbids style attributes.
    html = re.sub(r'(<t[hd]) style="text-align:(\w+)"', r'\1 class="\2"', html)
    return Markup(
        html.replace("<table>", '<div class="scroll"><table>').replace("</table>", "</table></div>")
    )


@cache
def _parser() -> MarkdownIt:
    parser = MarkdownIt("commonmark", {"html": False}).enable("table")
    parser.use(dollarmath_plugin, allow_labels=False, allow_digits=True, double_inline=True)
    for kind in ("math_inline", "math_inline_double", "math_block"):
        parser.add_render_rule(kind, _maths)
    parser.add_render_rule("image", _description)
    return parser


def _maths(_renderer: Any, tokens: Sequence[Token], index: int, *_: Any) -> str:
    token = tokens[index]
    if token.type == "math_inline":
        return latex_mathml(token.content.strip())
    return f'<span class="formula display">{latex_mathml(token.content.strip(), display=True)}</span>'


def _description(_renderer: Any, tokens: Sequence[Token], index: int, *_: Any) -> str:
    return escape(tokens[index].content)
