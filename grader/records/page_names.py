"""File names for students' pages that are safe, and distinct, on Windows, macOS and Linux."""

import hashlib
import re
import unicodedata

_PLAIN = re.compile(r"[A-Za-z0-9]([A-Za-z0-9 ._@+-]{0,62}[A-Za-z0-9])?")
_WINDOWS_DEVICE = re.compile(r"(con|prn|aux|nul|com\d|lpt\d) *(\.|$)", re.IGNORECASE)


def claim_page_name(student: str, taken: set[str]) -> str:
    """`STUDENT.html` if that is safe and free, else a likeness of the id and a digest of it.

    `taken` holds the names given so far, in lower case, and gains this one.
    """
    name = f"{student}.html"
    if not _PLAIN.fullmatch(student) or _WINDOWS_DEVICE.match(student) or name.lower() in taken:
        letters = unicodedata.normalize("NFKD", student).encode("ascii", "ignore").decode()
        likeness = "-".join(re.findall(r"[A-Za-z0-9]+", letters))[:40] or "student"
        digest = hashlib.sha256(student.encode(errors="surrogatepass")).hexdigest()
        # No plain name has a tilde.
        names = (f"{likeness}~{digest[:length]}.html" for length in (8, 64))
        name = next(name for name in names if name.lower() not in taken)
    taken.add(name.lower())
    return name
