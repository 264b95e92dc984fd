"""What must hold for any bytes at all, and the seeds from which to look for bytes that break it."""

from pathlib import Path

from fastlex.parsing import parse
from fastlex.view import SyntaxNode, root_of
from fmt.formatting import UNSAFE_OUTPUT, FormatError, format_source
from lint.linter import Linter
from lint.selection import choose
from rules import built_in_rules

PROJECT = Path(__file__).parents[2]

# language: {dialect: the names of its seed files}
LANGUAGES = {
    "js": {"js": ["*.js", "*.jsx"], "ts": ["*.ts"], "tsx": ["*.tsx", "*.jsx"]},
    "tsrx": {"tsrx-auto": ["*.tsrx"]},
    "css": {"css": ["*.css"]},
    "json": {"json": ["*.json"], "jsonc": ["*.jsonc"], "json5": ["*.json5", "*.jsonc"]},
    "graphql": {"graphql": ["*.graphql"]},
    "visualforce": {"visualforce": ["*.page"], "vfel": ["merge-fields.js"]},
    "wml": {"wml": ["*.wml"]},
    "domex": {"domex": ["*.dx"]},
    "yaml": {"yaml": ["*.yaml"]},
}
STYLES = [
    {},
    {"printWidth": 20, "semi": False, "useTabs": True, "arrowParens": "avoid"},
    {"singleQuote": True, "quoteProps": "consistent", "bracketSpacing": False},
]
LINTER = Linter(choose(built_in_rules()))


class Refused(AssertionError):
    """The safety check stopped the formatter's output. No file is harmed, but none is formatted."""


def seeds(language):
    """Pairs of a dialect and a source, from the project's tests and examples."""
    return [
        (dialect, path.read_bytes())
        for dialect, patterns in LANGUAGES[language].items()
        for pattern in patterns
        for folder in ("tests", "examples")
        for path in sorted((PROJECT / folder).rglob(pattern))
        if ".expected" not in path.suffixes
    ]


def spelling(tree):
    """The leaves in the order of the tree, which must give the source again."""
    pieces, pending = [], [root_of(tree)]
    while pending:
        item = pending.pop()
        if isinstance(item, SyntaxNode):
            pending += reversed(item.contents)
        else:
            pieces.append(tree.source[item.start : item.end])
    return b"".join(pieces)


def check(source, dialect, style):
    tree = parse(source, dialect)
    assert spelling(tree) == source, "the tree is not lossless"
    assert all(0 <= each.start <= each.end <= len(source) for each in tree.problems)
    if not _is_utf8(source):
        return
    LINTER.lint_tree(tree)
    try:
        output = format_source(source, dialect, style)
    except FormatError as error:
        if error.problems[0].rule == UNSAFE_OUTPUT:
            raise Refused(error) from None
        return
    assert format_source(output, dialect, style) == output, "a second format changes it"


def check_input(data, language):
    """The first byte of a fuzzer's input picks the dialect and the style."""
    dialects = list(LANGUAGES[language])
    style, dialect = divmod(data[0] if data else 0, len(dialects))
    check(data[1:], dialects[dialect], STYLES[style % len(STYLES)])


def _is_utf8(source):
    """Other bytes never get past the reading of a file."""
    return source.decode("utf-8", "replace").encode() == source
