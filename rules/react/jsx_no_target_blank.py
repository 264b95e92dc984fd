"""A link that opens another site in a new tab needs `rel="noreferrer"`.

Otherwise that site learns where the visitor came from, and in old browsers can redirect the first
tab. With `allowReferrer`, `noopener` will do. `enforceDynamicLinks` says whether a computed address
counts as another site's, `warnOnSpreadAttributes` whether a spread may hold anything, and `links`
and `forms` which elements are checked.

The fix is unsafe, since the other site may depend on the referrer.

Bad:

```jsx
<a href="https://example.com" target="_blank">Docs</a>;
```

Fixed:

```jsx
<a href="https://example.com" target="_blank" rel="noreferrer">Docs</a>;
```
"""

import re

from lint import Context, Fix, Node, Rule, insert, replace
from lint.js.jsx import CONTAINERS, SPREADS, attributes_of, name_of, value_of
from lint.js.literals import string_value
from lint.markup.jsx_values import text_of
from lint.markup.values import GAP

rule = Rule(
    "react/jsx-no-target-blank",
    since=2,
    severity="off",
    options={
        "allowReferrer": False,
        "enforceDynamicLinks": ("always", "never"),
        "warnOnSpreadAttributes": False,
        "links": True,
        "forms": False,
    },
)

# tag: the option that turns its check on, and the attribute that holds its address
OPENERS = {"a": ("links", "href"), "form": ("forms", "action")}
EXTERNAL = r"\w+:|//"


class _Tag:
    """A tag's attributes, of which the last of each name counts, and what a spread may override."""

    def __init__(self, context: Context, element: Node) -> None:
        attributes = attributes_of(element)
        self.named = {name_of(each): each for each in attributes}
        spreads = [each.start for each in attributes if each.kind in SPREADS]
        self.spread_start = spreads[-1] if spreads else 0
        self.distrusts_spread = bool(spreads and context.options["warnOnSpreadAttributes"])

    def may_be_overridden(self, name: str) -> bool:
        attribute = self.named.get(name)
        return self.distrusts_spread and (not attribute or attribute.start < self.spread_start)


@rule.on("JSXIdentifier", words=OPENERS)
def check(context: Context, name: Node) -> None:
    option, address = OPENERS[name.text]
    if name.parent.kind != "JSXOpeningElement" or not context.options[option]:
        return
    tag = _Tag(context, name.parent.parent)
    target = tag.named.get("target")
    if not (tag.distrusts_spread or (target and any(map(_is_blank, _outcomes(target))))):
        return
    if _may_leave_site(context, tag, address) and not _is_protected(context, tag):
        word = "noopener" if context.options["allowReferrer"] else "noreferrer"
        message = f'With `target="_blank"`, this needs `rel="{word}"`'
        context.report(name.parent, message, _fix(tag, word))


def _outcomes(attribute: Node) -> list[Node]:
    value = value_of(attribute)
    return [value.consequent, value.alternate] if value.kind == "ConditionalExpression" else [value]


def _is_blank(target: Node) -> bool:
    return target.kind == "StringLiteral" and (string_value(target) or "").lower() == "_blank"


def _may_leave_site(context: Context, tag: _Tag, name: str) -> bool:
    address = tag.named.get(name)
    if not address or tag.may_be_overridden(name):
        return tag.distrusts_spread
    if address.value.kind in CONTAINERS:
        return bool(context.options["enforceDynamicLinks"] == "always")
    return bool(re.match(EXTERNAL, string_value(address.value) or ""))


def _is_protected(context: Context, tag: _Tag) -> bool:
    rel, target = tag.named.get("rel"), tag.named.get("target")
    if not rel or tag.may_be_overridden("rel"):
        return False
    outcomes = _outcomes(rel)
    if target and value_of(rel).test and value_of(rel).test.text == value_of(target).test.text:
        pairs = zip(outcomes, _outcomes(target), strict=True)
        outcomes = [outcome for outcome, opened in pairs if _is_blank(opened)]
    enough = {"noreferrer", "noopener"} if context.options["allowReferrer"] else {"noreferrer"}
    texts = ((text_of(each) or "").partition(GAP)[0] for each in outcomes)
    return all(not enough.isdisjoint(text.lower().split()) for text in texts)


def _fix(tag: _Tag, word: str) -> Fix | None:
    rel, target = tag.named.get("rel"), tag.named.get("target")
    if not target or (rel or target).start < tag.spread_start:
        return None
    if not rel:
        edit = insert(target.end, f' rel="{word}"')
    elif not rel.value or string_value(value_of(rel)) == "":
        edit = replace(rel, f'rel="{word}"')
    elif value_of(rel).kind == "StringLiteral":
        edit = insert(value_of(rel).end - 1, f" {word}")
    else:
        return None
    return Fix(f"Add `{word}`", edit, safe=False)
