"""Bounds on one answer. All are counts, never times, so that marks do not depend on the machine."""

LINE_LENGTH = 2_000
NESTING = 50
LINES = 100
PROSE_LENGTH = 20_000
DECIMAL_EXPONENT = 100_000
READINGS = 12
