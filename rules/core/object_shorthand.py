"""Require or disallow the short forms of properties and methods.

`always` asks for `{ a, f() {} }`, `methods` and `properties` for one of the two, and `never` for
neither. `consistent` wants an object to use the short forms throughout or not at all, and
`consistent-as-needed` also asks for them where every member has one.

A method, unlike a function, cannot be called with `new`, so a fix that turns one into the other is
unsafe.

Bad:

```js
const point = { x: x, y: y };
```

Fixed:

```js
const point = { x, y };
```
"""

import re

from lint import Context, Edit, Fix, Node, Rule, insert, replace
from lint.js.exposure import is_type_checked
from lint.js.literals import property_name
from lint.js.mentions import holds_direct_eval
from rules.core.shared.punctuation import token_after
from rules.core.shared.receivers import OWN_THIS

rule = Rule(
    "object-shorthand",
    since=2,
    severity="off",
    options={
        "mode": ("always", "methods", "properties", "never", "consistent", "consistent-as-needed"),
        "avoidQuotes": False,
        "ignoreConstructors": False,
        "methodsIgnorePattern": "",
        "avoidExplicitReturnArrows": False,
    },
    positional=("mode",),
)

BORROWED = ("this", "super", "arguments", "new.target")  # by an arrow, from the code around it
MAY_BE_SHORT = ("Identifier", "FunctionExpression", "ArrowFunctionExpression")


@rule.on("ObjectExpression", unless={"properties.kind": "Absent"})
def check_object(context: Context, node: Node) -> None:
    mode = context.options["mode"]
    if not mode.startswith("consistent"):
        return
    members = [each for each in node.properties if each.kind == "Property" and not each.operator]
    short = [each.shorthand or each.method for each in members]
    if any(short) and not all(short):
        context.report(node, "This object mixes short and long forms")
    elif (
        mode == "consistent-as-needed"
        and members
        and not any(short)
        and all(map(_has_short_form, members))
    ):
        context.report(node, "Every member of this object has a short form")


@rule.on(
    "Property",
    where={"parent.kind": "ObjectExpression", "operator": "", "value.kind": MAY_BE_SHORT},
)
def check_member(context: Context, node: Node) -> None:
    mode = context.options["mode"]
    keeps_quotes = context.options["avoidQuotes"] and node.key.kind == "StringLiteral"
    if node.shorthand or node.method:
        if mode == "never" or keeps_quotes:
            context.report(node, "Write this member in full", _lengthen(context, node))
    elif keeps_quotes:
        return
    elif node.value.kind == "Identifier":
        if (
            mode in ("always", "properties")
            and _has_short_form(node)
            and not node.computed
            and not _is_cast(context, node)
        ):
            name = node.value.word
            context.report(
                node,
                f"Write just `{name}`",
                Fix("Use the short form", replace(node, name), safe=name != "__proto__"),
            )
    elif mode in ("always", "methods") and _could_be_method(context, node):
        context.report(node, "Write this function as a method", _to_method(context, node))


def _has_short_form(member: Node) -> bool:
    value = (
        member.value.expression if member.value.kind == "ParenthesizedExpression" else member.value
    )
    if value.kind == "FunctionExpression":
        return not value.id
    return value.kind == "Identifier" and property_name(member) == value.word


def _is_cast(context: Context, member: Node) -> bool:
    comments = context.comments(member.start, member.end)
    return any(each.text.startswith("/**") and "@type" in each.text for each in comments)


def _could_be_method(context: Context, member: Node) -> bool:
    options, function, name = context.options, member.value, property_name(member)
    if options["ignoreConstructors"] and member.key.kind == "Identifier":
        initial = member.key.word.lstrip("_$0123456789")[:1]
        if initial and initial == initial.upper():
            return False
    if (
        options["methodsIgnorePattern"]
        and name is not None
        and re.search(options["methodsIgnorePattern"], name)
    ):
        return False
    if function.kind == "FunctionExpression":
        return not function.id
    has_block = function.body.kind == "BlockStatement"
    return options["avoidExplicitReturnArrows"] and has_block and not _borrows(function)


def _borrows(arrow: Node) -> bool:
    words = arrow.descendants(
        "ThisExpression", "Super", "Identifier", "JSXIdentifier", "MetaProperty", outside=OWN_THIS
    )
    return any(
        each.text in BORROWED and (each.field != "property" or each.parent.computed)
        for each in words
    )


def _key_text(context: Context, member: Node) -> str:
    key = member.key
    if not member.computed:
        return key.text
    opening = key.first_token.previous
    while opening.text != "[":
        opening = opening.previous
    return context.text(opening.start, token_after(key).end)


def _lengthen(context: Context, member: Node) -> Fix | None:
    function, is_prototype = member.value, property_name(member) == "__proto__"
    if member.shorthand:
        return Fix(
            "Write it in full", insert(member.end, f": {member.text}"), safe=not is_prototype
        )
    if function.descendants("Super"):
        return None
    keywords = "async " * function.is_async + "function" + "*" * function.generator
    head = Edit(member.start, function.start, f"{_key_text(context, member)}: {keywords}")
    return Fix("Write a function", head, safe=False)


def _to_method(context: Context, member: Node) -> Fix:
    function, is_arrow = member.value, member.value.kind == "ArrowFunctionExpression"
    first, last = function.first_token, function.body.first_token.previous
    while first.text in ("async", "function", "*") and first.next.text != "=>":
        first = first.next
    signature = context.text(first.start, (last.previous if is_arrow else last).end)
    if signature[0] not in "(<":
        signature = f"({signature})"
    head = "async " * function.is_async + "*" * function.generator + _key_text(context, member)
    edits = Edit(member.start, function.body.start, f"{head}{signature} "), Edit(
        function.end, member.end, ""
    )
    is_plain_arrow = is_arrow and not holds_direct_eval(context, function)
    is_same = (
        is_plain_arrow and not is_type_checked(context) and property_name(member) != "__proto__"
    )
    return Fix("Write a method", *edits, safe=is_same)
