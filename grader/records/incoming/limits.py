"""Bounds far above any real cohort, so that a damaged or hostile file cannot exhaust the machine."""

MEGABYTE = 1_000_000

FILE_BYTES = 500 * MEGABYTE
UNPACKED_BYTES = 2_000 * MEGABYTE
DOCUMENT_BYTES = 250 * MEGABYTE
ZIP_ENTRIES = 250_000
ZIP_DEPTH = 2
ROWS = 1_048_576
COLUMNS = 16_384
CELLS = 50_000_000
CELL_CHARACTERS = 131_072
NESTING = 50


def megabytes(size: int) -> str:
    return f"{size / MEGABYTE:,.0f} MB"
