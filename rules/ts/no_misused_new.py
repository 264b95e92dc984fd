"""Disallow `new` in a class, and `constructor` in an interface.

Each is the other's way to declare a constructor, and here declares a method of that name. An
interface whose `new` returns the interface itself describes no class either.

Bad:

```ts
declare class Timer { new(): Timer }
```

Good:

```ts
declare class Timer { constructor() }
```
"""

from lint import Context, Node, Rule
from lint.js.analysis import TYPESCRIPT_DIALECTS

rule = Rule("ts/no-misused-new", since=2, dialects=TYPESCRIPT_DIALECTS, severity="off")


@rule.on("MethodDefinition", where={"key.word": "new", "value.body.kind": "Absent"})
def check_class(context: Context, method: Node) -> None:
    is_named_new = method.key.kind == "Identifier" and not method.abstract
    if is_named_new and _returns_owner(method.value, method.parent.parent):
        context.report(method, "This is a method named `new`. A class has a `constructor`")


@rule.on("TSConstructSignatureDeclaration", where={"parent.kind": "TSInterfaceBody"})
def check_signature(context: Context, signature: Node) -> None:
    if _returns_owner(signature, signature.parent.parent):
        context.report(signature, "An interface cannot be constructed, only a class")


@rule.on("TSMethodSignature", where={"key.word": "constructor"})
def check_constructor(context: Context, signature: Node) -> None:
    context.report(signature, "This is a method named `constructor`. A type has `new`")


def _returns_owner(function: Node, owner: Node) -> bool:
    returned = function.return_type.type_annotation
    return returned.kind == "TSTypeReference" and returned.name.text == owner.id.text
