"""Which language a file is in, by its name, its first line and its settings."""

import os

from fastlex.languages import DIALECTS, dialect_of_markup
from tagsmith.dialects import dialect_of
from tagsmith.files.bundles import lightning_dialect
from tagsmith.settings.values import Settings

# What Prettier, its common plugins or oxfmt format, and tagsmith does not.
UNSUPPORTED = {
    ".js.flow": "flow",
    ".handlebars": "handlebars",
    ".hbs": "handlebars",
    ".mjml": "mjml",
}
UNSUPPORTED_ENDINGS = tuple(UNSUPPORTED)
INTERPRETERS = {
    **dict.fromkeys((b"node", b"nodejs", b"bun", b"deno", b"zx", b"qjs"), "js"),
    **dict.fromkeys((b"ts-node", b"tsx"), "ts"),
}
SHEBANG = rb"#!\s*\S*?(?:env\s+(?:-S\s+)?)?([\w-]+)(?<!env)(?:\s|$)"
LONGEST_SHEBANG = 128


def dialect_for(path: str, settings: Settings) -> str | None:
    """The dialect of a file under its settings. None for a file that tagsmith cannot read."""
    if settings.dialect:
        return dialect_of(path, settings.dialect)
    own = dialect_of(path)
    if settings.parser:
        return _dialect_for_parser(path, own, settings.parser)
    return None if path.endswith(UNSUPPORTED_ENDINGS) else lightning_dialect(path) or own


def unsupported_language(name: str, parser: str | None = None) -> str | None:
    """What to call a file that has no dialect, if some other formatter would know it."""
    return parser or next((each for end, each in UNSUPPORTED.items() if name.endswith(end)), None)


def is_optional(dialect: str | None) -> bool:
    """Whether a folder walk needs leave from the settings to take a file with such a name."""
    return dialect not in DIALECTS or DIALECTS[dialect].opt_in


def family_of(dialect: str) -> str:
    """The name that asks for a dialect under `languages`.

    `json` covers JSONC and JSON5. `markdown` does not cover MDX, which came in a later release.
    """
    row = DIALECTS[dialect]
    head = DIALECTS.get(row.package)
    is_covered = head and head.opt_in and not (row.opt_in and row.since > head.since)
    return row.package if is_covered else row.variant_of or dialect


def families() -> list[str]:
    """All the names that `languages` may list. `aura` asks for what has no `parser`."""
    return sorted({*map(family_of, DIALECTS), "aura"})


def dialect_of_script(path: str) -> str | None:
    """The dialect that the `#!` line of a file without an extension names."""
    if "." in os.path.basename(path) or not os.path.isfile(path):
        return None
    try:
        with open(path, "rb", buffering=0) as file:
            start = file.read(LONGEST_SHEBANG)
    except OSError:
        return None

    import re

    shebang = start.startswith(b"#!") and re.match(SHEBANG, start)
    return INTERPRETERS.get(shebang[1]) if shebang else None


def _dialect_for_parser(path: str, own: str | None, parser: str) -> str | None:
    """The dialect of a file for which Prettier's settings name a `parser`.

    A `parser` for scripts is often set for a whole project, and is not meant for its CSS.
    """
    general = next((row for row in DIALECTS.values() if parser in row.parsers), None)
    if not general:
        return own if own and not is_optional(own) else None
    if own not in DIALECTS:
        return own or ("tsx" if general.name == "ts" else dialect_of_markup(path, general.name))
    if general.package != "js":
        return dialect_of_markup(path, general.name)
    gains_types = general.has_types and DIALECTS[own].package == "js"
    return "tsx" if gains_types and not DIALECTS[own].has_types else own
