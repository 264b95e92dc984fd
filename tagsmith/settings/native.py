"""`tagsmith.toml`, and `[tool.tagsmith]` in `pyproject.toml`."""

from collections.abc import Collection, Iterable

from fastlex.releases import CURRENT, FIRST
from fmt.options import DEFAULTS
from tagsmith import dialects
from tagsmith.files.reading import encoding_named, read_bytes
from tagsmith.settings.checking import suggestion
from tagsmith.settings.choosing import COMMAND_KEYS, COMMANDS, file_choice
from tagsmith.settings.documents import Document, Table
from tagsmith.settings.values import Override, Settings, SettingsFile

FILE_NAMES = ("tagsmith.toml", "pyproject.toml")
LINT_KEYS = (
    "presets",
    "rules",
    "environments",
    "globals",
    "reportUnusedDisableDirectives",
    "lintFences",
)
FILE_KEYS = ("exclude", "languages", *COMMANDS)
TOP_KEYS = (
    "release",
    "style",
    "sortImports",
    *LINT_KEYS,
    "encoding",
    "framework",
    *FILE_KEYS,
    "overrides",
)
OVERRIDE_KEYS = (
    "files",
    "excludeFiles",
    "style",
    "sortImports",
    *LINT_KEYS,
    "encoding",
    "framework",
    "dialect",
)


def find(prefix: str, names: Iterable[str]) -> SettingsFile | None:
    """Read the first of a folder's files that holds settings."""
    for name in names:
        if name != "pyproject.toml":
            document = Document(prefix + name)
            return _read(document, prefix, document.load())
        if b"tagsmith" in read_bytes(prefix + name):
            document = Document(prefix + name)
            tools = document.table("tool", document.table(name, document.load()).get("tool", {}))
            if "tagsmith" in tools:
                return _read(document, prefix, tools["tagsmith"])
    return None


def _read(document: Document, prefix: str, data: object) -> SettingsFile:
    table = document.table("tagsmith", data)
    _check_keys(document, table, TOP_KEYS)
    overrides = [
        _override(document, entry, f"{document.path}, override {number}")
        for number, entry in enumerate(document.tables("overrides", table.get("overrides", [])), 1)
    ]
    file = SettingsFile(prefix, _settings(document, table, document.path), overrides)
    for command in COMMANDS:
        own = document.table(command, table.get(command, {}))
        _check_keys(document, own, COMMAND_KEYS)
        file.choices[command] = file_choice(document, prefix, table, own)
    file.sets_style = "style" in table
    return file


def _override(document: Document, table: Table, origin: str) -> Override:
    _check_keys(document, table, OVERRIDE_KEYS)
    if "files" not in table:
        raise document.error("Each override needs `files`", "overrides")
    return Override(
        document.globs("files", table["files"]),
        document.globs("excludeFiles", table.get("excludeFiles", [])),
        _settings(document, table, origin),
    )


def _settings(document: Document, table: Table, origin: str) -> Settings:
    settings = Settings(origin)
    settings.document = document
    style = document.table("style", table.get("style", {}))
    _check_keys(document, style, DEFAULTS)
    settings.style = {key: document.style_value(key, value) for key, value in style.items()}
    if not table.keys().isdisjoint(LINT_KEYS):
        from tagsmith.settings.linter import read_lint_settings

        read_lint_settings(document, table, settings)
    if "sortImports" in table:
        from tagsmith.settings.sorting.selectors import own_order

        own_order(table["sortImports"], document)  # a mistake is reported even if no file needs it
        settings.sort_options["sortImports"] = table["sortImports"], document
    if "release" in table:
        settings.release = _release(document, table["release"])
    if "dialect" in table:
        settings.dialect = document.choice("dialect", table["dialect"], dialects.NAMES)
    if "framework" in table:
        from lint.frameworks import FRAMEWORKS

        settings.framework = document.choice("framework", table["framework"], FRAMEWORKS)
    if "encoding" in table:
        settings.encoding = encoding_named(str(table["encoding"]))
        if not settings.encoding:
            raise document.bad_value("encoding", table["encoding"], 'an encoding such as "cp1252"')
    return settings


def _release(document: Document, value: object) -> int:
    if type(value) is not int or value < FIRST:
        raise document.bad_value("release", value, f"a whole number from {FIRST} to {CURRENT}")
    if value > CURRENT:
        message = f"These settings are for release {value}, and this is {CURRENT}. Upgrade tagsmith"
        raise document.error(message, "release", value)
    return value


def _check_keys(document: Document, table: Table, known: Collection[str]) -> None:
    for key in table:
        if key not in known:
            raise document.error(f"Unknown key `{key}`{_advice(key, known)}", key)


def _advice(key: str, known: Collection[str]) -> str:
    if key in DEFAULTS:
        return ". It belongs under `style`"
    if key == "dialect":
        return ". It belongs in one of the `overrides`"
    if key == "ignoreFiles":
        return ". It belongs under `fmt` or `lint`"
    if key in TOP_KEYS:
        return ". It belongs at the top, before any table"
    if advice := suggestion(key, known):
        return advice
    if advice := suggestion(key, DEFAULTS):
        return f"{advice} It belongs under `style`"
    return f". The keys here are {', '.join(known)}"
