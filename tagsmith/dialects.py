"""From the names that users know, and from file names, to the dialects of `fastlex`."""

import os

from fastlex.parsing import LANGUAGES

EXTENSIONS = {
    ".js": "js",
    ".jsx": "js",
    ".mjs": "mjs",
    ".cjs": "cjs",
    ".ts": "ts",
    ".mts": "mts",
    ".cts": "mts",
    ".tsx": "tsx",
    ".tsrx": "tsrx-auto",
    ".css": "css",
    ".page": "visualforce",
    ".component": "visualforce",
    ".wml": "wml",
    ".dx": "domex",
    ".domex": "domex",
}

# Only a file's extension selects these: asking for `js` does not make a `.mjs` file a script.
VARIANTS = {"mjs": "js", "cjs": "js", "mts": "ts", "tsrx-auto": None}

NAMES = [name for name in LANGUAGES if name not in VARIANTS]


def dialect_of(path: str, requested: str | None = None) -> str | None:
    """The dialect to parse a file in, or None for a file that is not ours."""
    dialect = EXTENSIONS.get(os.path.splitext(path)[1].lower(), "")
    if requested and VARIANTS.get(dialect) != requested:
        return requested
    return dialect if dialect in LANGUAGES else None
