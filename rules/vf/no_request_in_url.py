"""A parameter or a cookie of the request must not reach an address unencoded.

At the start of an address it can name another site, or be `javascript:`. Further on it can add to
the path or the parameters. The value is followed through variables and the controller.
`vf/encode-url` also reports values whose source is unknown, and takes the place of this rule.

The fix is unsafe because an encoder takes only text.

Bad:

```visualforce
<apex:outputLink value="/search?q={!$CurrentPage.parameters.q}">Again</apex:outputLink>
```

Fixed:

```visualforce
<apex:outputLink value="/search?q={!URLENCODE($CurrentPage.parameters.q)}">Again</apex:outputLink>
```
"""

from lint import Context
from lint.markup import Markup, MarkupRule
from rules.vf.shared.fields import PAGE
from rules.vf.shared.sinks import in_addresses, report_requested

rule = MarkupRule(
    "vf/no-request-in-url", since=3, dialects=PAGE, severity="warning", gives_way_to="vf/encode-url"
)


@rule.on_markup
def check(context: Context, markup: Markup) -> None:
    report_requested(context, in_addresses(context, markup))
