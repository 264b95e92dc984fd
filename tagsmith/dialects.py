"""From the names that users know, and from file names, to the dialects of `fastlex`."""

from fastlex.parsing import LANGUAGES

PYTHON = "python"  # has no parser here: its strings hold the other dialects

EXTENSIONS = {
    "js": "js",
    "jsx": "js",
    "mjs": "mjs",
    "cjs": "cjs",
    "ts": "ts",
    "mts": "mts",
    "cts": "mts",
    "tsx": "tsx",
    "tsrx": "tsrx-auto",
    "css": "css",
    "page": "visualforce",
    "component": "visualforce",
    "wml": "wml",
    "dx": "domex",
    "domex": "domex",
    "py": PYTHON,
}

# What editors call the languages.
ALIASES = {
    "javascript": "js",
    "javascriptreact": "js",
    "typescript": "ts",
    "typescriptreact": "tsx",
}

# Only a file's extension selects these: asking for `js` does not make a `.mjs` file a script.
VARIANTS = {"mjs": "js", "cjs": "js", "mts": "ts", "tsrx-auto": None}

NAMES = [name for name in LANGUAGES if name not in VARIANTS]


def dialect_of(path: str, requested: str | None = None) -> str | None:
    """The dialect to parse a file in, or None for a file that is not ours."""
    _, dot, extension = path.rpartition(".")
    dialect = EXTENSIONS.get(extension.lower(), "") if dot else ""
    if dialect == PYTHON:
        return dialect
    if requested and VARIANTS.get(dialect) != requested:
        return requested
    return dialect if dialect in LANGUAGES else None


def dialect_named(name: str) -> str | None:
    """The dialect for a loose name: its own, an extension, or an editor's."""
    name = name.lower()
    dialect = EXTENSIONS.get(name) or ALIASES.get(name, name)
    return dialect if dialect in LANGUAGES else None
