"""From the paths on the command line to the files to work on."""

import errno
import os
import re
from collections.abc import Iterator

from tagsmith.dialects import PYTHON, dialect_of
from tagsmith.embedded.markers import is_worth_visiting
from tagsmith.errors import TagsmithError
from tagsmith.files.folders import Folder
from tagsmith.files.globs import Glob
from tagsmith.settings.resolving import Resolver
from tagsmith.settings.values import Settings

SKIPPED_FOLDERS = {"node_modules", ".git", ".hg", ".jj", ".sl", ".svn"}
VIRTUAL_ENVIRONMENT_MARK = "pyvenv.cfg"
WILDCARD = r"[*?\[{]"


class Target:
    """A file to work on. `dialect` is a key of `fastlex.parsing.LANGUAGES`, or `PYTHON`."""

    __slots__ = ("dialect", "path", "settings")

    def __init__(self, path: str, dialect: str, settings: Settings) -> None:
        self.path = path
        self.dialect = dialect
        self.settings = settings


Found = Iterator[Target | TagsmithError]


def find_targets(paths: list[str], resolver: Resolver) -> Found:
    """Yield each file once, however many of the paths lead to it."""
    seen = set()
    for path in paths:
        for found in _expand(path, resolver):
            if len(paths) > 1 and isinstance(found, Target):
                real_path = os.path.realpath(found.path)
                if real_path in seen:
                    continue
                seen.add(real_path)
            yield found


def named_target(path: str, resolver: Resolver) -> Target:
    """The target for a file that need not exist, whether or not it is ignored."""
    settings = resolver.settings_for(*resolver.locate(path))
    dialect = dialect_of(path, settings.dialect)
    if not dialect:
        raise TagsmithError("Cannot tell the language from the name. Pass --dialect", path)
    return Target(path, dialect, settings)


def _expand(path: str, resolver: Resolver) -> Found:
    try:
        if os.path.isdir(path):
            if not resolver.folders.at(os.path.abspath(path)).is_ignored:
                yield from _walk(os.path.normpath(path), resolver)
        elif os.path.lexists(path):
            if not resolver.is_ignored(path):
                yield named_target(path, resolver)
        elif re.search(WILDCARD, path):
            yield from _matching(path, resolver)
        else:
            yield TagsmithError("There is no such file or folder", path)
    except TagsmithError as error:
        yield error


def _matching(pattern: str, resolver: Resolver) -> Found:
    """Scripts in package.json quote their patterns, so that no shell expands them."""
    top = os.path.dirname(re.split(WILDCARD, pattern)[0])
    glob = Glob("/" + pattern[len(top) :].replace(os.sep, "/").lstrip("/"))
    matches = [
        found
        for found in _expand(top or os.curdir, resolver)
        if not isinstance(found, Target)
        or glob.matches(os.path.relpath(found.path, top or os.curdir).replace(os.sep, "/"))
    ]
    yield from matches or [TagsmithError("No file of a known language matches", pattern)]


def _walk(top: str, resolver: Resolver) -> Found:
    """A folder's files come before its folders, each in order of name."""
    pending = [top]
    while pending:
        path = pending.pop()
        try:
            entries = {entry.name: entry for entry in os.scandir(path)}
            if VIRTUAL_ENVIRONMENT_MARK in entries and path != top:
                continue
            folder = resolver.folders.at(os.path.abspath(path))
            folder.listing = set(entries)
            prefix = "" if path == os.curdir else os.path.join(path, "")
            subfolders = []
            for name, entry in sorted(entries.items()):
                if not entry.is_dir(follow_symlinks=False):
                    yield from _visit(entry, prefix + name, folder, resolver)
                elif name not in SKIPPED_FOLDERS and not folder.ignores(name, is_folder=True):
                    subfolders.append(prefix + name)
            pending += reversed(subfolders)
        except OSError as error:
            yield TagsmithError(f"Cannot read the folder: {error.strerror}", path)
        except TagsmithError as error:
            yield error


def _visit(entry: os.DirEntry[str], path: str, folder: Folder, resolver: Resolver) -> Found:
    """A symlink is not followed: its file is either in the walk too, or someone else's."""
    name = entry.name
    dialect = dialect_of(name)
    if not (dialect or resolver.assigns_dialect(folder, name)):
        return
    if folder.ignores(name, is_folder=False) or (dialect == PYTHON and not is_worth_visiting(path)):
        return
    if entry.is_file(follow_symlinks=False) or _is_symlink_loop(path):  # reading reports a loop
        try:
            settings = resolver.settings_for(folder, name)
        except TagsmithError as error:
            yield error
        else:
            yield Target(path, dialect_of(name, settings.dialect) or "", settings)


def _is_symlink_loop(path: str) -> bool:
    try:
        os.stat(path)
    except OSError as error:
        return error.errno == errno.ELOOP
    return False
