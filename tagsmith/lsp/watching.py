"""Notices changes to the settings of the open documents, in any folder above them.

Editors watch only the folders that are open, and some watch none.
"""

import os
from collections.abc import Iterable, Iterator
from contextlib import suppress
from functools import lru_cache
from pathlib import PurePath

from tagsmith.commands.suppression_flags import FILE_NAME as SUPPRESSIONS
from tagsmith.files.folders import SETTINGS_FILES
from tagsmith.settings.projects import COMPILER_FILES

WATCHED_FILES = (*SETTINGS_FILES, *COMPILER_FILES, SUPPRESSIONS)

Stamp = tuple[int, int, int]


class Watcher:
    def __init__(self) -> None:
        self._stamps: dict[str, dict[str, Stamp]] = {}  # by folder, then by name

    def watch(self, path: str) -> None:
        """Call this before the settings of a file are read, so that no change is missed."""
        for folder in map(str, PurePath(path).parents):
            if folder not in self._stamps:
                self._stamps[folder] = dict(_stamps_in(folder))

    def keep_only(self, paths: Iterable[str]) -> None:
        folders = {str(folder) for path in paths for folder in PurePath(path).parents}
        self._stamps = {each: self._stamps[each] for each in folders & self._stamps.keys()}

    def has_changes(self) -> bool:
        """Whether a watched file was made, changed or removed since the last call."""
        before = self._stamps
        self._stamps = {folder: dict(_stamps_in(folder)) for folder in before}
        return self._stamps != before


def stamp_of(path: str) -> Stamp:
    """What differs after a file or a folder has changed. Raises OSError."""
    status = os.stat(path)
    return status.st_mtime_ns, status.st_size, status.st_ino


def _stamps_in(folder: str) -> Iterator[tuple[str, Stamp]]:
    with suppress(OSError):
        for name in _watched_names(folder, stamp_of(folder)):
            yield name, stamp_of(os.path.join(folder, name))


@lru_cache(maxsize=1024)
def _watched_names(folder: str, stamp: Stamp) -> list[str]:
    """The folder's stamp is only a key for the cache."""
    return [name for name in WATCHED_FILES if os.path.exists(os.path.join(folder, name))]
