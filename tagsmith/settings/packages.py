"""Finds the file behind a module specifier, as Node would."""

import os
from collections.abc import Collection, Iterator

from tagsmith.errors import TagsmithError
from tagsmith.settings.documents import Document, Table

ENDINGS = ("", ".js", ".json", "/index.js", "/index.json")
CONDITIONS = ("node", "import", "require", "default")
MANIFEST = "package.json"
PNPM_WORKSPACE = "pnpm-workspace.yaml"


def resolve(specifier: str, folder: str) -> str | None:
    if specifier.startswith(".") or os.path.isabs(specifier):
        return _file_at(os.path.join(folder, specifier))
    parts = specifier.split("/")
    name_length = 2 if specifier.startswith("@") else 1
    name, subpath = "/".join(parts[:name_length]), "/".join([".", *parts[name_length:]])
    if own := next((each for each in upwards(folder) if _has_manifest(each)), None):
        manifest = readable_manifest(own)
        if specifier.startswith("#"):
            entry = mapped(manifest.get("imports"), specifier)
            return resolve(entry, own) if entry and not entry.startswith("#") else None
        if manifest.get("name") == name and manifest.get("exports"):
            return file_in(own, subpath)
    for each in upwards(folder):
        package = os.path.join(each, "node_modules", name)
        if os.path.isdir(package):
            return file_in(package, subpath)
    members = (member for each in upwards(folder) for member in _workspace_members(each))
    home = next((each for each in members if readable_manifest(each).get("name") == name), None)
    return file_in(home, subpath) if home else None


def _workspace_members(root: str) -> list[str]:
    """The packages of a monorepo, which need not be installed to be read."""
    patterns = readable_manifest(root).get("workspaces") or readable_manifest(root, PNPM_WORKSPACE)
    if isinstance(patterns, dict):
        patterns = patterns.get("packages")
    if not isinstance(patterns, list):
        return []

    from glob import glob

    shallow = [str(pattern).replace("**", depth) for pattern in patterns for depth in ("*", "*/*")]
    members = {member for pattern in shallow for member in glob(pattern, root_dir=root)}
    return [os.path.join(root, member) for member in sorted(members)]


def readable_manifest(folder: str, name: str = MANIFEST) -> Table:
    """A folder's manifest. Empty if it does not parse, as a project template's may not."""
    try:
        return _manifest_of(folder, name)
    except TagsmithError:
        return {}


def upwards(folder: str) -> Iterator[str]:
    yield folder
    while folder != (folder := os.path.dirname(folder)):
        yield folder


def _has_manifest(folder: str) -> bool:
    return os.path.isfile(os.path.join(folder, MANIFEST))


def _manifest_of(folder: str, name: str = MANIFEST) -> Table:
    path = os.path.join(folder, name)
    manifest = Document(path).load() if os.path.isfile(path) else {}
    return manifest if isinstance(manifest, dict) else {}


def file_in(package: str, subpath: str) -> str | None:
    manifest = _manifest_of(package)
    exports = manifest.get("exports")
    if not (isinstance(exports, dict) and any(key.startswith(".") for key in exports)):
        exports = {".": exports}
    entry = mapped(exports, subpath) or (manifest.get("main") if subpath == "." else None)
    return _file_at(os.path.join(os.path.realpath(package), str(entry or subpath)))


def mapped(table: object, subpath: str, conditions: Collection[str] = CONDITIONS) -> str | None:
    """Look a path up in `exports` or `imports`. Of the keys with a `*`, the longest start wins."""
    if not isinstance(table, dict):
        return None
    if subpath in table:
        return _target(table[subpath], conditions)
    for key in sorted(table, key=lambda key: (key.find("*"), len(key)), reverse=True):
        start, star, end = key.partition("*")
        if (
            star
            and len(subpath) >= len(key)
            and subpath.startswith(start)
            and subpath.endswith(end)
        ):
            target = _target(table[key], conditions)
            return target and target.replace("*", subpath.removeprefix(start).removesuffix(end))
    return None


def _target(entry: object, conditions: Collection[str]) -> str | None:
    """The path that an entry of `exports` or `imports` leads to.

    An entry is a path, a list of fallbacks or a table of conditions.
    """
    if isinstance(entry, dict):
        entry = [value for key, value in entry.items() if key in conditions]
    if isinstance(entry, list):
        return next(filter(None, (_target(each, conditions) for each in entry)), None)
    return entry if isinstance(entry, str) else None


def _file_at(path: str) -> str | None:
    return next((path + ending for ending in ENDINGS if os.path.isfile(path + ending)), None)
