"""The way in: picks the parser for a dialect."""

from fastlex.languages import DIALECTS
from fastlex.tree import Tree

LANGUAGES = {name: dialect.package for name, dialect in DIALECTS.items()}


def parse(source: bytes, dialect: str) -> Tree:
    """Parse UTF-8 source. A broken source gives a tree too: see its `problems`.

    Raises OverflowError past `MAX_SOURCE_SIZE`, and MemoryError.
    """
    tree: Tree = DIALECTS[dialect].module("fastlex", "parser").parse_tree(source, dialect)
    if tree.out_of_memory:
        raise MemoryError
    return tree


def parse_joined(source: bytes, dialect: str) -> Tree:
    """Parse a source into the tree that users see, in which a page has its markup as its `body`."""
    tree = parse(source, dialect)
    if tree.dialect == "visualforce":
        from fastlex.visualforce.markup import join_markup

        join_markup(tree)
    return tree
