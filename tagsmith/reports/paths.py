"""Code hosts look a reported file up from the repository's root, wherever the run started."""

import os
from functools import cache

from tagsmith.files.folders import REPOSITORY_MARKS


def path_in_repository(path: str) -> str:
    """A path from the repository's root, with forward slashes. One outside stays as it is."""
    root = _root_above(os.getcwd())
    absolute = os.path.abspath(path)
    if root and absolute.startswith(root) and not path.startswith("<"):  # `<stdin>` is no file
        path = absolute.removeprefix(root)
    return path.replace(os.sep, "/")


@cache
def _root_above(folder: str) -> str | None:
    """The root of the repository that holds a folder, with a last slash, or None."""
    if any(os.path.lexists(os.path.join(folder, mark)) for mark in REPOSITORY_MARKS):
        return os.path.join(folder, "")
    above = os.path.dirname(folder)
    return None if above == folder else _root_above(above)
