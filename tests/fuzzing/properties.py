"""What must hold for any bytes at all."""

from functools import cache

from targets import FIXES, dialects_of

from fastlex.parsing import parse
from fastlex.view import SyntaxNode, root_of
from fmt.formatting import UNSAFE_OUTPUT, FormatError, format_source, format_until_change
from lint.fixing import Outcome, fix_source
from lint.linter import Linter
from lint.settings.selection import ALL, choose
from rules import built_in_rules
from tagsmith.reports.diffs import first_changed_line

STYLES = [
    {},
    {"printWidth": 20, "semi": False, "useTabs": True, "arrowParens": "avoid"},
    {"singleQuote": True, "quoteProps": "consistent", "bracketSpacing": False},
    {"printWidth": 30, "tabWidth": 4, "proseWrap": "always"},
]


@cache
def _linter(*selected):
    return Linter(choose(built_in_rules(), select=selected))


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
    _linter().lint_tree(tree)
    try:
        output = format_source(source, dialect, style)
    except FormatError as error:
        # No file is harmed when the safety check stops the output, but none is formatted.
        assert error.problems[0].rule != UNSAFE_OUTPUT, error.problems[0].message
        return
    assert format_source(output, dialect, style) == output, "a second format changes it"
    assert format_until_change(output, dialect, style) == output, "a check fails on the output"
    whole = format_source(source, dialect, style, verify=False)
    start = format_until_change(source, dialect, style)
    assert first_changed_line(source, start) == first_changed_line(source, whole)


def check_fixes(source, dialect, unsafe):
    if not _is_utf8(source):
        return
    outcome = fix_source(_linter(ALL), source, dialect, unsafe)
    assert _is_utf8(outcome.source), "a fix splits a character"
    broken_before = Outcome(_linter(ALL), source, dialect).broken_trees
    assert outcome.broken_trees <= broken_before, "a fix breaks the syntax"
    assert all(0 <= each.start <= each.end <= len(outcome.source) for each in outcome.findings)
    again = fix_source(_linter(ALL), outcome.source, dialect, unsafe)
    assert again.source == outcome.source, "a second run fixes more"


def check_input(data, target):
    """The first byte of a fuzzer's input picks the dialect, and the style or the sort of fix."""
    dialects = dialects_of(target)
    variant, dialect = divmod(data[0] if data else 0, len(dialects))
    if target == FIXES:
        check_fixes(data[1:], dialects[dialect], unsafe=bool(variant % 2))
    else:
        check(data[1:], dialects[dialect], STYLES[variant % len(STYLES)])


def _is_utf8(source):
    """Other bytes never get past the reading of a file."""
    return source.decode("utf-8", "replace").encode() == source
