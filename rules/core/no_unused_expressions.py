"""Disallow a statement that only computes a value.

It does nothing, so a call, a `return` or an assignment has probably been lost. The options accept
`a && b()`, `a ? b() : c()` and tagged templates. `enforceForJSX` also reports elements, apart from
those that TSRX renders. Directives such as `"use strict"` are always accepted, and so is the
object that makes up a script of an Aura bundle.

Bad:

```js
function close(file) {
  file.close;
}
```

Good:

```js
function close(file) {
  file.close();
}
```
"""

from itertools import takewhile

from lint import Context, Node, Rule
from lint.js.aura import script_sort
from lint.js.literals import LITERALS, holds_merge_field
from lint.js.remembering import per_argument

rule = Rule(
    "no-unused-expressions",
    since=2,
    severity="off",
    options={
        "allowShortCircuit": False,
        "allowTernary": False,
        "allowTaggedTemplates": False,
        "enforceForJSX": False,
        "ignoreDirectives": False,
    },
    aliases=("@typescript-eslint/no-unused-expressions",),
)

WITHOUT_EFFECT = (
    *LITERALS,
    "ArrayExpression",
    "ArrowFunctionExpression",
    "BinaryExpression",
    "ClassExpression",
    "FunctionExpression",
    "MemberExpression",
    "MetaProperty",
    "ObjectExpression",
    "SequenceExpression",
    "TemplateLiteral",
    "ThisExpression",
)
WRAPPERS = (
    "ParenthesizedExpression",
    "TSAsExpression",
    "TSInstantiationExpression",
    "TSNonNullExpression",
    "TSTypeAssertion",
)


@rule.on(
    "ExpressionStatement",
    unless={
        "expression.kind": ("CallExpression", "AssignmentExpression", "AwaitExpression"),
        "output": True,
    },
)
def check(context: Context, node: Node) -> None:
    if node.parent == context.root and script_sort(context):
        return
    if _is_idle(context, node.expression) and node not in _directives_of(context, node.parent):
        context.report(node, "The value of this expression is not used")


def _is_idle(context: Context, node: Node) -> bool:
    kind, options = node.kind, context.options
    if kind in WRAPPERS:
        return _is_idle(context, node.expression)
    if kind == "LogicalExpression":
        return not options["allowShortCircuit"] or _is_idle(context, node.right)
    if kind == "ConditionalExpression":
        return (
            not options["allowTernary"]
            or _is_idle(context, node.consequent)
            or _is_idle(context, node.alternate)
        )
    if kind == "TaggedTemplateExpression":
        return not options["allowTaggedTemplates"]
    if kind in ("JSXElement", "JSXFragment"):
        return bool(options["enforceForJSX"])
    if kind == "UnaryExpression":
        return node.operator not in ("void", "delete")
    return not holds_merge_field(node) if kind == "Identifier" else kind in WITHOUT_EFFECT


@per_argument
def _directives_of(context: Context, block: Node) -> set[Node]:
    """The strings at the start of a namespace, which the parser takes for plain statements."""
    statements = block.statements if block.kind == "TSModuleBlock" else []
    return set(takewhile(lambda each: each.expression.kind == "StringLiteral", statements))
