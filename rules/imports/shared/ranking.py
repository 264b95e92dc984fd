"""The rank of each import under `import/order`: by its group, and then by the alphabet."""

import re
from collections.abc import Mapping, Sequence
from functools import cmp_to_key, lru_cache
from typing import Any

from fastlex.js.imports.modules import is_built_in, is_in_parent, module_of
from lint import Context, Node
from rules.imports.shared.statements import required_module

GROUPS = (
    "builtin",
    "external",
    "internal",
    "unknown",
    "parent",
    "sibling",
    "index",
    "object",
    "type",
)
INDEXES = (".", "./", "./index", "./index.js")
PACKAGE = r"\w|@[^/]+/?[^/]+"
DIRECTIONS = {"ignore": 0, "asc": 1, "desc": -1}

# Whether it is a `require`; the group; the place of a path group before or after that; and for
# types that are sorted among themselves, the last two again.
Rank = tuple[int, ...]


class Entry:
    """An import, or a name in one. `place` is its final rank, with the alphabet."""

    def __init__(self, node: Node, name: str, rank: Rank = (), is_type: bool = False) -> None:
        self.node = node
        self.name = name
        self.rank = self.place = rank
        self.is_type = is_type


def entries_in(context: Context, module: Node) -> list[Entry]:
    """The imports and the top-level `require` calls that have a place in the order."""
    found: list[tuple[Node, str, str]] = []
    for statement in module.statements:
        if statement.kind == "ImportDeclaration":
            if statement.specifiers or context.options["warnOnUnassignedImports"]:
                found.append((statement, module_of(statement), ""))
        elif statement.kind == "TSImportEqualsDeclaration":
            named = statement.source.arguments
            found.append(
                (statement, named[0].text[1:-1] if named else "", "" if named else "object")
            )
        elif statement.kind == "VariableDeclaration" and module.kind == "Program":
            calls = (_leftmost_call(each.init) for each in statement.declarations)
            found += [(call, name, "") for call in calls if (name := required_module(call))]
    ranked = ((node, name, _rank(context, node, name, group)) for node, name, group in found)
    return [Entry(node, name, rank, node.type_only) for node, name, rank in ranked if rank]


def _leftmost_call(node: Node) -> Node:
    while node.kind in ("MemberExpression", "CallExpression") and required_module(node) is None:
        node = node.object or node.callee
    return node


def sorts_types(options: Mapping[str, Any]) -> bool:
    return options["sortTypesGroup"] and _index_of("type", options) < len(options["groups"])


def _rank(context: Context, node: Node, module: str, group: str) -> Rank | None:
    options = context.options
    types = _index_of("type", options)
    is_type = node.type_only and types < len(options["groups"])
    if not group:
        group = "type" if is_type and not options["sortTypesGroup"] else _group_of(context, module)
    excluded = options["pathGroupsExcludedImportTypes"]
    is_excluded = group in excluded or (is_type and "type" in excluded)
    rank = None if is_excluded else _path_rank(module, options)
    if not (rank or group):
        return None
    rank = rank or (_index_of(group, options), 0)
    is_require = node.kind == "CallExpression"
    return (
        (is_require, types, 0, *rank)
        if is_type and options["sortTypesGroup"]
        else (is_require, *rank)
    )


def _index_of(group: str, options: Mapping[str, Any]) -> int:
    groups = options["groups"]
    holding = (
        n for n, each in enumerate(groups) if group in (each if isinstance(each, list) else [each])
    )
    return next(holding, len(groups))


def _group_of(context: Context, module: str) -> str:
    """The group of a module by its name. An absolute path has none."""
    if (pattern := context.options["internalPattern"]) and re.search(pattern, module):
        return "internal"
    if module.startswith("/"):
        return ""
    if is_built_in(module.partition("/")[0]):
        return "builtin"
    if is_in_parent(module):
        return "parent"
    if module in INDEXES:
        return "index"
    if module.startswith("./"):
        return "sibling"
    if _is_alias(context, module):
        return "internal"
    return "external" if re.match(PACKAGE, module) else "unknown"


def _is_alias(context: Context, module: str) -> bool:
    """Whether the `paths` of `tsconfig.json` lead from a name into the project."""
    paths = context.project.compiler_option("paths")
    parts = (each.partition("*") for each in (paths if isinstance(paths, dict) else ()))
    return any(
        module.startswith(start) if star else module == start for start, star, _ in parts if start
    )


def _path_rank(module: str, options: Mapping[str, Any]) -> Rank | None:
    paths = options["pathGroups"]
    for number, path in enumerate(paths):
        switches = frozenset(name for name, value in path["patternOptions"].items() if value)
        if _matches(module, path["pattern"], switches):
            offset = {"before": number - len(paths), "after": number + 1}.get(path["position"], 0)
            return _index_of(path["group"], options), offset
    return None


@lru_cache(maxsize=1 << 14)
def _matches(module: str, pattern: str, switches: frozenset[str]) -> bool:
    """Match as minimatch does, with those of its options that are on."""
    from wcmatch import glob

    is_negated = pattern.startswith("!") and "nonegate" not in switches
    flags = glob.GLOBSTAR | glob.BRACE | glob.EXTGLOB | glob.FORCEUNIX
    for name, flag in (
        ("dot", glob.DOTGLOB),
        ("nocase", glob.IGNORECASE),
        ("matchBase", glob.MATCHBASE),
    ):
        flags |= flag * (name in switches)
    return glob.globmatch(module, pattern[is_negated:], flags=flags, limit=0) != is_negated


def alphabetize(entries: Sequence[Entry], options: Mapping[str, Any]) -> None:
    """Give the entries of each rank their places. Those of one name and kind share one."""
    direction, of_kinds = DIRECTIONS[options["order"]], DIRECTIONS[options["orderImportKind"]]
    if not direction:
        return

    def compare(one: Entry, other: Entry) -> int:
        names = [
            each.name.lower() if options["caseInsensitive"] else each.name for each in (one, other)
        ]
        return direction * _compare_paths(*names) or of_kinds * (other.is_type - one.is_type)

    by_rank: dict[Rank, list[Entry]] = {}
    for entry in entries:
        by_rank.setdefault(entry.rank, []).append(entry)
    places = {
        (entry.name, entry.is_type, entry.node.kind): (*rank, index)
        for rank in sorted(by_rank)
        for index, entry in enumerate(sorted(by_rank[rank], key=cmp_to_key(compare)))
    }
    for entry in entries:
        entry.place = places[entry.name, entry.is_type, entry.node.kind]


def _compare_paths(one: str, other: str) -> int:
    """Compare folder by folder. Of a sibling and a parent's module, the shorter path is first."""
    ours, theirs = one.split("/"), other.split("/")
    if {ours[0], theirs[0]} == {".", ".."} and "/" in one + other:
        return len(ours) - len(theirs)
    return (ours > theirs) - (ours < theirs)


def misplaced(entries: Sequence[Entry]) -> list[tuple[Entry, str, Entry]]:
    """The entries to move before others, or if they are fewer those to move after others."""
    late = [(entry, "before", other) for entry, other in _passed(entries, 1)]
    early = [(entry, "after", other) for entry, other in _passed(entries[::-1], -1)]
    return early if len(early) < len(late) else late


def _passed(entries: Sequence[Entry], direction: int) -> list[tuple[Entry, Entry]]:
    """Each entry that an earlier one outranks, with the one that outranks it most."""
    found, leader = [], None
    for entry in entries:
        ahead = (entry.place > leader.place) - (entry.place < leader.place) if leader else direction
        if ahead == direction:
            leader = entry
        elif ahead and leader:
            found.append((entry, leader))
    return found
