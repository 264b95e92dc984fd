"""Disallow an interface with the name of a class.

The two merge, and nothing checks that the class gives the interface's members a value.

Bad:

```ts
interface Player { score: number }
class Player {}
```

Good:

```ts
interface Scored { score: number }
class Player implements Scored { score = 0 }
```
"""

from lint import Context, Node, Rule
from lint.js.analysis import TYPESCRIPT_DIALECTS, scopes_of
from lint.js.remembering import per_argument
from lint.js.scopes import Variable

rule = Rule(
    "ts/no-unsafe-declaration-merging", since=2, dialects=TYPESCRIPT_DIALECTS, severity="off"
)


@rule.on("ClassDeclaration", "TSInterfaceDeclaration")
def check(context: Context, node: Node) -> None:
    if node.kind == "TSInterfaceDeclaration" and node.type_parameters:
        return  # typescript-eslint reports only the class, and comments that silence it say so
    variable = scopes_of(context).variable_of(node.id)
    if variable and _is_class_and_interface(context, variable):
        context.report(node.id, f"The class and the interface `{variable.name}` merge, unchecked")


@per_argument
def _is_class_and_interface(context: Context, variable: Variable) -> bool:
    return {"Class", "Interface"} <= {each.kind for each in variable.declarations}
