"""Prettier's settings files, found in Prettier's order."""

import os
from collections.abc import Iterable

from fmt.options import DEFAULTS
from tagsmith.errors import TagsmithError
from tagsmith.files.reading import read_bytes
from tagsmith.settings.checking import spelled
from tagsmith.settings.documents import Document, Table
from tagsmith.settings.values import Override, Settings, SettingsFile

MANIFESTS = ("package.json", "package.yaml")
SCRIPT_EXTENSIONS = (".js", ".ts", ".mjs", ".mts", ".cjs", ".cts")
FILE_NAMES = (
    *MANIFESTS,
    *(f".prettierrc{extension}" for extension in ("", ".json", ".yml", ".yaml", ".json5")),
    *(stem + ending for ending in SCRIPT_EXTENSIONS for stem in (".prettierrc", "prettier.config")),
    ".prettierrc.toml",
)

# With these, Prettier prints what tagsmith cannot, or leaves alone files that it would change.
UNSUPPORTED = {
    "experimentalTernaries": True,
    "experimentalOperatorPosition": "start",
    "requirePragma": True,
    "insertPragma": True,
    "checkIgnorePragma": True,
}
WAY_OUT = "Put the style in a tagsmith.toml, under [style]"
LONGEST_CHAIN = 10  # of files that name or import one another


def find(prefix: str, names: Iterable[str]) -> SettingsFile | None:
    """Read the first of a folder's files that holds settings."""
    for name in names:
        if name not in MANIFESTS:
            return _read(prefix, *load(prefix + name))
        if b"prettier" in read_bytes(prefix + name):
            document = Document(prefix + name)
            manifest = document.load()
            if isinstance(manifest, dict) and manifest.get("prettier"):
                return _read(prefix, *_followed(document, manifest["prettier"], 0))
    return None


def load(path: str, depth: int = 0) -> tuple[Document, object]:
    """The data of a settings file, and the document that spells it out."""
    document = Document(path)
    if depth > LONGEST_CHAIN:
        raise TagsmithError("The settings files refer to one another in a circle", document.path)
    if os.path.splitext(path)[1] not in SCRIPT_EXTENSIONS:
        return _followed(document, document.load(), depth)

    from tagsmith.settings.scripts import exported_value

    def imported(specifier: str) -> object:
        return _followed(document, specifier, depth)[1]

    return _followed(document, exported_value(document, imported, WAY_OUT), depth)


def _followed(document: Document, data: object, depth: int) -> tuple[Document, object]:
    """A string names shared settings: a package, or another file."""
    if not isinstance(data, str):
        return document, data

    from tagsmith.settings.packages import resolve

    path = resolve(data, os.path.dirname(os.path.abspath(document.path)))
    if not path:
        raise document.error(f"Cannot find the shared settings {spelled(data)}", data)
    return load(path, depth + 1)


def _read(prefix: str, document: Document, data: object) -> SettingsFile:
    table = document.table("prettier", {} if data is None else data)
    overrides = [
        _override(document, entry, f"{document.path}, override {number}")
        for number, entry in enumerate(document.tables("overrides", table.get("overrides", [])), 1)
    ]
    return SettingsFile(prefix, _settings(document, table, document.path), overrides)


def _override(document: Document, table: Table, origin: str) -> Override:
    return Override(
        document.patterns("files", table.get("files")),
        document.patterns("excludeFiles", table.get("excludeFiles", [])),
        _settings(document, document.table("options", table.get("options", {})), origin),
    )


def _settings(document: Document, table: Table, origin: str) -> Settings:
    """Other keys are for plugins and for other languages."""
    settings = Settings(origin)
    for key, value in table.items():
        if key in UNSUPPORTED and isinstance(value, TagsmithError):
            raise value
        if key in UNSUPPORTED and value == UNSUPPORTED[key]:
            message = f"tagsmith does not support `{key}: {spelled(value)}`. {WAY_OUT}"
            settings.refusal = document.error(message, key, value)
        elif key in DEFAULTS and value is not None:
            settings.style[key] = document.style_value(key, value)
    if table.get("jsxBracketSameLine") is True:  # the option's former name
        settings.style["bracketSameLine"] = True
    return settings
