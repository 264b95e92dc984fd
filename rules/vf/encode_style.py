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
from rules.vf.shared.fields import PAGE
from rules.vf.shared.sinks import in_styles, report_all

rule = MarkupRule("vf/encode-style", since=2, dialects=PAGE, severity="off")


@rule.on_markup
def check(context: Context, markup: Markup) -> None:
    report_all(context, in_styles(context, markup))
