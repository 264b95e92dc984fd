"""What each folder holds and inherits. Every question is put to the disk only once."""

import os
from collections.abc import Collection, Iterable
from functools import cached_property

from tagsmith.errors import TagsmithError
from tagsmith.files.choices import FMT, IGNORE_FILES, PRETTIER_IGNORE, FileChoice, Lookup
from tagsmith.files.ignoring import IgnoreList, is_ignored
from tagsmith.files.reading import read_lines
from tagsmith.settings import editorconfig, native, oxfmt, prettier
from tagsmith.settings.values import Settings, SettingsFile

REPOSITORY_MARKS = (".git", ".hg")
VERSION_CONTROL = {".git", ".hg", ".jj", ".sl", ".svn"}
DEPENDENCIES = "node_modules"
SETTINGS_FILES = (
    *IGNORE_FILES,
    *native.FILE_NAMES,
    *prettier.FILE_NAMES,
    *oxfmt.FILE_NAMES,
    editorconfig.FILE_NAME,
)
LANDMARKS = {*SETTINGS_FILES, *REPOSITORY_MARKS}
# What a folder with no landmark has in common with its parent
INHERITED = (
    "choice",
    "editorconfig_sections",
    "native_file",
    "uniform_settings",
    "_formatter_settings",
    "_ignore_lists",
)


class Folder:
    """A folder, with the settings and the ignore patterns that hold in it.

    `prefix` is the absolute path, with forward slashes and a last one.
    """

    def __init__(self, prefix: str, parent: "Folder | None", folders: "Folders") -> None:
        self.prefix = prefix
        self.parent = parent
        self._listing: set[str] | None = None  # a walk knows it, which saves 25 look-ups
        self.uniform_settings: Settings | None = None  # if all its files have the same
        self._folders = folders
        self._working_prefix = folders.working_prefix

    def take_listing(self, names: Iterable[str]) -> None:
        """Note the names that a walk found in this folder.

        Most folders hold no settings, and can take over what their parent has worked out.
        """
        self._listing = set(names)
        is_plain = self._listing.isdisjoint(LANDMARKS) and self.prefix != self._working_prefix
        if is_plain and self.parent:
            known = vars(self.parent)
            vars(self).update({name: known[name] for name in INHERITED if name in known})

    def has_file(self, name: str) -> bool:
        return self._has(name) and os.path.isfile(self.prefix + name)

    def ignores(self, name: str, is_folder: bool) -> bool:
        """Whether one of this folder's entries is left alone, whatever leads to it."""
        if is_folder and name in self._folders.never_entered:
            return True
        for lists in self._ignore_lists.values():
            if is_ignored(lists, self.prefix + name, is_folder):
                return True
        for patterns in self._folders.given_ignore_lists:
            if patterns.covers(self.prefix + name, is_folder):
                return True
        return False

    @cached_property
    def is_ignored(self) -> bool:
        """Whether this folder or one above it is ignored, unless the run started inside it.

        Someone who works inside an ignored folder does mean the files there.
        """
        if not self.parent or self._working_prefix.startswith(self.prefix):
            return False
        name = self.prefix[len(self.parent.prefix) : -1]
        return self.parent.is_ignored or self.parent.ignores(name, is_folder=True)

    @cached_property
    def choice(self) -> FileChoice:
        return self.native_file.choices[self._folders.command] if self.native_file else FileChoice()

    @cached_property
    def native_file(self) -> SettingsFile | None:
        if self._folders.given_native_file or not self._folders.lookup.uses_config:
            return self._folders.given_native_file
        found = native.find(self.prefix, self._files_among(native.FILE_NAMES))
        return found or (self.parent.native_file if self.parent else None)

    @property
    def formatter_file(self) -> SettingsFile | None:
        """The nearest settings of Prettier or oxfmt."""
        if isinstance(self._formatter_settings, TagsmithError):
            raise self._formatter_settings.with_traceback(None)
        return self._formatter_settings

    @property
    def readable_formatter_file(self) -> SettingsFile | None:
        """The nearest settings of Prettier or oxfmt, or None if they cannot be read.

        Settings that cannot be read are reported for the files that need them, if any do.
        """
        found = self._formatter_settings
        return None if isinstance(found, TagsmithError) else found

    @cached_property
    def _formatter_settings(self) -> SettingsFile | TagsmithError | None:
        if self._folders.given_formatter_file or not self._folders.lookup.uses_config:
            return self._folders.given_formatter_file
        try:
            found = prettier.find(self.prefix, self._files_among(prettier.FILE_NAMES))
            found = found or oxfmt.find(self.prefix, self._files_among(oxfmt.FILE_NAMES))
        except TagsmithError as error:
            return error
        return found or (self.parent._formatter_settings if self.parent else None)

    @cached_property
    def editorconfig_sections(self) -> list[editorconfig.Section]:
        """The sections of each `.editorconfig` that reaches here, the farthest first."""
        has_file = self.has_file(editorconfig.FILE_NAME)
        is_root, sections = editorconfig.read(self.prefix) if has_file else (False, [])
        if is_root or not self.parent or self._is_repository:
            return sections
        return self.parent.editorconfig_sections + sections

    @cached_property
    def _ignore_lists(self) -> dict[str, list[IgnoreList]]:
        """The ignore patterns that hold in this folder.

        By kind, the nearest first. A `!` in one kind cannot bring back what another ignores.
        """
        lookup = self._folders.lookup
        if not lookup.uses_ignores:
            return {}
        names = () if lookup.ignore_paths else self.choice.ignore_files
        inherited = self.parent._ignore_lists if self.parent and not self._is_top else {}
        lists = {name: inherited[name] for name in names if name in inherited}
        for name in self._files_among(names):
            lists[name] = [self._folders.ignore_list(self.prefix, name), *lists.get(name, [])]
        if self.choice.excluded:
            lists["exclude"] = self.choice.excluded
        if self._folders.command == FMT and (excluded := self._excluded_by_formatter):
            lists["ignorePatterns"] = excluded
        return lists

    @property
    def _excluded_by_formatter(self) -> list[IgnoreList]:
        file = self.readable_formatter_file
        return file.choices[FMT].excluded if file and FMT in file.choices else []

    @property
    def _is_top(self) -> bool:
        """Whether the ignore files above this folder no longer count.

        Ignore files count up to the repository's root, or else up to the working folder.
        """
        if self.prefix == self._working_prefix:
            return self._is_repository or not self._is_in_repository
        return not self.prefix.startswith(self._working_prefix) and self._is_repository

    @cached_property
    def _is_repository(self) -> bool:
        return any(map(self._has, REPOSITORY_MARKS))

    @property
    def _is_in_repository(self) -> bool:
        return self._is_repository or bool(self.parent and self.parent._is_in_repository)

    def _files_among(self, names: Collection[str]) -> Iterable[str]:
        if self._listing is not None and self._listing.isdisjoint(names):
            return ()
        return filter(self.has_file, names)

    def _has(self, name: str) -> bool:
        if self._listing is None:
            return os.access(self.prefix + name, os.F_OK)
        return name in self._listing


class Folders:
    """The folders that one command sees. What is `given` comes from flags, and holds in all."""

    def __init__(self, working_folder: str, command: str, lookup: Lookup) -> None:
        self.command = command
        self.lookup = lookup
        self.working_prefix = _prefix_of(os.path.abspath(working_folder))
        self.never_entered = VERSION_CONTROL | (
            set() if lookup.with_node_modules else {DEPENDENCIES}
        )
        self.given_ignore_lists = self._given_ignore_lists() if lookup.uses_ignores else []
        self.given_native_file: SettingsFile | None = None
        self.given_formatter_file: SettingsFile | None = None
        if lookup.config:
            self._read_given_settings(*_split(lookup.config))
        self._known: dict[str, Folder] = {}

    def at(self, absolute_path: str) -> Folder:
        if absolute_path not in self._known:
            above = os.path.dirname(absolute_path)
            parent = None if above == absolute_path else self.at(above)
            folder = Folder(_prefix_of(absolute_path), parent, self)
            self._known[absolute_path] = folder
        return self._known[absolute_path]

    def forget(self, absolute_path: str) -> None:
        """Drop a folder that a walk has left. To keep all would take more memory than the work."""
        self._known.pop(absolute_path, None)

    def ignore_list(self, prefix: str, name: str) -> IgnoreList:
        """Read an ignore file.

        Prettier matches in any letter case. Git and ESLint do not.
        """
        lines = read_lines(prefix + name)
        return IgnoreList(prefix, lines, self.command == FMT or name == PRETTIER_IGNORE)

    def _given_ignore_lists(self) -> list[IgnoreList]:
        """The ignore patterns from flags. A file that is missing holds none, as for Prettier."""
        paths = filter(os.path.isfile, self.lookup.ignore_paths)
        lists = [self.ignore_list(*_split(path)) for path in paths]
        if self.lookup.ignore_patterns:
            from tagsmith.files.braces import without_braces  # which ESLint has, and Git has not

            patterns = [
                each.removeprefix("./")
                for pattern in self.lookup.ignore_patterns
                for each in without_braces(pattern)
            ]
            lists.append(IgnoreList(self.working_prefix, patterns))
        return lists

    def _read_given_settings(self, prefix: str, name: str) -> None:
        if name.endswith(".toml") and "prettier" not in name:
            self.given_native_file = native.find(prefix, [name])
        else:
            tool = oxfmt if "oxfmt" in name else prettier
            self.given_formatter_file = tool.find(prefix, [name])
        if not (self.given_native_file or self.given_formatter_file):
            raise TagsmithError("The file holds no settings", self.lookup.config or "")


def _split(path: str) -> tuple[str, str]:
    folder, name = os.path.split(os.path.abspath(path))
    return _prefix_of(folder), name


def _prefix_of(absolute_path: str) -> str:
    return absolute_path.replace(os.sep, "/").rstrip("/") + "/"
