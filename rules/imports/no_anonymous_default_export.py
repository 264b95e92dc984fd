"""Disallow a default export that has no name.

A name can be searched for, and shows in stack traces. `allowArray`, `allowArrowFunction`,
`allowAnonymousClass`, `allowAnonymousFunction`, `allowLiteral`, `allowNew` and `allowObject` each
accept one form. `allowCallExpression` is on by default.

Bad:

```js
export default () => 1;
```

Good:

```js
const one = () => 1;
export default one;
```
"""

from lint import Context, Node, Rule

LITERALS = ("String", "Numeric", "BigInt", "Boolean", "Null", "RegExp", "Template")
# By the kind of what is exported: the option that allows it, and what to call it.
FORMS = {
    "ArrayExpression": ("allowArray", "array"),
    "ArrowFunctionExpression": ("allowArrowFunction", "function"),
    "CallExpression": ("allowCallExpression", "result"),
    "ClassDeclaration": ("allowAnonymousClass", "class"),
    "FunctionDeclaration": ("allowAnonymousFunction", "function"),
    "NewExpression": ("allowNew", "instance"),
    "ObjectExpression": ("allowObject", "object"),
    **{f"{name}Literal": ("allowLiteral", "value") for name in LITERALS},
}

rule = Rule(
    "import/no-anonymous-default-export",
    since=3,
    group="imports",
    severity="off",
    aliases=["import-x/no-anonymous-default-export"],
    options={option: option == "allowCallExpression" for option, _ in FORMS.values()},
)


@rule.on("ExportDefaultDeclaration")
def check(context: Context, node: Node) -> None:
    option, noun = FORMS.get(node.declaration.kind, ("", ""))
    if option and not context.options[option] and not node.declaration.id:
        context.report(node, f"Give this {noun} a name before exporting it")
