"""Disallow a primitive type on a variable, parameter or field whose value shows it.

The fix is unsafe where TypeScript would infer another type, as it does `5` for a `const`.

Bad:

```ts
let retries: number = 5;
```

Fixed:

```ts
let retries = 5;
```
"""

from lint import Context, Edit, Fix, Node, Rule
from lint.js.analysis import TYPESCRIPT_DIALECTS
from lint.js.navigation import is_global
from lint.js.remembering import per_argument

rule = Rule(
    "ts/no-inferrable-types",
    since=2,
    dialects=TYPESCRIPT_DIALECTS,
    severity="off",
    options={"ignoreParameters": False, "ignoreProperties": False},
)

TYPE_OF_KIND = {
    "BigIntLiteral": "bigint",
    "BooleanLiteral": "boolean",
    "NullLiteral": "null",
    "NumericLiteral": "number",
    "RegExpLiteral": "RegExp",
    "StringLiteral": "string",
    "TemplateLiteral": "string",
}
TYPE_OF_NAME = {"Infinity": "number", "NaN": "number", "undefined": "undefined"}
TYPE_OF_CALL = {
    "BigInt": "bigint",
    "Boolean": "boolean",
    "Number": "number",
    "RegExp": "RegExp",
    "String": "string",
    "Symbol": "symbol",
}
NEVER_WIDENED = ("null", "undefined")  # a variable with such a value would be `any`
PRIMITIVE = ("TSKeywordType", "TSTypeReference")


@rule.on("VariableDeclarator", where={"id.type_annotation.type_annotation.kind": PRIMITIVE})
def check_variable(context: Context, node: Node) -> None:
    _check(context, node, node.id, node.init, is_widened=node.parent.operator in ("let", "var"))


@rule.on("AssignmentPattern", where={"left.type_annotation.type_annotation.kind": PRIMITIVE})
def check_parameter(context: Context, node: Node) -> None:
    if not context.options["ignoreParameters"]:
        function = node.parent if node.field == "params" else node.parent.parent
        # A callback's parameter would take its type from the place where it is passed.
        is_declared = function.kind == "FunctionDeclaration" or function.parent.field == "members"
        is_plain = is_declared and function.parent.kind != "PropertyDefinition"
        _check(context, node, node.left, node.right, is_widened=is_plain)


@rule.on(
    "PropertyDefinition",
    "AccessorProperty",
    where={"type_annotation.type_annotation.kind": PRIMITIVE},
    unless={"readonly": True, "optional": True},
)
def check_field(context: Context, node: Node) -> None:
    if not context.options["ignoreProperties"]:
        _check(context, node, node, node.value, is_widened=True)


def _check(context: Context, node: Node, annotated: Node, value: Node, is_widened: bool) -> None:
    annotation = annotated.type_annotation
    written = annotation.type_annotation.text
    if written != _type_of(value):
        return
    mark = annotation.first_token.previous
    start = mark.start if mark.text in ("?", "!") else annotation.start
    is_literal = _is_plain_literal(context, value, annotation) and written not in NEVER_WIDENED
    # A decorator may be told the type that is written.
    is_decorated = _has_decorators(context, node.ancestor("ClassDeclaration", "ClassExpression"))
    is_safe = is_widened and is_literal and not is_decorated
    fix = Fix("Remove the type", Edit(start, annotation.end, ""), safe=is_safe)
    context.report(node, f"The value shows that this is a `{written}`", fix)


def _is_plain_literal(context: Context, value: Node, annotation: Node) -> bool:
    """Whether TypeScript is sure to infer the type that is written, and to find it acceptable."""
    if value.kind == "RegExpLiteral" and not is_global(
        context, annotation.type_annotation.name, "RegExp"
    ):
        return False
    if value.kind == "RegExpLiteral" or value.operator == "!":
        is_literal = (value.argument or value).kind in TYPE_OF_KIND
        return is_literal and not context.project.compiler_option("isolatedDeclarations")
    if value.kind == "TemplateLiteral":
        return len(value.parts) == 1  # `${name}` could make the type depend on itself
    return (value.argument or value).kind in TYPE_OF_KIND


@per_argument
def _has_decorators(context: Context, owner: Node) -> bool:
    return bool(owner.descendants("Decorator"))


def _type_of(value: Node) -> str | None:
    if value.kind == "UnaryExpression":
        return _type_of_unary(value)
    if value.kind == "Identifier":
        return TYPE_OF_NAME.get(value.text)
    if value.kind == "CallExpression":
        return TYPE_OF_CALL.get(value.callee.text)
    if value.kind == "NewExpression":
        return "RegExp" if value.callee.text == "RegExp" else None
    return TYPE_OF_KIND.get(value.kind)


def _type_of_unary(value: Node) -> str | None:
    if value.operator in ("!", "void"):
        return "boolean" if value.operator == "!" else "undefined"
    operand = None if value.argument.kind == "UnaryExpression" else _type_of(value.argument)
    is_signed = (value.operator, operand) in (("-", "bigint"), ("-", "number"), ("+", "number"))
    return operand if is_signed else None
