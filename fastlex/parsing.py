"""The way in: picks the parser for a dialect."""

from importlib import import_module

from fastlex.tree import Tree

# dialect: the subpackage whose `parser.parse_tree` reads it
LANGUAGES = {
    "js": "js",  # a module, or else a sloppy script
    "mjs": "js",
    "cjs": "js",
    "ts": "js",
    "mts": "js",  # `.mts` and `.cts`, where `<T>() => {}` is reserved
    "tsx": "js",
    "tsrx": "tsrx",
    "tsrx-draft": "tsrx",
    "tsrx-auto": "tsrx",  # whichever edition the source is in
    "visualforce": "visualforce",
    "vfel": "visualforce",
    "wml": "wml",
    "domex": "domex",
    "css": "css",
}


def parse(source: bytes, dialect: str) -> Tree:
    """Parse UTF-8 source. A broken source gives a tree too: see its `problems`.

    Raises OverflowError past `MAX_SOURCE_SIZE`, and MemoryError.
    """
    parser = import_module(f"fastlex.{LANGUAGES[dialect]}.parser")
    tree: Tree = parser.parse_tree(source, dialect)
    if tree.out_of_memory:
        raise MemoryError
    return tree
