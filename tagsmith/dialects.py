"""Chooses a file's dialect, from its name and from what the user asked for."""

from functools import lru_cache
from os.path import basename

from fastlex.languages import DIALECTS, dialect_named, dialect_of_file

__all__ = ["NAMES", "PYTHON", "VARIANTS", "dialect_named", "dialect_of"]

PYTHON = "python"  # has no parser here: its strings hold the other dialects
PAGE = "visualforce"  # the one dialect of JavaScript whose files are HTML
VARIANTS = {name: dialect.variant_of for name, dialect in DIALECTS.items() if dialect.variant}
NAMES = [name for name in DIALECTS if name not in VARIANTS]


@lru_cache(maxsize=1024)
def dialect_of(path: str, requested: str | None = None) -> str | None:
    """The dialect to parse a file in, or None for a file that is not ours.

    Asking for `js` does not make a `.mjs` file a script: a variant of the request stays. Nor does
    it make a program of data, which would gain a semicolon and lose the quotes of its keys.
    """
    if path[-3:].lower() == ".py":
        return PYTHON
    dialect = dialect_of_file(basename(path))
    if dialect and requested and _would_misread(requested, dialect):
        return dialect
    if requested and VARIANTS.get(dialect or "") != requested:
        return requested
    return dialect


def _would_misread(requested: str, own: str) -> bool:
    """Whether a dialect of JavaScript is asked for a file of another language, such as JSON."""
    asked, found = DIALECTS[requested], DIALECTS[own]
    if found.package == "js" or (found.package, requested) == ("html", PAGE):
        return False
    return (asked.has_jsx or asked.has_types) and found.opt_in
