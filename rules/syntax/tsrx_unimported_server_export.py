"""In draft TSRX, an export of `module server` must be imported before it is used.

The submodule runs elsewhere, and only an import makes the call that reaches it.

Bad:

```tsrx-draft
module server {
  export function load() {}
}
server.load();
```

Good:

```tsrx-draft
module server {
  export function load() {}
}
import { load } from server;
load();
```
"""

from lint import Context, Node, Rule
from lint.js.analysis import scopes_of
from lint.js.literals import property_name
from rules.syntax.shared.submodules import exports_of

rule = Rule("tsrx-unimported-server-export", group="syntax", dialects=("tsrx-draft",))


@rule.on("TSModuleDeclaration", operators=("module",))
def check(context: Context, module: Node) -> None:
    scopes = scopes_of(context)
    server = scopes.variable_of(module.id)
    if not server or server.name != "server" or module.declare:
        return
    for reference in server.references:
        if reference.identifier.field == "object" and not module.contains(reference.identifier):
            member = reference.identifier.parent
            _report(context, member, property_name(member) or "...")
    exported = exports_of(module)
    for name in scopes.unresolved():
        if name.word in exported and not module.contains(name):
            _report(context, name, name.word)


def _report(context: Context, use: Node, name: str) -> None:
    context.report(use, f"Import this before using it: `import {{ {name} }} from server`")
