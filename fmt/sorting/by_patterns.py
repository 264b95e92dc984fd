"""Imports in groups that regular expressions name: the Prettier plugins of @trivago and @ianvs.

Both gather all imports at the top of the module, below its header, and put a blank line after them.
"""

import re
from collections.abc import Mapping, Sequence

from fastlex.js.imports.collation import alphabetical_key, numbers_first_key
from fastlex.js.imports.comments import (
    comments_ending_line,
    is_about_file,
    is_about_next_line,
    line_break_at,
)
from fastlex.js.imports.merging import is_exempt, merged, types_apart
from fastlex.js.imports.modules import is_built_in
from fastlex.js.imports.orders import BARRIER, MOVES, Key, Order
from fastlex.js.imports.runs import Item, read_run, runs_in
from fastlex.js.imports.sorter import sorted_run
from fastlex.view import SyntaxNode, Token, comments_between
from fmt.sorting.imports import ImportSorter
from fmt.sorting.step import Replacement

BUILT_IN, THIRD_PARTY = "<BUILTIN_MODULES>", "<THIRD_PARTY_MODULES>"
TEXT = re.compile(rb"\S")


class PatternOrder(Order, ImportSorter):
    """What the two plugins share. `words` are the entries of `importOrder`."""

    keeps_header = True
    types_word = ""  # starts a pattern that is for `import type`
    separator = ""

    def __init__(self, words: list[str]) -> None:
        Order.__init__(self)
        self._words = words
        self._gaps = [word == self.separator for word in words]
        self._patterns = [
            (number, word.startswith(self.types_word), re.compile(pattern))
            for number, word in enumerate(words)
            if word != self.separator and (pattern := word.removeprefix(self.types_word))
        ]

    def _matching(self, module: str, is_for_types: bool) -> int | None:
        """The first group whose pattern matches, among those for types or among the others."""
        for number, has_types_word, pattern in self._patterns:
            is_match = (
                is_built_in(module) if pattern.pattern == BUILT_IN else pattern.search(module)
            )
            if is_match and has_types_word == is_for_types:
                return number
        return None

    def edits_among(self, statements: list[SyntaxNode]) -> list[Replacement]:
        runs = runs_in(statements)
        if not runs:
            return []
        items = read_run(runs[0], self)
        first_code = next(each for each in statements if each.kind != "Directive")
        if len(runs) > 1 or first_code != runs[0][0]:
            return self._gathered(runs, first_code)
        if edits := self._reshaped(items):
            return edits
        edit = sorted_run(items, self)
        edits = self._edits_above(items[0], is_moved=bool(edit)) + _blank_line_below(items[-1])
        return [edit, *edits] if edit else edits

    def _reshaped(self, items: list[Item]) -> list[Replacement]:
        """Edits that join or part declarations, to be made before they are sorted."""
        return []

    def _edits_above(self, first: Item, is_moved: bool) -> list[Replacement]:
        """Edits to the blank lines above the imports."""
        raise NotImplementedError

    def _gathered(self, runs: list[list[SyntaxNode]], first_code: SyntaxNode) -> list[Replacement]:
        """The edits that move the imports below other code above it, in their order."""
        tree = first_code.tree
        if first_code == runs[0][0]:
            target, runs = read_run(runs[0], self)[-1].end, runs[1:]
            form = b"\n%s\n"
        else:
            previous = first_code.first_token.previous
            above = comments_between(tree, previous.end if previous else 0, first_code.start)
            target, form = _header_end(tree.source, above, first_code.start), b"%s\n"
        read = [read_run(run, self, is_first=False) for run in runs]
        spans = [(items[0].start, items[-1].end) for items in read]
        moved = b"\n".join(tree.source[start:end] for start, end in spans)
        return [(target, target, form % moved), *((start, end, b"") for start, end in spans)]


def _header_end(source: bytes, above: list[Token], start: int) -> int:
    """Where imports go in a module that starts with other code: below the file's own comments."""
    index = len(above)
    while index and not is_about_file(above[index - 1]):
        index -= 1
    return above[index].start if index < len(above) else start


def _blank_line_below(last: Item) -> list[Replacement]:
    source = last.node.tree.source
    following = TEXT.search(source, last.end)
    return _blank_line(source, last.end, following.start()) if following else []


def _blank_line(source: bytes, start: int, end: int) -> list[Replacement]:
    """The edit that makes some white space hold a blank line, if it holds none."""
    is_there = source.count(b"\n", start, end) > 1
    return [] if is_there else [(start, end, b"\n" + line_break_at(source, end))]


class TrivagoOrder(PatternOrder):
    types_word = "<TS_TYPES>"
    separator = "<SEPARATOR>"
    OTHER_TYPES = "<THIRD_PARTY_TS_TYPES>"

    def __init__(self, words: list[str], switches: Mapping[str, bool], by_length: int) -> None:
        """`by_length` is 1 to put short imports first, -1 for long ones, and 0 to go by name."""
        super().__init__(words if THIRD_PARTY in words else [THIRD_PARTY, *words])
        self._switches = switches
        self._by_length = by_length
        self._has_gaps = switches["importOrderSeparation"]
        if self.separator not in words:
            self._gaps = [True] * len(self._words)
        self.sorts_names = switches["importOrderSortSpecifiers"]

    def edits_among(self, statements: list[SyntaxNode]) -> list[Replacement]:
        first = next((each for each in statements if each.kind == "ImportDeclaration"), None)
        if not first or first.tree.source.find(b"sort-imports-ignore", 0, first.start) >= 0:
            return []
        return super().edits_among(statements)

    def locate(self, declaration: SyntaxNode, module: str) -> tuple[int, int, Key]:
        specifiers = declaration.specifiers
        is_barrier = not specifiers and not self._switches["importOrderSideEffects"]
        is_namespace = any(each.kind == "ImportNamespaceSpecifier" for each in specifiers)
        is_later = not (is_namespace and self._switches["importOrderGroupNamespaceSpecifiers"])
        key: Key = (is_later, self._key(module))
        if self._by_length:
            key = (is_later, self._by_length * len(declaration.text), module)
        return BARRIER if is_barrier else MOVES, self._group(module, declaration.type_only), key

    def _group(self, module: str, is_type: bool) -> int:
        if BUILT_IN in self._words and is_built_in(module):
            return self._words.index(BUILT_IN)
        for is_for_types in (True, False) if is_type else (False,):
            if (number := self._matching(module, is_for_types)) is not None:
                return number
        is_other_type = is_type and self.OTHER_TYPES in self._words
        return self._words.index(self.OTHER_TYPES if is_other_type else THIRD_PARTY)

    def _key(self, text: str) -> str:
        ignores_case = self._switches["importOrderCaseInsensitive"]
        return numbers_first_key(text.lower() if ignores_case else text)

    def name_key(self, specifier: SyntaxNode) -> Key:
        return (self._key(specifier.local.text),)

    def separates(self, above: Item, below: Item) -> bool:
        if BARRIER in (above.role, below.role):
            return self._has_gaps and above.role != below.role
        return self._has_gaps and any(self._gaps[above.place.group : below.place.group])

    def _edits_above(self, first: Item, is_moved: bool) -> list[Replacement]:
        """Close up the header. The plugin's versions differ here, so a sorted file is left."""
        tree, previous = first.node.tree, first.node.first_token.previous
        above = comments_between(tree, previous.end if previous else 0, first.start)
        header = [each for each in above if is_moved and not each.text.startswith("#!")]
        starts = [*(each.start for each in header[1:]), first.start]
        return [
            (comment.end, start, line_break_at(tree.source, start))
            for comment, start in zip(header, starts, strict=False)
            if tree.source.count(b"\n", comment.end, start) > 1 and not is_about_next_line(comment)
        ]


class IanvsOrder(PatternOrder):
    types_word = "<TYPES>"
    sorts_names = True
    ignored_role = BARRIER

    def __init__(
        self,
        words: list[str],
        safe_side_effects: Sequence[str],
        is_case_sensitive: bool,
        has_inline_types: bool,
    ) -> None:
        """`has_inline_types` says that the project's TypeScript knows `import { type A }`."""
        words = [word if word.strip() else self.separator for word in words]
        self._parts_header = words[0] == self.separator
        super().__init__(
            [
                *(each for each in (BUILT_IN, THIRD_PARTY) if each not in words),
                *words[self._parts_header :],
            ]
        )
        self._safe_side_effects = list(map(re.compile, safe_side_effects))
        self._has_gaps = self.separator in words
        self._parts_types = any(word.startswith(self.types_word) for word in words)
        self._joins_types = has_inline_types and not self._parts_types
        self._is_case_sensitive = is_case_sensitive

    def locate(self, declaration: SyntaxNode, module: str) -> tuple[int, int, Key]:
        is_safe = declaration.specifiers or any(
            each.search(module) for each in self._safe_side_effects
        )
        is_type = self._parts_types and declaration.type_only
        group = self._matching(module, is_type)
        if group is None:
            has_rest = is_type and self.types_word in self._words
            group = self._words.index(self.types_word if has_rest else THIRD_PARTY)
        return MOVES if is_safe else BARRIER, group, (self._key(module),)

    def _key(self, text: str) -> str:
        return numbers_first_key(text + "\1") if self._is_case_sensitive else alphabetical_key(text)

    def name_key(self, specifier: SyntaxNode) -> Key:
        return specifier.type_only, self._key(specifier.local.text)

    def separates(self, above: Item, below: Item) -> bool:
        if above.beside and above.node.next == below.node:  # where the plugin accepts either
            return below.is_after_blank or (below.role == MOVES and self._parts(above, below))
        return self._parts(above, below)

    def _parts(self, above: Item, below: Item) -> bool:
        if above.role == below.role:
            return above.role == MOVES and any(self._gaps[above.place.group : below.place.group])
        if below.role == BARRIER and (below.loose or below.above):
            return any(self._gaps[above.place.group :])
        return self._has_gaps

    def _reshaped(self, items: list[Item]) -> list[Replacement]:
        edits: list[Replacement] = []
        if len({item.place.module for item in items}) < len(items):
            edits = [edit for same in self._namesakes(items) for edit in merged(same)]
        if edits or not self._parts_types:
            return edits
        mixed = [item.node for item in items if item.role == MOVES and _mixes_types(item)]
        return list(filter(None, map(types_apart, mixed)))

    def _namesakes(self, items: list[Item]) -> list[list[Item]]:
        """The imports that may be merged: of one module, with no barrier between them."""
        found: dict[tuple[int, str, bool], list[Item]] = {}
        barriers = 0
        for item in items:
            barriers += item.role == BARRIER
            if item.role == MOVES and item.node.specifiers and not is_exempt(item):
                is_type = item.node.type_only and not self._joins_types
                found.setdefault((barriers, item.place.module, is_type), []).append(item)
        return [same for same in found.values() if len(same) > 1]

    def _edits_above(self, first: Item, is_moved: bool) -> list[Replacement]:
        """Put a blank line below the directives, and below the header if the order says so."""
        tree, previous = first.node.tree, first.node.first_token.previous
        source = tree.source
        if previous:
            beside = comments_ending_line(tree, previous.end, first.start)
            end = beside[-1].end if beside else previous.end
            return _blank_line(source, end, first.start - len(source[end : first.start].lstrip()))
        header = comments_between(tree, 0, first.start) if self._parts_header else []
        has_header = header and not header[-1].text.startswith("#!")
        return _blank_line(source, header[-1].end, first.start) if has_header else []


def _mixes_types(item: Item) -> bool:
    if item.place.text.find(b"type", len(b"import type")) < 0:
        return False
    return len({each.type_only for each in item.node.specifiers}) > 1
