"""The way in: picks the parser for a dialect."""

from fastlex.languages import DIALECTS
from fastlex.tree import Tree

LANGUAGES = {name: dialect.package for name, dialect in DIALECTS.items()}
LARGE_SOURCE = 1 << 20


def parse(source: bytes, dialect: str) -> Tree:
    """Parse UTF-8 source. A broken source gives a tree too: see its `problems`.

    Raises OverflowError past `MAX_SOURCE_SIZE`, and MemoryError.
    """
    tree: Tree = DIALECTS[dialect].module("fastlex", "parser").parse_tree(source, dialect)
    if tree.out_of_memory:
        raise MemoryError
    return tree


def parse_in_little_memory(source: bytes, dialect: str) -> Tree:
    """Parse a source for a reader that needs no node for each value of a large JSON text."""
    if len(source) < LARGE_SOURCE or LANGUAGES[dialect] != "json":
        return parse(source, dialect)

    from fastlex.json.outline import parse_outline

    return parse_outline(source, dialect)


def parse_joined(source: bytes, dialect: str) -> Tree:
    """Parse a source into the tree that users see, in which a page has its markup as its `body`."""
    tree = parse(source, dialect)
    if tree.dialect == "visualforce":
        from fastlex.visualforce.markup import join_markup

        join_markup(tree)
    return tree
