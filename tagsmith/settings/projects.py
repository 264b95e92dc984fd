"""Reads what `tsconfig.json` and `package.json` say about a source, once a rule asks.

These files belong to other tools, so one that cannot be read only leaves the answer unknown.
"""

import os
import re
from collections.abc import Collection
from functools import cached_property

from lint.project import Project
from lint.project.files import Files, nearest_file, per_run
from tagsmith.errors import TagsmithError
from tagsmith.files.disk import Disk
from tagsmith.settings.documents import Table
from tagsmith.settings.packages import resolve

TYPE_CHECKING = False  # importing `typing` would slow every start
if TYPE_CHECKING:
    from tagsmith.settings.global_types import GlobalTypes

COMPILER_FILES = ("tsconfig.json", "jsconfig.json")
MANIFEST = "package.json"
DEPENDENCY_KEYS = ("dependencies", "devDependencies", "peerDependencies")
# A string is matched too, so that the `//` of a URL is not taken for a comment.
STRING = r'("(?:\\.|[^"\\])*")'
COMMENT = r"//[^\n]*|/\*(?s:.*?)\*/"
TRAILING_COMMA = r",(?=\s*[]}])"


class Projects:
    """The projects around the sources of a run, which share its `files`."""

    def __init__(self, files: Files | None = None) -> None:
        self._files = files or Disk()

    def around(self, path: str, framework: str | None) -> Project:
        """The project of a source. Nothing is read yet."""
        return _FileProject(framework, path, self._files)


class _FileProject(Project):
    def compiler_option(self, name: str) -> object:
        return _options_of_solution(self.files, self._compiler_file).get(name)

    def dependencies(self) -> Collection[str]:
        return _dependencies(self.files, nearest_file(self.files, self.folder, (MANIFEST,)))

    def may_bring_global_types(self, specifier: str) -> bool:
        return _global_types(self.files, self._compiler_file).are_brought_by(specifier, self.folder)

    @cached_property
    def _compiler_file(self) -> str | None:
        return nearest_file(self.files, self.folder, COMPILER_FILES)


@per_run
def _dependencies(files: Files, path: str | None) -> set[str]:
    manifest = _load(files, path)
    return {name for key in DEPENDENCY_KEYS for name in _table(manifest.get(key))}


@per_run
def _global_types(files: Files, path: str | None) -> "GlobalTypes":
    from tagsmith.settings.global_types import GlobalTypes

    folder = files.absolute(os.path.dirname(path or ""))
    return GlobalTypes(files, folder, _load(files, path), _options_of_solution(files, path))


@per_run
def _options_of_solution(files: Files, path: str | None) -> Table:
    """The compiler options of a `tsconfig.json`, with those of the files beside it.

    Vite's templates keep the options in files beside `tsconfig.json`, under `references`.
    """
    if not path:
        return {}
    options: Table = {}
    folder = os.path.dirname(path)
    for reference in reversed(_list(_load(files, path).get("references"))):
        referenced = os.path.normpath(os.path.join(folder, str(_table(reference).get("path"))))
        if os.path.dirname(referenced) == folder and files.is_file(referenced):
            options |= _options_in(files, referenced, set())
    return options | _options_in(files, path, set())


def _options_in(files: Files, path: str, seen: set[str]) -> Table:
    """A file's `compilerOptions`, laid over those of the files that it `extends`."""
    seen.add(files.real_path(path))
    data = _load(files, path)
    options: Table = {}
    for name in _list(data.get("extends")):
        base = _extended_file(str(name), os.path.dirname(path))
        if base and files.real_path(base) not in seen:
            options |= _options_in(files, base, seen)
    return options | _table(data.get("compilerOptions"))


def _extended_file(name: str, folder: str) -> str | None:
    try:
        found = (resolve(each, folder) for each in (name, f"{name}.json", f"{name}/tsconfig.json"))
        return next((path for path in found if path and path.endswith(".json")), None)
    except TagsmithError:
        return None


@per_run
def _load(files: Files, path: str | None) -> Table:
    """The table in a file of JSON, which may have comments and trailing commas.

    Empty if it is bad.
    """
    if not (source := path and files.read(path)):
        return {}

    import json

    try:
        text = source.decode()
        for extra in (COMMENT, TRAILING_COMMA):
            text = re.sub(f"{STRING}|{extra}", r"\1", text)
        return _table(json.loads(text))
    except (ValueError, RecursionError):
        return {}


def _table(value: object) -> Table:
    return value if isinstance(value, dict) else {}


def _list(value: object) -> list[object]:
    return value if isinstance(value, list) else [value] if value else []
