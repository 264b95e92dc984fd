"""Prettier's settings files, found in Prettier's order."""

import os
from collections.abc import Iterable, Iterator

from fmt.options import DEFAULTS
from tagsmith.errors import TagsmithError
from tagsmith.files.reading import read_bytes
from tagsmith.settings.checking import spelled
from tagsmith.settings.documents import SCRIPT_EXTENSIONS, Document, Table
from tagsmith.settings.values import Override, Settings, SettingsFile

MANIFESTS = ("package.json", "package.yaml")
FILE_NAMES = (
    *MANIFESTS,
    *(f".prettierrc{extension}" for extension in ("", ".json", ".yml", ".yaml", ".json5")),
    *(stem + ending for ending in SCRIPT_EXTENSIONS for stem in (".prettierrc", "prettier.config")),
    ".prettierrc.toml",
)

# With these, Prettier prints what tagsmith cannot.
UNSUPPORTED = {
    "experimentalTernaries": True,
    "experimentalOperatorPosition": "start",
    "insertPragma": True,
}
SWITCHES = ("requirePragma", "checkIgnorePragma")
FORMER_NAMES = {"jsxBracketSameLine": "bracketSameLine"}
WAY_OUT = "Put the style in a tagsmith.toml, under [style]"
LONGEST_CHAIN = 10  # of files that name one another


def find(prefix: str, names: Iterable[str]) -> SettingsFile | None:
    """Read the first of a folder's files that holds settings."""
    for name in names:
        if name not in MANIFESTS:
            return _read(prefix, *load(prefix + name))
        if b"prettier" in read_bytes(prefix + name):
            document = Document(prefix + name)
            if data := _manifest_key(document):
                return _read(prefix, *_followed(document, data, 0))
    return None


def _manifest_key(document: Document) -> object:
    """The `prettier` key of a manifest. None if there is none, or if the file does not parse.

    The manifest of a project template is full of placeholders. Prettier looks further up.
    """
    try:
        manifest = document.load()
    except TagsmithError:
        return None
    return manifest.get("prettier") if isinstance(manifest, dict) else None


def load(path: str, depth: int = 0) -> tuple[Document, object]:
    """The data of a settings file, and the document that spells it out."""
    document = Document(path)
    if depth > LONGEST_CHAIN:
        raise TagsmithError("The settings files refer to one another in a circle", document.path)
    if not path.endswith(SCRIPT_EXTENSIONS):
        return _followed(document, document.load(), depth)

    from tagsmith.settings.scripts.options import exported_options

    return _followed(document, exported_options(path, WAY_OUT), depth)


def _followed(document: Document, data: object, depth: int) -> tuple[Document, object]:
    """The settings that some data stands for. A string names a package or a file to read."""
    return load(_resolved(document, data), depth + 1) if isinstance(data, str) else (document, data)


def _resolved(document: Document, specifier: str) -> str:
    from tagsmith.settings.packages import resolve

    path = resolve(specifier, os.path.dirname(os.path.abspath(document.path)))
    if not path:
        raise document.error(f"Cannot find the shared settings {spelled(specifier)}", specifier)
    return path


def _read(prefix: str, document: Document, data: object) -> SettingsFile:
    table = document.table("prettier", {} if data is None else data)
    overrides = [
        override
        for files, excluded, options, origin in overrides_in(document, table)
        for override in _overrides(files, excluded, settings_in(document, options, origin))
    ]
    if isinstance(unsorted := table.get("importOrderExclude"), list):
        exempt = Settings(document.path)
        exempt.sort_options["importOrderExclude"] = True, document
        overrides.append(Override([each for each in unsorted if isinstance(each, str)], [], exempt))
    return SettingsFile(prefix, settings_in(document, table, document.path), overrides)


def overrides_in(
    document: Document, table: Table, key: str = "overrides"
) -> Iterator[tuple[list[str], list[str], Table, str]]:
    """Yield the files, the excluded files, the options and the origin of each override."""
    for number, entry in enumerate(document.tables(key, table.get(key) or []), 1):
        yield (
            document.globs("files", entry.get("files")),
            document.globs("excludeFiles", entry.get("excludeFiles") or []),
            document.table("options", entry.get("options") or {}) if key == "overrides" else entry,
            f"{document.path}, {key.removesuffix('s')} {number}",
        )


def _overrides(files: list[str], excluded: list[str], settings: Settings) -> list[Override]:
    """Translate one of Prettier's overrides into two: one that matches names, and one for paths.

    Prettier holds `excludeFiles` against what `files` matched: the bare name, or the path.
    """
    names = [pattern for pattern in files if "/" not in pattern]
    paths = [pattern for pattern in files if "/" in pattern and not pattern.startswith("/")]
    excluded_names = [each for each in excluded if "/" not in each.removeprefix("**/")]
    excluded_paths = [each if "/" in each or each[:1] == "!" else f"/{each}" for each in excluded]
    return [Override(names, excluded_names, settings), Override(paths, excluded_paths, settings)]


def settings_in(document: Document, table: Table, origin: str) -> Settings:
    """Read one table of options. Keys that are for plugins or other languages are passed over."""
    settings, is_override = Settings(origin), origin != document.path
    for key, value in table.items():
        if value is None:
            continue
        if key.startswith("importOrder"):
            settings.sort_options[key] = value, document
        elif isinstance(value, TagsmithError):  # an unknown part of a script
            option = FORMER_NAMES.get(key, key)
            if option in (*DEFAULTS, *UNSUPPORTED, *SWITCHES, "parser"):
                settings.refusals[option] = value
        elif key in DEFAULTS:
            settings.style[key] = document.style_value(key, value)
        elif key in UNSUPPORTED:
            settings.refusals[key] = _refusal(document, key, value)
        elif key in SWITCHES:
            settings.switches[key] = document.switch(key, value)
        elif key == "parser" and isinstance(value, str):
            settings.parser = value
        elif key == "plugins":
            plugins = value if isinstance(value, list) else [value]
            settings.not_run = [_plugin_name(each, document) for each in plugins]
            if is_override or any("sort-imports" in name for name in settings.not_run):
                settings.sort_options[key] = settings.not_run, document
    if table.get("jsxBracketSameLine") is True:  # the option's former name
        settings.style["bracketSameLine"] = True
    return settings


def _refusal(document: Document, key: str, value: object) -> TagsmithError | None:
    if value != UNSUPPORTED[key]:
        return None
    message = f"tagsmith does not support `{key}: {spelled(value)}`. {WAY_OUT}"
    return document.error(message, key, value)


def _plugin_name(plugin: object, document: Document) -> str:
    return plugin if isinstance(plugin, str) else f"one in {document.path}"
