"""The folder that `tagsmith init` runs in: its files, its packages and their versions."""

import os
import re
from functools import cached_property

from tagsmith.errors import TagsmithError
from tagsmith.files.ignoring import IgnoreList, is_ignored
from tagsmith.settings.documents import SCRIPT_EXTENSIONS, Document
from tagsmith.settings.packages import MANIFEST, file_in, resolve
from tagsmith.settings.scripts.values import Record, as_record

NEVER_ENTERED = ("node_modules", ".git", ".hg", ".svn")
DEPENDENCY_KEYS = ("peerDependencies", "dependencies", "devDependencies")
SHARED_CONFIG = r"config|^@[^/]+/[^/]*(?<!plugin)-?lint(?:/|$)"
UNDERSTOOD = (
    r"(?:eslint|eslint-config-next|eslint-config-prettier|eslint-define-config)(?:/|$)"
    r"|@eslint/|.*eslint-plugin"
)


class Project:
    """The files and packages below the folder that `init` runs in.

    Paths are relative to `root`, with forward slashes. A folder's is empty, or ends with one.
    """

    def __init__(self, root: str) -> None:
        self.root = os.path.realpath(root)
        self.files: list[str] = []
        self._walk("", [])

    def absolute(self, path: str) -> str:
        return os.path.join(self.root, path)

    def files_in(self, folder: str) -> list[str]:
        """The files at any depth below a folder, relative to it."""
        return [path.removeprefix(folder) for path in self.files if path.startswith(folder)]

    def lines_of(self, path: str) -> list[str]:
        """The lines of an ignore file that hold a pattern. Empty if there is no such file."""
        if not os.path.isfile(self.absolute(path)):
            return []
        lines = map(str.strip, Document(self.absolute(path)).text.splitlines())
        return [line for line in lines if line and not line.startswith("#")]

    def manifest(self, folder: str) -> Record:
        """A folder's `package.json`. Empty if there is none, or if it does not parse."""
        try:
            return as_record(Document(self.absolute(folder + MANIFEST)).load())
        except TagsmithError:
            return {}

    def dependencies(self, folder: str) -> Record:
        """The dependencies of a folder's package, and of the packages around it."""
        found = self.dependencies(parent_of(folder)) if folder else {}
        manifest = self.manifest(folder)
        for key in DEPENDENCY_KEYS:
            found |= as_record(manifest.get(key))
        return found

    def major_version(self, package: str, folder: str) -> int | None:
        """The major version of a package: the installed one, or else the highest asked for."""
        installed = (self.manifest(f"{each}node_modules/{package}/") for each in (folder, ""))
        version = next(filter(None, (each.get("version") for each in installed)), None)
        majors = re.findall(
            r"(?<![\w.:-])v?(\d+)", str(version or self.dependencies(folder).get(package))
        )
        return max(map(int, majors), default=None)

    def resolve(self, specifier: str, folder: str) -> str | None:
        """The file of a module that may hold settings. A plugin's code is never read."""
        if specifier.startswith(".") or os.path.isabs(specifier):
            stem = specifier.removesuffix(".js")
            guesses = [stem + end + each for end in ("", "/index") for each in SCRIPT_EXTENSIONS]
            return next(
                filter(None, (resolve(each, folder) for each in (specifier, *guesses))), None
            )
        for name, home in self._workspaces.items():
            if f"{specifier}/".startswith(f"{name}/"):
                return file_in(self.absolute(home), f".{specifier.removeprefix(name)}")
        is_shared = re.search(SHARED_CONFIG, specifier) and not re.match(UNDERSTOOD, specifier)
        return resolve(specifier, folder) if is_shared else None

    @cached_property
    def _workspaces(self) -> dict[str, str]:
        """The folders of the packages that could be shared configs, which need not be installed."""
        folders = [parent_of(path) for path in self.files if os.path.basename(path) == MANIFEST]
        named = {str(self.manifest(folder).get("name")): folder for folder in folders}
        return {name: folder for name, folder in named.items() if re.search(SHARED_CONFIG, name)}

    def _walk(self, folder: str, ignores: list[IgnoreList]) -> None:
        ignores = [IgnoreList(folder, self.lines_of(f"{folder}.gitignore")), *ignores]
        try:
            entries = sorted(os.scandir(self.absolute(folder)), key=lambda entry: entry.name)
        except OSError as error:
            raise TagsmithError(f"Cannot read the folder: {error.strerror}", folder) from None
        for entry in entries:
            path, is_folder = folder + entry.name, entry.is_dir(follow_symlinks=False)
            if entry.name in NEVER_ENTERED or is_ignored(ignores, path, is_folder):
                continue
            if is_folder:
                self._walk(f"{path}/", ignores)
            elif entry.is_file():
                self.files.append(path)


def parent_of(path: str) -> str:
    """The folder that a file or a folder is in."""
    folder = path.rstrip("/").rpartition("/")[0]
    return folder and f"{folder}/"
