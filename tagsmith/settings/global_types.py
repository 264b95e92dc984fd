"""Whether an import gives TypeScript global declarations, so that removing it could break a build.

TypeScript reads the files that its settings include, and all that those import. A `declare global`
in any of them counts everywhere. The files are only searched, not parsed: a false alarm here makes
a fix unsafe, and does nothing worse.
"""

import os
import re
from collections.abc import Iterator
from fnmatch import fnmatchcase

from lint.frameworks import FRAMEWORKS
from lint.project.files import Files
from tagsmith.settings.documents import Table
from tagsmith.settings.packages import CONDITIONS, mapped, readable_manifest, upwards

# Each pattern starts with a plain word, for which `re` searches many times faster.
DECLARING_GLOBALS = (
    rb"""declare\s+(?:global\b|module\s*["'])""",
    rb"export\s+as\s",
    rb"<reference\s+lib\b",
)
MODULE_SYNTAX = rb"\b(?:import|export)\b"
QUOTED = rb"""["']([^"'\n]+)"""
IMPORTING = (rb"from[\s(]*", rb"import[\s(]*", rb"require[\s(]*", rb"<reference\s+types\s*=\s*")
REFERENCED_PATH = rb"<reference\s+path\s*=\s*" + QUOTED
ENDINGS = (
    ".ts",
    ".tsx",
    ".d.ts",
    ".mts",
    ".d.mts",
    ".cts",
    ".d.cts",
    "/index.ts",
    "/index.tsx",
    "/index.d.ts",
)
SCRIPT_ENDING = r"(?:\.d)?\.[cm]?[jt]sx?$"
WHOLE_FOLDER = r"(?:^|/)\*\*/\*(?:\.tsx?)?$"
TYPE_CONDITIONS = ("types", *CONDITIONS)
MOST_OWN_FILES = 40  # to search for one import, outside packages. Past that, the answer is "may".


class GlobalTypes:
    """Answers for the sources under one `tsconfig.json`, and reads each file once.

    `folder` holds that file, `settings` is its content, and `options` its `compilerOptions` with
    those that it extends. Without such a file, the tables are empty.
    """

    def __init__(self, files: Files, folder: str, settings: Table, options: Table) -> None:
        self._files = files
        self._folder = folder
        self._options = options
        self._included = tuple(
            os.path.join(os.path.normpath(os.path.join(folder, each)), "")
            for each in _whole_folders(settings)
        )
        self._excluded = [each.replace("**/", "*") for each in _paths(settings.get("exclude"))]
        self._imports: dict[str, list[str] | None] = {}  # None for a file that declares globals
        self._answers: dict[str, bool] = {}
        self._resolved: dict[tuple[str, str], str | None] = {}

    def are_brought_by(self, specifier: str, folder: str) -> bool:
        first = self._resolve(specifier, folder)
        if first and first not in self._answers:
            self._search(first)
        return bool(first and self._answers[first])

    def _search(self, first: str) -> None:
        reached, pending, own_count = {first}, [first], 0
        while pending:
            path = pending.pop()
            imports = self._imports_of(path)
            own_count += bool(imports) and "node_modules" not in path and path not in self._answers
            if imports is None or self._answers.get(path) or own_count > MOST_OWN_FILES:
                self._answers[first] = True
                return
            if path not in self._answers:
                pending += set(imports) - reached
                reached.update(imports)
        self._answers |= dict.fromkeys(reached, False)

    def _imports_of(self, path: str) -> list[str] | None:
        if path not in self._imports:
            self._imports[path] = [] if self._is_always_read(path) else self._read(path)
        return self._imports[path]

    def _is_always_read(self, path: str) -> bool:
        """Whether TypeScript reads a file and its imports even if nothing imports the file."""
        relative = os.path.relpath(path, self._folder).replace(os.sep, "/")
        if "node_modules/" in relative:
            is_on_top = relative.lstrip("./").startswith("node_modules/@types/")
            return is_on_top and not {"types", "typeRoots"} & self._options.keys()
        is_excluded = any(fnmatchcase(f"{relative}/", f"{each}/*") for each in self._excluded)
        return path.startswith(self._included) and not is_excluded

    def _read(self, path: str) -> list[str] | None:
        text = self._files.read(path)
        if text is None:
            return None
        is_script = text.strip() and not re.search(MODULE_SYNTAX, text)
        if is_script or any(re.search(pattern, text) for pattern in DECLARING_GLOBALS):
            return None
        names = {name for opening in IMPORTING for name in re.findall(opening + QUOTED, text)}
        names.update(b"./" + name for name in re.findall(REFERENCED_PATH, text))
        folder = os.path.dirname(self._files.real_path(path))
        return list(filter(None, (self._resolve(os.fsdecode(name), folder) for name in names)))

    def _resolve(self, specifier: str, folder: str) -> str | None:
        """The file with a module's types, looked for once however its importers spell it."""
        if specifier.startswith(".") and not specifier.endswith((".", "/")):
            folder, name = os.path.split(os.path.normpath(os.path.join(folder, specifier)))
            specifier = f"./{name}"
        if (specifier, folder) not in self._resolved:
            self._resolved[specifier, folder] = self._types_of(specifier, folder)
        return self._resolved[specifier, folder]

    def _types_of(self, specifier: str, folder: str) -> str | None:
        """The file with a module's types. None for a framework, which every component loads."""
        if any(each.provides(specifier) for each in FRAMEWORKS.values()):
            return None
        stems = (re.sub(SCRIPT_ENDING, "", each) for each in self._places(specifier, folder))
        paths = (os.path.normpath(stem + ending) for stem in stems for ending in ENDINGS)
        return next(filter(self._files.is_file, paths), None)

    def _places(self, specifier: str, folder: str) -> Iterator[str]:
        """Where a module may be, with or without its ending."""
        if specifier.startswith("."):
            yield os.path.join(folder, specifier)
            return
        alias = mapped(self._options.get("paths"), specifier)
        base = str(self._options.get("baseUrl", ""))
        if alias or base:
            # These count from the file that sets them, which may be one that is extended.
            yield from (
                os.path.join(each, base, alias or specifier) for each in upwards(self._folder)
            )
        for each in upwards(folder):
            if specifier.startswith("#"):
                target = mapped(readable_manifest(each).get("imports"), specifier, TYPE_CONDITIONS)
                yield from [os.path.join(each, target)] if target else []
            else:
                yield from _places_in_packages(os.path.join(each, "node_modules"), specifier)


def _places_in_packages(packages: str, specifier: str) -> Iterator[str]:
    parts = specifier.split("/")
    name_length = 2 if specifier.startswith("@") else 1
    name, subpath = "/".join(parts[:name_length]), "/".join([".", *parts[name_length:]])
    for each in name, f"@types/{name.removeprefix('@').replace('/', '__')}":
        package = os.path.join(packages, each)
        if not os.path.isdir(package):
            continue
        manifest = readable_manifest(package)
        exports = manifest.get("exports")
        entries: list[object] = [mapped(exports, subpath, TYPE_CONDITIONS)]
        if subpath == ".":
            entries.append(mapped({".": exports}, subpath, TYPE_CONDITIONS))
            entries += map(manifest.get, ("types", "typings", "main"))
        yield from (os.path.join(package, str(entry)) for entry in (*entries, subpath) if entry)


def _whole_folders(settings: Table) -> list[str]:
    """The folders of which `include` takes every source. Any finer pattern is passed over."""
    if "include" not in settings:
        return ["."] if settings and not {"files", "extends"} & settings.keys() else []
    return [re.sub(WHOLE_FOLDER, "", each) for each in _paths(settings["include"])]


def _paths(listed: object) -> list[str]:
    paths = listed if isinstance(listed, list) else []
    return [str(each).removeprefix("./").rstrip("/") for each in paths]
