"""Scripts in: tables, documents, folders and zips, as people really save them."""

from collections.abc import Sequence
from pathlib import Path
from typing import get_args

from grader.bank.outline import Outline
from grader.errors import GraderError
from grader.records.incoming.decoding import check_encoding
from grader.records.incoming.documents import JSON_SUFFIXES, YAML_SUFFIXES, read_documents
from grader.records.incoming.grids import Grid, read_grids
from grader.records.incoming.intake import Collector, Intake, Repeats
from grader.records.incoming.item_names import ItemNames
from grader.records.incoming.job import Job
from grader.records.incoming.mapping import ColumnMap, draft_mapping, load_mapping
from grader.records.incoming.sources import explained, find_sources
from grader.records.incoming.tables import read_tables

__all__ = ["Grid", "Intake", "Repeats", "read_grids", "read_scripts"]


def read_scripts(
    outline: Outline,
    paths: Sequence[Path],
    *,
    mapping: Path | None = None,
    repeats: Repeats = "last",
    encoding: str | None = None,
) -> Intake:
    """Read every script under `paths`. Blank answers are left out of each script.

    A bad file, row or script is named in the result's `left_out`, and the rest are read. Only a bad
    `mapping`, `repeats` or `encoding` raises GraderError. With `repeats="best"` all of a student's
    attempts are kept, together and in order, for the caller to mark and choose from.
    """
    if repeats not in get_args(Repeats):
        raise GraderError(f"`{repeats}` is not a rule for repeated students; use first, last or best")
    check_encoding(encoding)
    names, collector = ItemNames(outline), Collector()
    column_map = load_mapping(mapping, outline, names) if mapping else ColumnMap()
    job = Job(outline, names, column_map, collector, encoding)
    for source in find_sources(paths, collector, skip=mapping):
        with collector.leaving_out(), explained(source.name):
            read = read_documents if source.suffix in YAML_SUFFIXES + JSON_SUFFIXES else read_tables
            read(source, job)
    return collector.settle(repeats, draft_mapping(outline, column_map, collector))
