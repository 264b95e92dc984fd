"""Reads what `tsconfig.json` and `package.json` say about a source, once a rule asks.

These files belong to other tools, so one that cannot be read only leaves the answer unknown.
"""

import os
import re
from collections.abc import Collection
from functools import cached_property

from lint.frameworks import Project
from tagsmith.errors import TagsmithError
from tagsmith.files.reading import read_bytes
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
    """The projects around the sources of a run.

    Remembers what it has read about each folder: make a new one when a file changes.
    """

    def __init__(self) -> None:
        self._nearest: dict[tuple[str, tuple[str, ...]], str | None] = {}
        self._options: dict[str, Table] = {}
        self._dependencies: dict[str, set[str]] = {}
        self._global_types: dict[str, GlobalTypes] = {}

    def around(self, path: str, framework: str | None) -> Project:
        """The project of a source. Nothing is read yet."""
        return _FileProject(self, path, framework)

    def compiler_options(self, folder: str) -> Table:
        path = self._nearest_file(folder, COMPILER_FILES)
        if path and path not in self._options:
            self._options[path] = _options_of_solution(path)
        return self._options[path] if path else {}

    def dependencies(self, folder: str) -> Collection[str]:
        path = self._nearest_file(folder, (MANIFEST,))
        if path and path not in self._dependencies:
            manifest = _load(path)
            tables = [_table(manifest.get(key)) for key in DEPENDENCY_KEYS]
            self._dependencies[path] = {name for table in tables for name in table}
        return self._dependencies[path] if path else ()

    def global_types(self, folder: str) -> "GlobalTypes":
        from tagsmith.settings.global_types import GlobalTypes

        path = self._nearest_file(folder, COMPILER_FILES) or ""
        if path not in self._global_types:
            settings, options = _load(path) if path else {}, self.compiler_options(folder)
            self._global_types[path] = GlobalTypes(
                os.path.abspath(os.path.dirname(path)), settings, options
            )
        return self._global_types[path]

    def _nearest_file(self, folder: str, names: tuple[str, ...]) -> str | None:
        if (folder, names) not in self._nearest:
            found = next(filter(os.path.isfile, (os.path.join(folder, n) for n in names)), None)
            above = os.path.dirname(folder)
            if not found and above != folder:
                found = self._nearest_file(above, names)
            self._nearest[folder, names] = found
        return self._nearest[folder, names]


class _FileProject(Project):
    def __init__(self, projects: Projects, path: str, framework: str | None) -> None:
        super().__init__(framework, path)
        self._projects = projects

    def compiler_option(self, name: str) -> object:
        return self._projects.compiler_options(self._folder).get(name)

    def dependencies(self) -> Collection[str]:
        return self._projects.dependencies(self._folder)

    def may_bring_global_types(self, specifier: str) -> bool:
        return self._projects.global_types(self._folder).are_brought_by(specifier, self._folder)

    @cached_property
    def _folder(self) -> str:
        return os.path.dirname(os.path.abspath(self.path))


def _options_of_solution(path: str) -> Table:
    """The compiler options of a `tsconfig.json`, with those of the files beside it.

    Vite's templates keep the options in files beside `tsconfig.json`, under `references`.
    """
    options: Table = {}
    folder = os.path.dirname(path)
    for reference in reversed(_list(_load(path).get("references"))):
        referenced = os.path.normpath(os.path.join(folder, str(_table(reference).get("path"))))
        if os.path.dirname(referenced) == folder and os.path.isfile(referenced):
            options |= _options_in(referenced, set())
    return options | _options_in(path, set())


def _options_in(path: str, seen: set[str]) -> Table:
    """A file's `compilerOptions`, laid over those of the files that it `extends`."""
    seen.add(os.path.realpath(path))
    data = _load(path)
    options: Table = {}
    for name in _list(data.get("extends")):
        base = _extended_file(str(name), os.path.dirname(path))
        if base and os.path.realpath(base) not in seen:
            options |= _options_in(base, seen)
    return options | _table(data.get("compilerOptions"))


def _extended_file(name: str, folder: str) -> str | None:
    try:
        found = (resolve(each, folder) for each in (name, f"{name}.json", f"{name}/tsconfig.json"))
        return next((path for path in found if path and path.endswith(".json")), None)
    except TagsmithError:
        return None


def _load(path: str) -> Table:
    """The table in a file of JSON, which may have comments and trailing commas.

    Empty if it is bad.
    """
    import json

    try:
        text = read_bytes(path).decode("utf-8-sig")
        for extra in (COMMENT, TRAILING_COMMA):
            text = re.sub(f"{STRING}|{extra}", r"\1", text)
        return _table(json.loads(text))
    except (TagsmithError, ValueError, RecursionError):
        return {}


def _table(value: object) -> Table:
    return value if isinstance(value, dict) else {}


def _list(value: object) -> list[object]:
    return value if isinstance(value, list) else [value] if value else []
