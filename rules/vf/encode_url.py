"""A value that someone else may choose must not decide where a link leads.

At the start of an address it can name another site, or be `javascript:`. Further on, a parameter of
the request can add parameters of its own unless it goes through `URLENCODE`. `URLFOR`, `$Page`,
`$Resource`, `$Site`, labels, custom settings and a record's `Id` are trusted.

The fix, which is for the second case, is unsafe because `URLENCODE` takes only text.

Bad:

```visualforce
<a href="/search?q={!$CurrentPage.parameters.q}">Search</a>
```

Fixed:

```visualforce
<a href="/search?q={!URLENCODE($CurrentPage.parameters.q)}">Search</a>
```
"""

from lint import Context, Node
from lint.markup import Attribute, Markup, MarkupRule
from lint.markup.values import GAP, as_url
from rules.vf.shared.fields import PAGE, fields_of, is_requested, report_unencoded, untrusted_parts

rule = MarkupRule("vf/encode-url", since=2, dialects=PAGE, severity="off")

ENCODERS = ("URLENCODE",)
# tag: the attribute with the address that it opens or runs
ADDRESSES = {
    **dict.fromkeys(("a", "area", "base", "link"), "href"),
    **dict.fromkeys(("apex:iframe", "embed", "frame", "iframe", "script"), "src"),
    **dict.fromkeys(("apex:includescript", "apex:outputlink", "apex:stylesheet"), "value"),
    **dict.fromkeys(("button", "input"), "formaction"),
    "form": "action",
    "object": "data",
}
IMAGES = {"apex:image": ("url", "value"), "img": ("src",)}  # which run nothing, whatever they load


@rule.on_markup
def check(context: Context, markup: Markup) -> None:
    for element in markup.tagged(*ADDRESSES, *IMAGES):
        for name in IMAGES.get(element.tag) or [ADDRESSES[element.tag]]:
            if address := element.attribute(name):
                _check_address(context, address)


def _check_address(context: Context, address: Attribute) -> None:
    url, fields = as_url(address.text or ""), fields_of(address)
    if not fields or url.startswith("javascript:"):  # see `vf/encode-handler`
        return
    starts = _first_values(fields[0].expression) if url.startswith(GAP) else []
    for value in (each for field in fields for each in untrusted_parts(field.expression, ENCODERS)):
        if value not in starts:
            if is_requested(value):
                report_unencoded(context, value, "This value can change the address", "URLENCODE")
        elif is_requested(value) or address.element.tag not in IMAGES:
            context.report(value, "This value chooses the site. Start the address with fixed text")


def _first_values(formula: Node) -> list[Node]:
    """The values that a formula's text may start with."""
    name, arguments = formula.callee.text.upper(), formula.arguments
    if formula.kind in ("VFELBinaryExpression", "VFELParenthesizedExpression"):
        return _first_values(formula.left or formula.expression)
    choices = arguments[:1] if name == "URLFOR" else arguments
    return [formula, *(value for each in choices for value in _first_values(each))]
