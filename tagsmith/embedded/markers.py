"""Tells, without importing LibCST, whether a Python file could hold markup."""

import re
from functools import cache

from fastlex.languages import DIALECTS, dialect_named
from tagsmith.errors import TagsmithError
from tagsmith.files.reading import read_bytes

MARKER = r"#\s*language\s*=\s*([\w-]+)"


def dialect_marked_by(comment: str) -> str | None:
    marker = re.match(MARKER, comment)
    return _marked_dialect(marker[1]) if marker else None


def has_marker(text: bytes) -> bool:
    return b"language" in text and any(
        _marked_dialect(name.decode()) for name in re.findall(MARKER.encode(), text)
    )


def is_worth_visiting(path: str) -> bool:
    """Whether a walk should take up a Python file. Without the extra, none is."""
    try:
        return _is_libcst_installed() and has_marker(read_bytes(path))
    except TagsmithError:
        return False


def _marked_dialect(name: str) -> str | None:
    """The dialect of a marker. None for the likes of HTML, which PyCharm users mark for colour."""
    dialect = dialect_named(name)
    return dialect if dialect and not DIALECTS[dialect].opt_in else None


@cache
def _is_libcst_installed() -> bool:
    from importlib.util import find_spec

    return find_spec("libcst") is not None
