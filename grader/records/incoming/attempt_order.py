"""Puts a student's attempts in order, as exports are not always sorted by time."""

import re

_MONTHS = ["jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec"]
_CLOCK = r"(?:[ T,]+(?P<hour>\d\d?):(?P<minute>\d\d)(?::(?P<second>\d\d))?\s*(?P<half>[ap]m)?)?"
# 03/04/2025 is left alone, since its day and month could be either way round.
_MOMENTS = (
    re.compile(rf"(?P<year>\d{{4}})[-/](?P<month>\d\d?)[-/](?P<day>\d\d?){_CLOCK}"),
    re.compile(rf"(?P<day>\d\d?) (?P<month>{'|'.join(_MONTHS)})[a-z]* (?P<year>\d{{4}}){_CLOCK}"),
)


def attempt_order(attempt: str, time: str) -> tuple[int, ...]:
    """A key that sorts attempts by number or else by time; empty if neither can be read."""
    if re.fullmatch(r"[0-9]{1,9}", attempt):
        return (int(attempt),)
    for pattern in _MOMENTS if time else ():
        if found := pattern.search(time.lower()):
            month = int(found["month"]) if found["month"].isdigit() else _MONTHS.index(found["month"]) + 1
            hour, minute, second = (int(found[part] or 0) for part in ("hour", "minute", "second"))
            if found["half"]:
                hour = hour % 12 + (12 if found["half"] == "pm" else 0)
            return int(found["year"]), month, int(found["day"]), hour, minute, second
    return ()
