"""oxfmt's settings files. Its options are Prettier's, with a few more and another line width."""

from collections.abc import Iterable

from fastlex.languages import DIALECTS, dialect_named
from fmt.options import DEFAULTS
from tagsmith.files.choices import FMT, FileChoice
from tagsmith.files.ignoring import IgnoreList
from tagsmith.settings import prettier
from tagsmith.settings.documents import SCRIPT_EXTENSIONS, Document, Table
from tagsmith.settings.values import Override, Settings, SettingsFile

FILE_NAMES = (".oxfmtrc.json", ".oxfmtrc.jsonc", "oxfmt.config.ts", "oxfmt.config.mts")
PRINT_WIDTH = 100
EXTRAS = ("sortImports", "sortTailwindcss", "jsdoc")
SORTED = ("sortImports",)  # the extras that `tagsmith.settings.sorting` follows
SVELTE_OPTIONS = ("allowShorthand", "indentScriptAndStyle", "sortOrder")
LOCK_FILES = (
    *("package-lock.json", "pnpm-lock.yaml", "yarn.lock", "bun.lock", "deno.lock"),
    *("composer.lock", "flake.lock", "Pipfile.lock"),
)


def find(prefix: str, names: Iterable[str]) -> SettingsFile | None:
    """Read the first of a folder's files."""
    for name in names:
        if name.endswith(SCRIPT_EXTENSIONS):
            return _read(prefix, *prettier.load(prefix + name))
        document = Document(prefix + name)
        return _read(prefix, document, document.load(allows_comments=True))
    return None


def _read(prefix: str, document: Document, data: object) -> SettingsFile:
    table = document.table("oxfmt", data)
    overrides = [
        Override(files, excluded, read(document, options, origin))
        for key, read in (("associations", _association), ("overrides", _settings))
        for files, excluded, options, origin in prettier.overrides_in(document, table, key)
    ]
    file = SettingsFile(prefix, _settings(document, table, document.path), overrides)
    defaults = Settings("oxfmt's default")
    defaults.style = {"printWidth": PRINT_WIDTH}
    defaults.manifest_order = "fields"
    file.defaults = [defaults]
    file.is_oxfmt = True
    file.choices[FMT] = FileChoice()
    patterns = document.patterns("ignorePatterns", table.get("ignorePatterns") or [])
    file.choices[FMT].excluded = [IgnoreList(prefix, [*LOCK_FILES, *patterns])]
    return file


def _settings(document: Document, table: Table, origin: str) -> Settings:
    settings = prettier.settings_in(document, table, origin)
    if (value := table.get("insertFinalNewline")) is not None:
        settings.switches["insertFinalNewline"] = document.switch("insertFinalNewline", value)
    if (
        value := table.get("sortPackageJson", table.get("experimentalSortPackageJson"))
    ) is not None:
        has_scripts = isinstance(value, dict) and value.get("sortScripts") is True
        settings.manifest_order = (
            "scripts" if has_scripts else "off" if value is False else "fields"
        )
    for extra in EXTRAS:
        value = table.get(extra, table.get(f"experimental{extra[0].upper()}{extra[1:]}"))
        if value not in (None, False):
            settings.not_run.append(extra)
        if value is not None and extra in SORTED:
            settings.sort_options[f"oxfmt.{extra}"] = value, document
    if (svelte := table.get("svelte")) not in (None, False):
        _read_svelte(document, {} if svelte is True else document.table("svelte", svelte), settings)
    return settings


def _read_svelte(document: Document, table: Table, settings: Settings) -> None:
    """Read the table that turns Svelte on. It has the plugin's options, without their prefix."""
    settings.not_run.append(DIALECTS["svelte"].plugin)
    for key in SVELTE_OPTIONS:
        option = f"svelte{key[0].upper()}{key[1:]}"
        value = table.get(key)
        settings.style[option] = (
            DEFAULTS[option] if value is None else document.style_value(option, value)
        )


def _association(document: Document, table: Table, origin: str) -> Settings:
    """Read an entry of `associations`, which names a language as a Markdown fence does."""
    settings = Settings(origin)
    language = str(table.get("language"))
    dialect = dialect_named("ts" if language == "tsx" else language)
    settings.parser = next(iter(DIALECTS[dialect].parsers), language) if dialect else language
    return settings
