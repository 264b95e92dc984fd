"""Require imports and `require` calls to come in the order of their groups.

- `groups`: The order of `builtin`, `external`, `internal`, `unknown`, `parent`, `sibling`,
  `index`, `object` and `type`. A list is one group, and those left out come last.
- `pathGroups`: Globs whose modules go in, `before` or `after` a group.
  `pathGroupsExcludedImportTypes` lists the groups that they leave alone, and with `distinctGroup
  = false` they need no blank line.
- `newlines-between`: `always`, `always-and-inside-groups`, `never` or `ignore`. With the second,
  `consolidateIslands` sets apart only imports of several lines.
- `alphabetize`: The `order` within a group, with `caseInsensitive` and `orderImportKind`.
- `named`: Whether the names in an `import`, `export`, `require` or `cjsExports` are ordered too,
  and where their `types` go.
- `sortTypesGroup`: Types are ordered among themselves as values are, with
  `newlines-between-types`.
- `warnOnUnassignedImports`: Imports for side effects are reported too. No fix moves or passes
  one.
- `internalPattern`: ESLint's setting `import/internal-regex`. What `paths` in `tsconfig.json`
  names is internal too.

Bad:

```js
import { total } from "./cart";
import { join } from "node:path";
```

Fixed:

```js
import { join } from "node:path";
import { total } from "./cart";
```
"""

import re
from itertools import pairwise

from fastlex.js.imports.comments import comments_ending_line, line_break_at
from fastlex.js.imports.orders import MOVES, Key, Order
from fastlex.js.imports.runs import Item, code_end, read_run
from fastlex.js.imports.sorter import arranged, sorted_run, without_blank_lines
from lint import Context, Fix, Node, Rule
from lint.options import Either, Flag, ListOf, OneOf, Table, Text, strings
from rules.imports.shared.named_order import FINDERS, TYPES_FACTORS, check_names
from rules.imports.shared.ranking import (
    DIRECTIONS,
    GROUPS,
    Entry,
    alphabetize,
    entries_in,
    misplaced,
    sorts_types,
)
from rules.imports.shared.statements import MODULES, fix_from, line_breaks

INSIDE_TOO = "always-and-inside-groups"
SPACINGS = ("ignore", "always", INSIDE_TOO, "never")
DEFAULT_GROUPS = ("builtin", "external", "parent", "sibling", "index")
PATH_GROUP = {
    "pattern": Text(),
    "patternOptions": Table(others=Flag()),
    "group": GROUPS,
    "position": (None, "before", "after"),
}
ALPHABET = {"order": (*DIRECTIONS,), "orderImportKind": (*DIRECTIONS,), "caseInsensitive": False}
NAMED = {"enabled": False, **{sort: Flag() for sort in FINDERS}, "types": (*TYPES_FACTORS,)}

rule = Rule(
    "import/order",
    since=3,
    group="imports",
    severity="off",
    aliases=["import-x/order"],
    options={
        "groups": ListOf(Either(OneOf(*GROUPS), ListOf(OneOf(*GROUPS))), DEFAULT_GROUPS),
        "pathGroups": ListOf(Table(PATH_GROUP, required=["pattern", "group"])),
        "pathGroupsExcludedImportTypes": strings("builtin", "external", "object"),
        "distinctGroup": True,
        "newlines-between": SPACINGS,
        "newlines-between-types": (None, *SPACINGS),
        "consolidateIslands": ("never", "inside-groups"),
        "alphabetize": Table(ALPHABET),
        "named": Either(Flag(False), Table(NAMED)),
        "sortTypesGroup": False,
        "warnOnUnassignedImports": False,
        "internalPattern": "",
    },
)


@rule.on(*MODULES)
def check(context: Context, node: Node) -> None:
    entries = entries_in(context, node)
    alphabetize(entries, context.options["alphabetize"])
    wrong = misplaced(entries)
    fixes = _sorting_fixes(entries) if wrong else {}
    for entry, side, other in wrong:
        message = f"The import of `{entry.name}` should come {side} `{other.name}`"
        context.report(entry.node, message, fixes.get(_statement_of(entry)))
    for above, below in pairwise(entries):
        _check_gap(context, above, below)
    if node.kind == "Program" and context.options["named"]:
        check_names(context, node)


def _statement_of(entry: Entry) -> Node:
    return entry.node.ancestor("VariableDeclaration") or entry.node


class _GivenOrder(Order):
    """Statements in the places that they were given, with blank lines where there were any."""

    keeps_header = True

    def __init__(self, places: dict[Node, Key]) -> None:
        super().__init__()
        self._given = places
        self.after_blank: set[Item] = set()

    def locate(self, declaration: Node, module: str) -> tuple[int, int, Key]:
        return MOVES, 0, self._given[declaration]

    def separates(self, above: Item, below: Item) -> bool:
        return below in self.after_blank


def _sorting_fixes(entries: list[Entry]) -> dict[Node, Fix | None]:
    """For each statement that may move, the fix that sorts it among its neighbours."""
    places: dict[Node, Key] = {
        _statement_of(each): each.place for each in entries if _may_move(each)
    }
    runs: list[list[Node]] = []
    for statement in places:
        if statement.previous not in places:
            runs.append([])
        runs[-1].append(statement)
    order = _GivenOrder(places)
    fixes: dict[Node, Fix | None] = {}
    for run in runs:
        items = read_run(run, order)
        if (wanted := arranged(items)) != items:
            slots = zip(items, wanted, strict=True)
            order.after_blank = {item for former, item in slots if former.is_after_blank}
            fixes |= dict.fromkeys(run, fix_from("Sort the imports", [sorted_run(items, order)]))
    return fixes


def _may_move(entry: Entry) -> bool:
    """Whether a statement only gives names to a module, and reads none that another declares."""
    node = entry.node
    if node.kind != "CallExpression":
        return bool(node.specifiers or node.source.arguments)
    statement = _statement_of(entry)
    doers = statement.descendants("CallExpression", "AssignmentPattern")
    is_computed = any(each.computed for each in statement.descendants())
    return len(statement.declarations) == len(doers) == 1 and not is_computed


def _check_gap(context: Context, above: Entry, below: Entry) -> None:
    wanted = _wants_blank_line(context, above, below)
    if wanted is None:
        return
    between = context.source[above.node.end : below.node.start]
    if wanted != bool(re.search(rb"\n[ \t\r]*\n", between)):
        message = "Expected a blank line" if wanted else "Expected no blank line"
        fix = _spacing_fix(context, _statement_of(above), _statement_of(below), wanted)
        context.report(above.node, f"{message} after this import", fix)


def _wants_blank_line(context: Context, above: Entry, below: Entry) -> bool | None:
    """Whether a blank line must stand between two imports, or must not. None if either will do."""
    options = context.options
    spacing = of_values = options["newlines-between"]
    of_types = options["newlines-between-types"] or of_values
    if (above.is_type or below.is_type) and sorts_types(options):
        spacing = of_types
    if spacing == "ignore":
        return None
    has_islands = options["consolidateIslands"] != "never" and INSIDE_TOO in (of_values, of_types)
    statements = map(_statement_of, (above, below))
    if has_islands and any(line_breaks(context, each.start, each.end) for each in statements):
        return True
    if spacing == "never" and not (has_islands and above.is_type != below.is_type):
        return False
    if options["distinctGroup"]:
        starts_group = above.rank != below.rank
    else:
        starts_group = above.rank[:2] < below.rank[:2]
    return None if spacing == INSIDE_TOO and not (starts_group or has_islands) else starts_group


def _spacing_fix(context: Context, above: Node, below: Node, adds: bool) -> Fix | None:
    if above == below or (above.next != below and not adds):
        return None
    beside = comments_ending_line(context.tree, code_end(above), above.next.start)
    end = beside[-1].end if beside else code_end(above)
    if adds:
        ending = line_break_at(context.source, end).rstrip(b" \t")
        return fix_from("Add a blank line", [(end, end, ending)])
    between = context.source[end : below.start]
    closed = without_blank_lines(between)
    return fix_from("Remove the blank line", [(end, below.start, closed)] * (closed != between))
