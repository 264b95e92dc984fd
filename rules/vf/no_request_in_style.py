"""A parameter or a cookie of the request must not reach a style unencoded.

In a `<style>` it can end the element and start a script, and in an attribute it can add
declarations. The value is followed through variables and the controller. `vf/encode-style` also
reports values whose source is unknown, and takes the place of this rule.

The fix is unsafe because an encoder takes only text.

Bad:

```visualforce
<style>mark { color: {!$CurrentPage.parameters.q}; }</style>
```

Fixed:

```visualforce
<style>mark { color: {!URLENCODE($CurrentPage.parameters.q)}; }</style>
```
"""

from lint import Context
from lint.markup import Markup, MarkupRule
from rules.vf.shared.fields import PAGE
from rules.vf.shared.sinks import in_styles, report_requested

rule = MarkupRule(
    "vf/no-request-in-style",
    since=3,
    dialects=PAGE,
    severity="warning",
    gives_way_to="vf/encode-style",
)


@rule.on_markup
def check(context: Context, markup: Markup) -> None:
    report_requested(context, in_styles(context, markup))
