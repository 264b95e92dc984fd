"""The keys of `tagsmith.toml` that are the linter's alone."""

from collections.abc import Collection

from lint.environments import ACCESS, NAMES
from lint.options import SettingError
from lint.settings.setting import OFF, WARNING, Setting, severity_of
from tagsmith.settings.documents import Document, Table
from tagsmith.settings.values import Settings

UNUSED_DIRECTIVES = "reportUnusedDisableDirectives"
LINT_FENCES = "lintFences"


def read_lint_settings(document: Document, table: Table, settings: Settings) -> None:
    settings.rules = _rules(document, document.table("rules", table.get("rules", {})))
    for name, access in document.table("globals", table.get("globals", {})).items():
        if type(access) not in (str, bool) or access not in ACCESS:
            raise document.bad_value(name, access, '"readonly", "writable" or "off"')
        settings.globals[name] = ACCESS[access]
    if "environments" in table:
        settings.environments = _names(document, "environments", table["environments"], NAMES)
    if "presets" in table:
        from lint.settings.presets import PRESETS

        settings.presets = _names(document, "presets", table["presets"], PRESETS)
        settings.replaces_default_rules = "files" not in table
    if UNUSED_DIRECTIVES in table:
        settings.unused_directives = _unused_severity(document, table[UNUSED_DIRECTIVES])
    if LINT_FENCES in table:
        lints_fences = table[LINT_FENCES]
        if not isinstance(lints_fences, bool):
            raise document.bad_value(LINT_FENCES, lints_fences, "true or false")
        settings.lints_fences = lints_fences


def _rules(document: Document, rules: Table) -> Table:
    """Check the form of each rule's setting. Only the linter knows their names and options."""
    for name, value in rules.items():
        try:
            Setting(name, value)
        except SettingError as error:
            raise document.error(error.message, error.name, value) from None
    return rules


def _names(document: Document, key: str, value: object, known: Collection[str]) -> list[str]:
    return [
        document.choice(key, each, known)
        for each in (value if isinstance(value, list) else [value])
    ]


def _unused_severity(document: Document, value: object) -> str:
    if isinstance(value, bool):
        return WARNING if value else OFF
    try:
        return severity_of(UNUSED_DIRECTIVES, value)
    except SettingError as error:
        raise document.error(error.message, error.name) from None
