"""A view is what one part of a page shows, ready for a template or for the terminal.

Its text is an author's Markdown with the question's numbers filled in, unless it says otherwise.
"""

from dataclasses import dataclass, field
from typing import Any


@dataclass(frozen=True, eq=False)
class View:
    """`rendered` holds what each macro made of this view; see `once` in the templates."""

    rendered: dict[Any, str] = field(default_factory=dict, init=False, repr=False)
