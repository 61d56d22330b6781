"""Finds a paper's files: a bundled paper by its id, or a user's own by its folder."""

import codecs
from collections.abc import Sequence
from pathlib import Path

from grader.bank.paper import Paper
from grader.bundled import bundled
from grader.errors import GraderError, PaperError, Problem, did_you_mean
from grader.text import decode

_LARGEST_FILE = 2_000_000


def bundled_papers() -> list[str]:
    return sorted(folder.name for folder in bundled("questions").iterdir() if folder.is_dir())


def load_paper(name: str | Path, *, overlays: Sequence[str | Path] = ()) -> Paper:
    """Load a bundled paper or a folder, with any rubric files laid over it. Raises GraderError."""
    return Paper(*paper_files(name, overlays))


def paper_files(
    name: str | Path, overlays: Sequence[str | Path] = ()
) -> tuple[str, dict[str, str], dict[str, str]]:
    """A paper's id, and the text and the path of each of its sources."""
    paper_id, questions, rubrics = _locate(name)
    files = {
        f"{kind}/{path.name}": path
        for kind, folder in (("questions", questions), ("rubrics", rubrics))
        for path in sorted(folder.glob("*"))
        if path.suffix in (".yaml", ".yml", ".svg") and path.name[0] not in ".~#"
    }
    if not any(name.startswith("questions/") and Path(name).stem != "paper" for name in files):
        raise GraderError(f"{questions}: this folder holds no question files")
    files |= {f"overlays/{number}.yaml": Path(path) for number, path in enumerate(overlays, 1)}
    sources = {source: _read(path) for source, path in files.items()}
    return paper_id, sources, {source: str(path) for source, path in files.items()}


def _locate(name: str | Path) -> tuple[str, Path, Path]:
    folder = Path(name)
    if folder.is_file() and folder.parent.name in ("questions", "rubrics"):
        folder = folder.parent.parent
    elif folder.name in ("questions", "rubrics") and not (folder / "questions").is_dir() and folder.is_dir():
        folder = folder.parent
    if (folder / "questions").is_dir():
        return folder.resolve().name, folder / "questions", folder / "rubrics"
    if isinstance(name, str) and name in bundled_papers():
        folder = bundled("questions") / name
    if folder.is_dir() and (bank := folder.resolve().parent).name == "questions":
        return folder.resolve().name, folder, bank.parent / "rubrics" / folder.resolve().name
    if folder.exists():
        raise GraderError(
            f"{folder}: a paper is a folder that holds `questions` and `rubrics`; `grader new` makes one"
        )
    advice = did_you_mean(str(name), bundled_papers()) or "; `grader list` shows the bundled ones"
    raise GraderError(f"no paper `{name}`{advice}")


def _read(path: Path) -> str:
    try:
        if path.stat().st_size > _LARGEST_FILE:
            raise PaperError(
                [Problem(str(path), 1, "", f"a paper's file may not pass {_LARGEST_FILE:,} bytes")]
            )
        data = path.read_bytes()
        # A guess at a code page could change a unit or a symbol without a word.
        if not data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
            data.decode("utf-8")
    except OSError as error:
        raise GraderError(f"{path}: {error.strerror}") from None
    except UnicodeDecodeError as error:
        line = error.object.count(b"\n", 0, error.start) + 1
        message = "a character on this line is not in UTF-8; save the file with UTF-8 as its encoding"
        raise PaperError([Problem(str(path), line, "", message)]) from None
    return decode(data)
