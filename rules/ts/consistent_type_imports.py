"""Require `import type` for names that are used only as types.

A tool that compiles one file at a time can then drop the import without looking into its module.
`prefer = "no-type-imports"` asks for the opposite. `fixStyle = "inline-type-imports"` makes the fix
write `import { type A }`. `disallowTypeAnnotations` also reports `import("module")` in a type.

The fix is unsafe where it could decide whether the module runs, as with `verbatimModuleSyntax`. A
file with decorators is not checked under `emitDecoratorMetadata`, which makes values of types.

Bad:

```ts
import { Options, render } from "./view";
export const show = (options: Options) => render(options);
```

Fixed:

```ts
import type { Options } from "./view";
import { render } from "./view";
export const show = (options: Options) => render(options);
```
"""

from lint import Context, Edit, Fix, Node, Rule, Token, per_file
from lint.js.analysis import TYPESCRIPT_DIALECTS, scopes_of
from lint.js.exposure import may_be_read_unseen
from lint.js.mentions import is_implied_by_markup
from lint.js.remembering import per_argument
from lint.js.scopes import Reference, Variable
from rules.ts.shared.type_imports import has_decorators, to_type_import

rule = Rule(
    "ts/consistent-type-imports",
    since=2,
    dialects=TYPESCRIPT_DIALECTS,
    severity="off",
    options={
        "prefer": ("type-imports", "no-type-imports"),
        "fixStyle": ("separate-type-imports", "inline-type-imports"),
        "disallowTypeAnnotations": True,
    },
)

DOTTED = ("TSQualifiedName", "MemberExpression")


@rule.on("TSImportType")
def check_annotation(context: Context, node: Node) -> None:
    if context.options["disallowTypeAnnotations"]:
        context.report(node, "Import this type at the top of the file")


@rule.on("ImportDeclaration", "ImportSpecifier", flag="type_only")
def check_type_import(context: Context, node: Node) -> None:
    if context.options["prefer"] == "no-type-imports":
        first = node.first_token
        keyword: Token = first.next if node.kind == "ImportDeclaration" else first
        end = (
            keyword.end if context.comments(keyword.end, keyword.next.start) else keyword.next.start
        )
        fix = Fix("Remove `type`", Edit(keyword.start, end, ""), safe=False)
        context.report(node, "Use a plain `import`, without `type`", fix)


@rule.on("ImportDeclaration", unless={"type_only": True})
def check_import(context: Context, declaration: Node) -> None:
    if context.options["prefer"] != "type-imports" or _emits_types(context):
        return
    plain = [each for each in declaration.specifiers if not each.type_only]
    types = [each for each in plain if _is_only_a_type(context, each.local)]
    if not types or (types == plain and declaration.options):
        return
    names = ", ".join(f"`{each.local.text}`" for each in types)
    is_inline = context.options["fixStyle"] == "inline-type-imports"
    fix = to_type_import(context, declaration, types, is_inline)
    place = declaration if types == plain else types[0]
    context.report(place, f"Use `import type` for {names}, which no value needs", fix)


@per_file
def _emits_types(context: Context) -> bool:
    return has_decorators(context) and bool(
        context.project.compiler_option("emitDecoratorMetadata")
    )


def _is_only_a_type(context: Context, name: Node) -> bool:
    variable = scopes_of(context).variable_of(name)
    return variable is not None and _has_only_type_uses(context, variable)


@per_argument
def _has_only_type_uses(context: Context, variable: Variable) -> bool:
    uses = variable.references
    if not uses or not all(map(_is_in_type, uses)):
        return False
    return not (is_implied_by_markup(context, variable) or may_be_read_unseen(context, variable))


def _is_in_type(reference: Reference) -> bool:
    node = reference.identifier
    if not reference.is_value:
        return True
    if node.parent.kind == "ExportSpecifier":
        return node.parent.type_only or node.parent.parent.type_only
    while node.field in ("left", "object") and node.parent.kind in DOTTED:
        node = node.parent
    return node.parent.kind in ("TSTypeQuery", "TSPropertySignature")
