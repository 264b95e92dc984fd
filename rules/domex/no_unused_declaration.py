"""Disallow a declaration that the result of its list never reaches.

Only the last expression of a list renders. One before it matters only if the last refers to it,
directly or through other declarations. Removing it is an unsafe fix, because the mistake may be a
misspelt reference, or a `;` in place of a `+`.

In a tagged template, a name also counts as used if another template in the file refers to it, or if
a script may read it from the template's `exports`.

Bad:

```domex
li@item %;
hr@rule;

ul > @item*
```

Fixed:

```domex
li@item %;

ul > @item*
```
"""

from lint import Context, Fix, Node, Rule, Span, remove
from rules.domex.shared.scopes import DeclarationList, Item, declaration_lists
from rules.domex.shared.templates import ANY_NAME, has_spliced_code, names_used_outside

rule = Rule("domex/no-unused-declaration", language="domex")

UNNAMED = "This declaration has no name, so it never renders: name it, or join it on with `+`"


@rule.on_file
def check(context: Context) -> None:
    lists = declaration_lists(context)
    if all(len(scope.items) <= 1 for scope in lists) or has_spliced_code(context):
        return
    used = names_used_outside(context)
    needed = [item for item in lists[0].items if _is_used(item, used)]
    reached = _reached_from([*lists[0].items[-1:], *needed])
    for scope in lists:
        for item in scope.items[:-1]:
            # Inside an unused declaration nothing is reached, and one report covers it all.
            if item not in reached and scope.items[-1] in reached:
                _report(context, item)


def _is_used(item: Item, used: set[str]) -> bool:
    return any(name.text in used or ANY_NAME in used for name in item.names)


def _reached_from(results: list[Item]) -> set[Item]:
    reached = set(results)
    followed: set[tuple[DeclarationList, str]] = set()
    pending = list(results)
    while pending:
        item = pending.pop()
        needed = {inner.items[-1] for inner in item.inner_lists}
        for reference in item.references:
            scope = item.scope_of(reference)
            if scope and (scope, reference.text) not in followed:
                followed.add((scope, reference.text))
                needed.update(scope.declaring[reference.text])
        pending += needed - reached
        reached |= needed
    return reached


def _report(context: Context, item: Item) -> None:
    fix = Fix("Remove the declaration", remove(_extent(context, item.node)), safe=False)
    if item.names:
        context.report(item.names[0], f"`{item.names[0].text}` is declared but never used", fix)
    else:
        context.report(item.node, UNNAMED, fix)


def _extent(context: Context, node: Node) -> Span:
    """The span of a declaration, its `;`, and the whitespace on one side of them."""
    opener, semicolon = node.first_token.previous, node.last_token.next
    if node.previous and not context.comments(opener.end, node.start):
        return Span(opener.end, semicolon.end)
    comments = context.comments(semicolon.end, node.next.start)
    return Span(node.start, comments[0].start if comments else node.next.start)
