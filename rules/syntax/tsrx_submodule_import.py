"""An import from a submodule needs that submodule in the file, and names that it exports.

Bad:

```tsrx-draft
module server {
  function load() {}
}
import { load } from server;
```

Good:

```tsrx-draft
module server {
  export function load() {}
}
import { load } from server;
```
"""

from lint import Context, Node, Rule, per_file
from lint.options import suggestion
from rules.syntax.shared.submodules import exports_of, name_in

rule = Rule("tsrx-submodule-import", group="syntax", dialects=("tsrx", "tsrx-draft"))


@rule.on("ImportDeclaration", where={"source.kind": "Identifier"})
def check(context: Context, statement: Node) -> None:
    if context.tree.has_syntax_errors:
        return  # the declaration may be in the part that did not parse
    submodules, source = _submodules(context), statement.source.word
    if source not in submodules:
        advice = suggestion(source, submodules) or ": declare it, or put a file's name in quotes"
        context.report(statement.source, f"There is no `module {source}`{advice}")
        return
    exported = submodules[source]
    for specifier in statement.specifiers:
        is_default = specifier.kind == "ImportDefaultSpecifier"
        name = "default" if is_default else name_in(specifier.imported or specifier.local)
        if specifier.kind != "ImportNamespaceSpecifier" and exported.isdisjoint((name, "*")):
            message = f"`module {source}` does not export `{name}`{suggestion(name, exported)}"
            context.report(specifier, message)


@per_file
def _submodules(context: Context) -> dict[str, set[str]]:
    """What each submodule of the file exports, by its name. Declarations with one name merge."""
    submodules: dict[str, set[str]] = {}
    for module in context.root.descendants("TSModuleDeclaration"):
        names = submodules.setdefault(module.id.word, set())
        names |= {"*"} if module.declare else exports_of(module)
    return submodules
