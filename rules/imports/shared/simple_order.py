"""The order of eslint-plugin-simple-import-sort, for imports and for exports."""

import re
from collections.abc import Sequence
from functools import lru_cache

from fastlex.js.imports.collation import alphabetical_key
from fastlex.js.imports.modules import is_bare
from fastlex.js.imports.orders import JOINS_IMPORT, MOVES, Key, Order, Place
from fastlex.js.imports.runs import Item, read_run
from fastlex.js.imports.sorter import sorted_run, without_blank_lines
from lint import Context, Node, Span
from rules.imports.shared.statements import fix_from, name_of

Groups = tuple[tuple[str, ...], ...]

MARK = "\0"  # for patterns to match: before the module of a side effect, and after that of types
SEPARATORS_FIRST = str.maketrans("./_-", "_-./")
FORMS = ("ImportNamespaceSpecifier", "ImportDefaultSpecifier")  # those that come first


class SimpleOrder(Order):
    sorts_names = keeps_header = True
    loose_comments = JOINS_IMPORT

    def __init__(self, groups: Groups) -> None:
        super().__init__()
        self._patterns = [
            (number, re.compile(pattern)) for number, each in enumerate(groups) for pattern in each
        ]
        self._rest = len(groups), 0

    def place_of(self, declaration: Node, text: bytes) -> Place:
        place = super().place_of(declaration, text)
        place.text = without_blank_lines(place.text)
        return place

    def locate(self, declaration: Node, module: str) -> tuple[int, int, Key]:
        is_type = declaration.type_only
        if declaration.kind == "ImportDeclaration" and is_bare(declaration):
            group, index = self._longest_match(MARK + module)
            return MOVES, group, (index,)
        group, index = self._longest_match(module + MARK * is_type)
        first = declaration.specifiers[0].kind if declaration.specifiers else ""
        form = FORMS.index(first) if first in FORMS else len(FORMS)
        return MOVES, group, (index, *_keys(_comparable(module)), not is_type, form)

    def name_key(self, specifier: Node) -> Key:
        outer = specifier.imported or specifier.exported or specifier.local
        return *_keys(name_of(outer)), *_keys(name_of(specifier.local)), not specifier.type_only

    def _longest_match(self, text: str) -> tuple[int, int]:
        """The group and the index of the pattern that matches most of a text."""
        best, longest = self._rest, -1
        for index, (group, pattern) in enumerate(self._patterns):
            if (found := pattern.search(text)) and len(found[0]) > longest:
                best, longest = (group, index), len(found[0])
        return best


@lru_cache(maxsize=8)
def order_for(groups: Groups) -> SimpleOrder:
    return SimpleOrder(groups)


def check_run(context: Context, run: Sequence[Node], order: Order, what: str) -> None:
    """Report some neighbouring statements, unless sorting would change only their indentation."""
    items: list[Item] = read_run(run, order)
    edit = sorted_run(items, order)
    if edit and _lines(edit[2]) != _lines(context.source[edit[0] : edit[1]]):
        fix = fix_from(f"Sort the {what}", [edit])
        context.report(Span(edit[0], edit[1]), f"These {what} are not sorted", fix)


def _lines(text: bytes) -> list[bytes]:
    return [line.strip() for line in text.strip().split(b"\n")]


def _keys(text: str) -> tuple[str, str]:
    return alphabetical_key(text), text


def _comparable(module: str) -> str:
    """Spell a module so that `../..` comes before `../../a`, and both before `..` and `./a`."""
    if module and not module.strip("./"):
        module = module.removesuffix("/") + "/,"
    return module.translate(SEPARATORS_FIRST)
