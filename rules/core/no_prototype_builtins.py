"""Disallow calling `hasOwnProperty`, `isPrototypeOf` or `propertyIsEnumerable` on an object.

An object made by `Object.create(null)` lacks them, and one parsed from JSON can replace them.

Bad:

```js
const hasName = data.hasOwnProperty("name");
```

Good:

```js
const hasName = Object.hasOwn(data, "name");
```
"""

from lint import Context, Node, Rule
from lint.js.literals import property_name

rule = Rule("no-prototype-builtins")

METHODS = ("hasOwnProperty", "isPrototypeOf", "propertyIsEnumerable")
SPELLINGS = [f"{quote}{name}{quote}" for name in METHODS for quote in ("", "'", '"', "`")]


@rule.on("Identifier", "StringLiteral", "TemplateLiteral", words=SPELLINGS)
def check(context: Context, key: Node) -> None:
    member = key.parent
    is_called = member.field == "callee" and member.parent.kind == "CallExpression"
    if key.field == "property" and is_called and (name := property_name(member)):
        context.report(key, f"The object may lack `{name}`. Use `Object.prototype.{name}.call`")
