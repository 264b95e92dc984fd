"""Reads the other files that rules ask about."""

import os
from collections.abc import Mapping

from lint.project.files import Files, Listing
from tagsmith.errors import TagsmithError
from tagsmith.files.reading import read_source


class Disk(Files):
    """The files as they are saved, but for `unsaved` texts, by their absolute paths.

    It remembers what it has been asked: make a new one when a file changes.
    """

    def __init__(self, unsaved: Mapping[str, bytes] | None = None) -> None:
        super().__init__()
        self.unsaved = unsaved or {}
        self.listings: dict[str, Listing] = {}
        self.presence: dict[str, bool] = {}

    def read(self, path: str) -> bytes | None:
        if path in self.unsaved:
            return self.unsaved[path]
        try:
            return read_source(path).text
        except (TagsmithError, ValueError):  # a rule may have made the path of any text
            return None

    def listing(self, folder: str) -> Listing:
        if folder not in self.listings:
            names = _saved_names(folder)
            prefix = os.path.join(folder, "")
            for path in self.unsaved:
                if path.startswith(prefix):
                    name, separator, _ = path.removeprefix(prefix).partition(os.sep)
                    names[name] = bool(separator)
            self.listings[folder] = dict(sorted(names.items()))
        return self.listings[folder]

    def is_file(self, path: str) -> bool:
        if path not in self.presence:
            self.presence[path] = path in self.unsaved or os.path.isfile(path)
        return self.presence[path]

    def real_path(self, path: str) -> str:
        try:
            return os.path.realpath(path)
        except ValueError:
            return path

    def absolute(self, path: str) -> str:
        return os.path.abspath(path)


def _saved_names(folder: str) -> dict[str, bool]:
    try:
        with os.scandir(folder) as entries:
            # Unlike `is_dir`, `isdir` does not raise for a symlink that is part of a loop.
            return {
                each.name: os.path.isdir(each) if each.is_symlink() else each.is_dir()
                for each in entries
            }
    except (OSError, ValueError):
        return {}
