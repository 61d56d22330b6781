"""Where the bundled bank and templates are."""

from pathlib import Path
from typing import Literal


def bundled(folder: Literal["questions", "rubrics", "reports"]) -> Path:
    """A wheel holds these folders inside the package; a checkout holds them beside it."""
    package = Path(__file__).parent
    packed = package / "_bundled" / folder
    return packed if packed.is_dir() else package.parent / folder
