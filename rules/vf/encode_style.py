"""A value that is merged into a style must be encoded.

In a `<style>` the server escapes nothing, so the value can end the element and start a script. In a
`style` attribute it can only add declarations, such as one that covers the page, so there only the
parameters of the request are reported. `$Resource`, labels and custom settings are trusted.

The fix is unsafe because an encoder takes only text, and also encodes the `#` of a colour.

Bad:

```visualforce
<style>h1 { color: {!$CurrentPage.parameters.color}; }</style>
```

Fixed:

```visualforce
<style>h1 { color: {!URLENCODE($CurrentPage.parameters.color)}; }</style>
```
"""

from lint import Context
from lint.markup import Markup, MarkupRule
from rules.vf.shared.fields import PAGE, fields_of, is_requested, report_unencoded, untrusted_parts

rule = MarkupRule("vf/encode-style", since=2, dialects=PAGE, severity="off")

ENCODERS = ("HTMLENCODE", "JSINHTMLENCODE", "URLENCODE")


@rule.on_markup
def check(context: Context, markup: Markup) -> None:
    for style in markup.tagged("style"):
        for field in style.node.descendants("HTMLMergeField", outside=("HTMLOpeningTag",)):
            for value in untrusted_parts(field.expression, ENCODERS):
                report_unencoded(context, value, "This value can end the `<style>`", "URLENCODE")
    for attribute in markup.attributes("style", "html-style"):
        for field in fields_of(attribute):
            for value in filter(is_requested, untrusted_parts(field.expression, ["URLENCODE"])):
                report_unencoded(context, value, "This value can add declarations", "URLENCODE")
