"""From the paths on the command line to the files to work on."""

import os
from collections.abc import Iterator

from tagsmith.dialects import dialect_of
from tagsmith.errors import TagsmithError
from tagsmith.settings.resolving import Resolver, Settings

SKIPPED_FOLDERS = {"node_modules", ".git", ".hg", ".jj", ".sl", ".svn"}


class Target:
    """A file to work on. `dialect` is a key of `fastlex.parsing.LANGUAGES`."""

    __slots__ = ("dialect", "path", "settings")

    def __init__(self, path: str, dialect: str, settings: Settings) -> None:
        self.path = path
        self.dialect = dialect
        self.settings = settings


def find_targets(paths: list[str], resolver: Resolver) -> Iterator[Target | TagsmithError]:
    for path in paths:
        try:
            if os.path.isdir(path):
                yield from _walk(os.path.normpath(path), resolver)
            else:
                yield named_target(path, resolver)
        except TagsmithError as error:
            yield error


def named_target(path: str, resolver: Resolver) -> Target:
    settings = resolver.settings_for(os.path.abspath(path))
    dialect = dialect_of(path, settings.dialect)
    if not dialect:
        raise TagsmithError("Cannot tell the language from the name. Pass --dialect", path)
    return Target(path, dialect, settings)


def _walk(folder: str, resolver: Resolver) -> Iterator[Target | TagsmithError]:
    for entry in sorted(os.scandir(folder), key=lambda entry: entry.name):
        path = os.path.normpath(entry.path)
        if entry.is_dir(follow_symlinks=False):
            if entry.name not in SKIPPED_FOLDERS:
                yield from _walk(path, resolver)
        elif dialect_of(entry.name):
            try:
                yield named_target(path, resolver)
            except TagsmithError as error:
                yield error
