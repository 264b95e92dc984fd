"""Imports in groups that selectors name, such as `type-external`: oxfmt's order, and our own."""

from collections.abc import Callable, Mapping, Sequence

from fastlex.js.imports import modules
from fastlex.js.imports.collation import alphabetical_key, descending, natural_key
from fastlex.js.imports.orders import BARRIER, FIXED, FIXED_IN_GROUP, MOVES, STAYS, Key, Order
from fastlex.js.imports.runs import Item, partitions, read_run, runs_in
from fastlex.js.imports.sorter import sorted_run
from fastlex.view import SyntaxNode
from fmt.sorting.imports import ImportSorter
from fmt.sorting.step import Replacement

# Both from the most important to the least.
SELECTORS = (
    *("type", "side_effect_style", "side_effect", "style", "index", "sibling", "parent"),
    *("subpath", "internal", "builtin", "external", "import"),
)
MODIFIERS = ("side_effect", "type", "value", "default", "wildcard", "named")
UNKNOWN = "unknown"
DEFAULT_GROUPS = (
    *("builtin", "external", ["internal", "subpath"], ["parent", "sibling", "index"]),
    *("style", UNKNOWN),
)
INTERNAL_PREFIXES = ("~/", "@/", "#")
INDEXES = (".", "./", "./index", "./index.js", "./index.ts", "./index.d.js", "./index.d.ts")
FORMS = {
    "ImportDefaultSpecifier": "default",
    "ImportNamespaceSpecifier": "wildcard",
    "ImportSpecifier": "named",
}

Slot = tuple[int, int]  # the number of a group, and of a name within it


class CustomGroup:
    """Imports that have a selector and some modifiers, and match one of any patterns."""

    def __init__(
        self, name: str, patterns: list[Callable[[str], bool]], selector: str, modifiers: list[str]
    ) -> None:
        self.name = name
        self._patterns = patterns
        self._selector = selector
        self._modifiers = set(modifiers)

    def holds(self, module: str, selectors: Sequence[str], modifiers: set[str]) -> bool:
        has_form = self._selector in selectors and self._modifiers <= modifiers
        return has_form and (not self._patterns or any(each(module) for each in self._patterns))


def is_predefined(name: str) -> bool:
    *modifiers, selector = name.split("-")
    return name == UNKNOWN or (selector in SELECTORS and set(modifiers) <= set(MODIFIERS))


class SelectorOrder(Order, ImportSorter):
    """`groups` hold lists of names. `gaps` say whether a blank line follows each.

    `switches` are the options that are true or false. `side_effects` is the role of an import for
    its side effects, unless options move it.
    """

    loose_comments = STAYS
    ignored_role = BARRIER

    def __init__(
        self,
        groups: list[list[str]],
        gaps: list[bool],
        custom_groups: list[CustomGroup],
        internal_prefixes: Sequence[str],
        switches: Mapping[str, bool],
        side_effects: int,
    ) -> None:
        Order.__init__(self)
        self._slots: dict[str, Slot] = {UNKNOWN: (len(groups), 0)}
        for number, names in enumerate(groups):
            self._slots |= {name: (number, index) for index, name in enumerate(names)}
        self._gaps = gaps
        self._custom_groups = [each for each in custom_groups if each.name in self._slots]
        self._predefined = sorted(filter(is_predefined, self._slots), key=_importance)
        self._internal_prefixes = tuple(internal_prefixes)
        self._switches = switches
        self._side_effects = side_effects
        self._locations: dict[tuple[object, ...], tuple[int, int, Key]] = {}
        self._by_form: dict[tuple[object, ...], Slot] = {}
        self.sorts_names = switches["sortSpecifiers"]
        self.keeps_header = switches["partitionByComment"]

    def edits_among(self, statements: list[SyntaxNode]) -> list[Replacement]:
        edits = []
        for run in runs_in(statements):
            for part in partitions(read_run(run, self), self._starts_partition, self.keeps_header):
                for item in part:
                    if item.role != FIXED:
                        break
                    item.is_leading = True
                if edit := sorted_run(part, self):
                    edits.append(edit)
        for statement in statements:
            if statement.kind == "TSModuleDeclaration":
                edits += self.edits_among(statement.body.statements)
        return edits

    def _starts_partition(self, item: Item) -> bool:
        if self.keeps_header and (item.loose or item.above):
            return True
        return self._switches["partitionByNewline"] and (item.is_after_blank or bool(item.loose))

    def locate(self, declaration: SyntaxNode, module: str) -> tuple[int, int, Key]:
        forms = frozenset([each.kind for each in declaration.specifiers])
        question = (module, declaration.type_only, modules.is_bare(declaration), forms)
        if question not in self._locations:
            self._locations[question] = self._location(*question)
        return self._locations[question]

    def _location(
        self, module: str, is_type: bool, is_bare: bool, forms: frozenset[str]
    ) -> tuple[int, int, Key]:
        selectors = self._selectors(module, is_type, is_bare)
        modifiers = {*map(FORMS.__getitem__, forms), "type" if is_type else "value"}
        if is_bare:
            modifiers.add("side_effect")
        group, index = self._slot(module, selectors, modifiers)
        if is_bare and not self._switches["sortSideEffects"]:
            is_regrouped = any(each in self._slots for each in selectors if "side_effect" in each)
            return FIXED_IN_GROUP if is_regrouped else self._side_effects, group, ()
        key = natural_key(module.lower() if self._switches["ignoreCase"] else module)
        return MOVES, group, (descending(key) if self._switches["descending"] else key, index)

    def name_key(self, specifier: SyntaxNode) -> Key:
        return (alphabetical_key((specifier.imported or specifier.local).text),)

    def separates(self, above: Item, below: Item) -> bool:
        first, last = above.place.group, below.place.group
        if first == last or above.is_leading:
            return False
        if first > last:  # beside a fixed import
            was_parted = below.is_after_blank and above.node.next == below.node
            return was_parted and any(self._gaps[last:first])
        return any(self._gaps[first:last])

    def _selectors(self, module: str, is_type: bool, is_bare: bool) -> tuple[str, ...]:
        is_style = modules.is_style(module)
        is_relative = module.startswith(".")
        is_index, is_parent = module in INDEXES, modules.is_in_parent(module)
        is_built_in = module.startswith(("node:", "bun:")) or modules.is_built_in(module)
        is_internal = module.startswith(self._internal_prefixes) and not (
            is_relative or is_built_in
        )
        applies = (
            *(is_type, is_bare and is_style, is_bare, is_style, is_index),
            *(is_relative and not (is_index or is_parent), is_parent, module.startswith("#")),
            *(is_internal, is_built_in, not (is_relative or is_internal or is_built_in), True),
        )
        return tuple(name for name, does in zip(SELECTORS, applies, strict=True) if does)

    def _slot(self, module: str, selectors: tuple[str, ...], modifiers: set[str]) -> Slot:
        for custom in self._custom_groups:
            if custom.holds(module, selectors, modifiers):
                return self._slots[custom.name]
        form = (selectors, frozenset(modifiers))
        if form not in self._by_form:
            fitting = (name for name in self._predefined if _fits(name, selectors, modifiers))
            self._by_form[form] = self._slots[next(fitting, UNKNOWN)]
        return self._by_form[form]


def _fits(name: str, selectors: Sequence[str], modifiers: set[str]) -> bool:
    *wanted, selector = name.split("-")
    return selector in selectors and modifiers.issuperset(wanted)


def _importance(name: str) -> tuple[int, int, list[int]]:
    """The key by which the name that is to win comes first: by selector, and then by modifiers."""
    *modifiers, selector = name.split("-")
    rank = (*SELECTORS, UNKNOWN).index(selector)
    return rank, -len(modifiers), sorted(map(MODIFIERS.index, modifiers))
