"""Require one spelling of array types: `T[]` or `Array<T>`.

`default` is `"array"` for brackets, `"generic"` for `Array<T>`, or `"array-simple"` for brackets
after a plain name and `Array<T>` around anything else. `readonly` does the same for arrays that
cannot be changed, and follows `default` unless it is set.

Bad:

```ts
let names: Array<string | null>;
```

Fixed:

```ts
let names: (string | null)[];
```
"""

from lint import Context, Edit, Fix, Node, Rule
from lint.js.analysis import TYPESCRIPT_DIALECTS, scopes_of
from lint.js.navigation import is_global
from lint.js.remembering import per_argument
from lint.options import OneOf
from rules.ts.shared.type_imports import has_decorators

STYLES = ("array", "generic", "array-simple")

rule = Rule(
    "ts/array-type",
    since=2,
    dialects=TYPESCRIPT_DIALECTS,
    severity="off",
    options={"default": STYLES, "readonly": OneOf(None, *STYLES)},
)

LOOSER_THAN_BRACKETS = (
    "TSUnionType",
    "TSIntersectionType",
    "TSFunctionType",
    "TSConstructorType",
    "TSConditionalType",
    "TSInferType",
    "TSTypeOperator",
)


@rule.on("TSArrayType")
def check_brackets(context: Context, array: Node) -> None:
    is_readonly = array.parent.kind == "TSTypeOperator" and array.parent.operator == "readonly"
    element = array.element_type
    if _wants_brackets(context, element, is_readonly):
        return
    whole, name = (array.parent, "ReadonlyArray") if is_readonly else (array, "Array")
    edits = Edit(whole.start, element.start, f"{name}<"), Edit(element.end, whole.end, ">")
    fix = None if _is_declared(context, name) else _respelling(context, f"{name}<T>", whole, edits)
    context.report(whole, f"Write `{name}<T>` for this array", fix)


@rule.on("TSTypeReference", where={"name.word": ("Array", "ReadonlyArray", "Readonly")})
def check_generic(context: Context, reference: Node) -> None:
    name, arguments = reference.name.text, reference.type_arguments.params
    if len(arguments) != 1 or not is_global(context, reference.name, name):
        return
    (argument,) = arguments
    if name == "Readonly" and argument.kind != "TSArrayType":
        return
    if _wants_brackets(context, argument, is_readonly=name != "Array"):
        spelling = "T[]" if name == "Array" else "readonly T[]"
        fix = _respelling(context, spelling, reference, _to_brackets(reference, name, argument))
        context.report(reference, f"Write `{spelling}` for this array", fix)


def _respelling(context: Context, spelling: str, array: Node, edits: tuple[Edit, Edit]) -> Fix:
    """The fix that respells an array's type.

    A decorator may be told the type that is written, which differs for the `readonly` ones.
    """
    is_told = array.parent.kind == "TSTypeAnnotation" and has_decorators(context)
    is_readonly = spelling.lower().startswith("readonly")
    return Fix(f"Write `{spelling}`", *edits, safe=not (is_told and is_readonly))


@per_argument
def _is_declared(context: Context, name: str) -> bool:
    return bool(scopes_of(context).variables(named=(name,)))


def _wants_brackets(context: Context, element: Node, is_readonly: bool) -> bool:
    style = (is_readonly and context.options["readonly"]) or context.options["default"]
    return style == "array" or (style == "array-simple" and _is_simple(element))


def _is_simple(node: Node) -> bool:
    if node.kind != "TSTypeReference":
        return node.kind in ("TSKeywordType", "TSThisType", "TSArrayType")
    arguments = node.type_arguments.params
    if node.name.text == "Array" and len(arguments) == 1:
        return _is_simple(arguments[0])
    return not arguments


def _to_brackets(reference: Node, name: str, argument: Node) -> tuple[Edit, Edit]:
    before, after = ("(", ")") if argument.kind in LOOSER_THAN_BRACKETS else ("", "")
    after += "" if name == "Readonly" else "[]"
    if name != "Array":
        before = f"readonly {before}"
        is_operand = reference.field in ("element_type", "object_type") or (
            reference.parent.kind == "TSOptionalType"
        )
        if is_operand and not reference.parenthesized:
            before, after = f"({before}", f"{after})"
    return Edit(reference.start, argument.start, before), Edit(argument.end, reference.end, after)
