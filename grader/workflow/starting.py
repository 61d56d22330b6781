"""Writes a small working paper for an author to edit."""

from pathlib import Path

from grader.errors import GraderError

_PACKAGE = Path(__file__).parent.parent


def write_starter(folder: Path) -> list[Path]:
    """The files written. Nothing is written if any is already there, or if the folder holds a paper."""
    starter = _PACKAGE / "starter"
    sources = {
        folder / path.relative_to(starter): path
        for path in sorted(starter.rglob("*"))
        if path.suffix in (".yaml", ".csv")
    }
    sources |= {folder / "schemas" / path.name: path for path in sorted(_PACKAGE.glob("schemas/*.json"))}
    in_the_way = [path for path in (folder / "questions", folder / "rubrics", *sources) if path.exists()]
    in_the_way += [path for path in (folder, folder / "schemas") if path.is_file()]
    if in_the_way:
        raise GraderError(f"{in_the_way[0]} is already there, so nothing was written; name another folder")
    for path, source in sources.items():
        path.parent.mkdir(parents=True, exist_ok=True)
        with path.open("xb") as file:
            file.write(source.read_bytes())
    return list(sources)
