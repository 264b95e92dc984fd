"""Parses a TSRX module, in the edition that its syntax shows."""

from fastlex.js.parser import parse_module
from fastlex.tree import Tree


def parse_tree(source: bytes, dialect: str) -> Tree:
    """Parse a module. For `tsrx-auto`, the tree gets the dialect `tsrx` or `tsrx-draft`."""
    if dialect != "tsrx-auto":
        return parse_module(source, dialect)[0]
    tree, has_draft_syntax = parse_module(source, "tsrx")
    return parse_module(source, "tsrx-draft")[0] if has_draft_syntax else tree
