"""Finds the file behind a module specifier, as Node would."""

import os

from tagsmith.settings.documents import Document

ENDINGS = ("", ".js", ".json", "/index.js", "/index.json")
CONDITIONS = ("node", "import", "require", "default")


def resolve(specifier: str, folder: str) -> str | None:
    if specifier.startswith(".") or os.path.isabs(specifier):
        return _file_at(os.path.join(folder, specifier))
    parts = specifier.split("/")
    name_length = 2 if specifier.startswith("@") else 1
    while True:
        package = os.path.join(folder, "node_modules", *parts[:name_length])
        if os.path.isdir(package):
            return _file_in(package, "/".join([".", *parts[name_length:]]))
        if folder == os.path.dirname(folder):
            return None
        folder = os.path.dirname(folder)


def _file_in(package: str, subpath: str) -> str | None:
    path = os.path.join(package, "package.json")
    manifest = Document(path).load() if os.path.isfile(path) else {}
    entry = None
    if isinstance(manifest, dict):
        entry = _exported(manifest.get("exports"), subpath)
        entry = entry or (manifest.get("main") if subpath == "." else None)
    return _file_at(os.path.join(os.path.realpath(package), str(entry or subpath)))


def _exported(exports: object, subpath: str) -> str | None:
    if isinstance(exports, dict):
        for key, value in exports.items():
            if key == subpath or key in CONDITIONS:
                return _exported(value, subpath)
    return exports if isinstance(exports, str) else None


def _file_at(path: str) -> str | None:
    return next((path + ending for ending in ENDINGS if os.path.isfile(path + ending)), None)
