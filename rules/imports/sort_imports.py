"""Require imports to be sorted by their form and their first name, and the names in braces too.

`memberSyntaxSortOrder` orders the forms `none`, `all`, `multiple` and `single`. `ignoreCase`,
`ignoreDeclarationSort` and `ignoreMemberSort` loosen the rule. With `allowSeparatedGroups`, any
line between two imports starts afresh. As in ESLint, only the names in braces are fixed.

Bad:

```js
import { total, add } from "./cart";
```

Fixed:

```js
import { add, total } from "./cart";
```
"""

from itertools import pairwise

from fastlex.js.imports.names import named_in, sorted_names
from lint import Context, Node, Rule
from lint.options import ListOf, OneOf
from rules.imports.shared.statements import fix_from, line_breaks

FORMS = ("none", "all", "multiple", "single")

rule = Rule(
    "sort-imports",
    since=3,
    group="imports",
    severity="off",
    options={
        "ignoreCase": False,
        "ignoreDeclarationSort": False,
        "ignoreMemberSort": False,
        "memberSyntaxSortOrder": ListOf(OneOf(*FORMS), FORMS),
        "allowSeparatedGroups": False,
    },
)


@rule.on("ImportDeclaration")
def check(context: Context, node: Node) -> None:
    if not context.options["ignoreDeclarationSort"]:
        _check_place(context, node)
    if context.options["ignoreMemberSort"]:
        return
    for earlier, later in pairwise(named_in(node)):
        if _name(context, earlier) > _name(context, later):
            edit = sorted_names(node, lambda each: (_name(context, each),))
            message = f"`{later.local.text}` should come before `{earlier.local.text}`"
            context.report(later, message, fix_from("Sort the names", [edit]))
            return


def _check_place(context: Context, node: Node) -> None:
    previous = node.previous
    while previous and previous.kind != "ImportDeclaration":
        previous = previous.previous
    if not previous:
        return
    if (
        context.options["allowSeparatedGroups"]
        and line_breaks(context, previous.end, node.start) > 1
    ):
        return
    forms, own, other = (
        [*context.options["memberSyntaxSortOrder"], *FORMS],
        _form(node),
        _form(previous),
    )
    if forms.index(own) < forms.index(other):
        context.report(node, f"An import of the form `{own}` should come before `{other}`")
    elif own == other != "none":
        first, earlier = node.specifiers[0], previous.specifiers[0]
        if _name(context, first) < _name(context, earlier):
            context.report(node, f"`{first.local.text}` should come before `{earlier.local.text}`")


def _form(declaration: Node) -> str:
    specifiers = declaration.specifiers
    if not specifiers:
        return "none"
    if specifiers[0].kind == "ImportNamespaceSpecifier":
        return "all"
    return "single" if len(specifiers) == 1 else "multiple"


def _name(context: Context, specifier: Node) -> str:
    name = specifier.local.text
    return name.lower() if context.options["ignoreCase"] else name
