"""What each folder holds and inherits. Every question is put to the disk only once."""

import os
from collections.abc import Container
from functools import cached_property

from tagsmith.files.ignoring import IgnoreList, is_ignored
from tagsmith.files.reading import read_bytes
from tagsmith.settings import editorconfig, native, prettier
from tagsmith.settings.values import SettingsFile

REPOSITORY_MARKS = (".git", ".hg")
IGNORE_FILES = (".gitignore", ".prettierignore")
SETTINGS_FILES = (*IGNORE_FILES, *native.FILE_NAMES, *prettier.FILE_NAMES, editorconfig.FILE_NAME)


class Folder:
    """`prefix` is the absolute path, with forward slashes and a last one."""

    def __init__(self, prefix: str, parent: "Folder | None", working_prefix: str) -> None:
        self.prefix = prefix
        self.parent = parent
        self.listing: Container[str] | None = None  # a walk knows it, which saves 25 look-ups
        self._working_prefix = working_prefix

    def has_file(self, name: str) -> bool:
        return self._has(name) and os.path.isfile(self.prefix + name)

    def ignores(self, name: str, is_folder: bool) -> bool:
        """Whether an ignore file or `exclude` names one of this folder's entries."""
        for lists in self._ignore_lists.values():
            if is_ignored(lists, self.prefix + name, is_folder):
                return True
        return False

    @cached_property
    def is_ignored(self) -> bool:
        """Someone who works inside an ignored folder does mean the files there."""
        if not self.parent or self._working_prefix.startswith(self.prefix):
            return False
        name = self.prefix[len(self.parent.prefix) : -1]
        return self.parent.is_ignored or self.parent.ignores(name, is_folder=True)

    @cached_property
    def native_file(self) -> SettingsFile | None:
        found = native.find(self.prefix, filter(self.has_file, native.FILE_NAMES))
        return found or (self.parent.native_file if self.parent else None)

    @cached_property
    def prettier_file(self) -> SettingsFile | None:
        found = prettier.find(self.prefix, filter(self.has_file, prettier.FILE_NAMES))
        return found or (self.parent.prettier_file if self.parent else None)

    @cached_property
    def editorconfig_sections(self) -> list[editorconfig.Section]:
        """The farthest come first."""
        has_file = self.has_file(editorconfig.FILE_NAME)
        is_root, sections = editorconfig.read(self.prefix) if has_file else (False, [])
        if is_root or not self.parent or self._is_repository:
            return sections
        return self.parent.editorconfig_sections + sections

    @cached_property
    def _ignore_lists(self) -> dict[str, list[IgnoreList]]:
        """By kind, the nearest first. A `!` in one kind cannot bring back what another ignores."""
        lists = dict(self.parent._ignore_lists) if self.parent and not self._is_top else {}
        for name in filter(self.has_file, IGNORE_FILES):
            lines = read_bytes(self.prefix + name).decode("utf-8-sig", "replace").splitlines()
            lists[name] = [IgnoreList(self.prefix, lines), *lists.get(name, [])]
        if self.native_file:
            lists["exclude"] = self.native_file.excluded
        return lists

    @property
    def _is_top(self) -> bool:
        """Ignore files count up to the repository's root, or else up to the working folder."""
        if self.prefix == self._working_prefix:
            return self._is_repository or not self._is_in_repository
        return not self.prefix.startswith(self._working_prefix) and self._is_repository

    @cached_property
    def _is_repository(self) -> bool:
        return any(map(self._has, REPOSITORY_MARKS))

    @property
    def _is_in_repository(self) -> bool:
        return self._is_repository or bool(self.parent and self.parent._is_in_repository)

    def _has(self, name: str) -> bool:
        if self.listing is None:
            return os.access(self.prefix + name, os.F_OK)
        return name in self.listing


class Folders:
    def __init__(self, working_folder: str) -> None:
        self._working_prefix = _prefix_of(os.path.abspath(working_folder))
        self._known: dict[str, Folder] = {}

    def at(self, absolute_path: str) -> Folder:
        if absolute_path not in self._known:
            above = os.path.dirname(absolute_path)
            parent = None if above == absolute_path else self.at(above)
            folder = Folder(_prefix_of(absolute_path), parent, self._working_prefix)
            self._known[absolute_path] = folder
        return self._known[absolute_path]


def _prefix_of(absolute_path: str) -> str:
    return absolute_path.replace(os.sep, "/").rstrip("/") + "/"
