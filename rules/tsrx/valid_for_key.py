"""The `key` of a loop must tell its items apart.

A key that uses neither the item nor the index is the same for every item. One that uses a name
which is not declared there, such as a variable of the loop's body, throws.

Bad:

```tsrx
function App(props) @{
  @for (const row of props.rows; key props.id) { <li>{row.name}</li> }
}
```

Good:

```tsrx
function App(props) @{
  @for (const row of props.rows; key row.id) { <li>{row.name}</li> }
}
```
"""

from lint import Context, Node, Rule, per_file
from lint.js.analysis import TSRX_DIALECTS, scopes_of
from lint.js.navigation import declared_names

rule = Rule("tsrx/valid-for-key", dialects=TSRX_DIALECTS, aliases=("tsrx/valid-for-of-key",))

LOWER_CASE_GLOBALS = ("crypto", "document", "globalThis", "location", "self", "undefined", "window")


@rule.on("ForOfStatement")
def check(context: Context, loop: Node) -> None:
    key = loop.key
    if not key:
        return
    names = [key] if key.kind == "Identifier" else key.descendants("Identifier")
    unknown = [name for name in names if name in _unresolved(context) and not _may_be_global(name)]
    for name in unknown:
        context.report(name, f"`{name.text}` is not declared where the key is computed")
    if not unknown and not _uses_item(context, loop, names):
        context.report(key, "This key depends on neither the item nor its index")


def _may_be_global(name: Node) -> bool:
    return name.field == "callee" or name.text[0].isupper() or name.text in LOWER_CASE_GLOBALS


def _uses_item(context: Context, loop: Node, names: list[Node]) -> bool:
    if loop.left.kind != "VariableDeclaration":
        return True
    variable_of = scopes_of(context).variable_of
    own = map(variable_of, [*declared_names(loop.left.first_child.id), loop.index])
    return not set(filter(None, own)).isdisjoint(map(variable_of, names))


@per_file
def _unresolved(context: Context) -> set[Node]:
    return set(scopes_of(context).unresolved())
