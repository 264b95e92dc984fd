"""Imports from the farthest module to the nearest: the order of Biome 2's `organizeImports`."""

import re
import string

from fastlex.js.imports.merging import is_exempt, merged
from fastlex.js.imports.modules import is_bare
from fastlex.js.imports.orders import BARRIER, MOVES, Key, Order
from fastlex.js.imports.runs import Item, partitions, read_run, runs_in
from fastlex.js.imports.sorter import sorted_run
from fastlex.view import SyntaxNode
from fmt.sorting.imports import ImportSorter
from fmt.sorting.step import Replacement

# From the farthest. What matches none, such as a package with a capital letter, comes first.
DISTANCES = (
    r"https?://",
    r"[a-z]+:",
    r"@?[a-z0-9_][^/A-Z]*(?:/|$)",
    r"[#~$%]|@/",
    r"/",
    r"\.",
)
LETTERS = "".join(letter + letter.lower() for letter in string.ascii_uppercase)
ALPHABET = "/\\?#=&;,@:._-+*!%$~" + string.digits + LETTERS
RANKS = {ord(each): rank for rank, each in enumerate(ALPHABET, 1)}
NAMESPACE, DEFAULT, NAMED = "ImportNamespaceSpecifier", "ImportDefaultSpecifier", "ImportSpecifier"
FORMS = ((NAMESPACE,), (DEFAULT, NAMESPACE), (DEFAULT,), (DEFAULT, NAMED), (NAMED,), ())


class DistanceOrder(Order, ImportSorter):
    sorts_names = True
    ignored_role = BARRIER

    def edits_among(self, statements: list[SyntaxNode]) -> list[Replacement]:
        edits: list[Replacement] = []
        for run in runs_in(statements):
            items = read_run(run, self)
            if items[0].start == 0:  # the comments that start the file are its header
                items[0].leave_comments()
            for part in partitions(items, lambda item: bool(item.loose)):
                if not any(b"biome-ignore" in item.above for item in part):
                    edits += _merges(part) or filter(None, [sorted_run(part, self)])
        return edits

    def locate(self, declaration: SyntaxNode, module: str) -> tuple[int, int, Key]:
        matching = (number for number, each in enumerate(DISTANCES) if re.match(each, module))
        levels = module.split("/").count("..")
        kinds = tuple(dict.fromkeys(each.kind for each in declaration.specifiers))
        form = (not declaration.options, not declaration.type_only, FORMS.index(kinds))
        role = BARRIER if is_bare(declaration) else MOVES
        return role, next(matching, -1), (-levels, _key(module), *form)

    def name_key(self, specifier: SyntaxNode) -> Key:
        return (_key(specifier.local.text),)

    def separates(self, above: Item, below: Item) -> bool:
        return below.is_after_blank


def _merges(items: list[Item]) -> list[Replacement]:
    if len({item.place.module for item in items}) == len(items):
        return []
    found: dict[tuple[str, bool], list[Item]] = {}
    for item in items:
        if not is_exempt(item):
            found.setdefault((item.place.module, item.node.type_only), []).append(item)
    return [edit for same in found.values() for edit in merged(same)]


def _key(text: str) -> str:
    """Compare as `A`, `a`, `B` and `b` come, and a longer number after a shorter one."""
    marked = re.sub("[0-9]+", lambda digits: "9" * len(digits[0]) + "0" + digits[0], text)
    return marked.translate(RANKS)
