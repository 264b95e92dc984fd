"""A parameter or a cookie of the request must not reach `escape="false"` unencoded.

Anyone can put a script in a link to the page, and it runs as the user who follows the link. The
value is followed through variables and the controller. `vf/encode-html` also reports values whose
source is unknown, and takes the place of this rule.

The fix is unsafe because an encoder takes only text.

Bad:

```visualforce
<apex:outputText value="Results for {!$CurrentPage.parameters.q}" escape="false" />
```

Fixed:

```visualforce
<apex:outputText value="Results for {!HTMLENCODE($CurrentPage.parameters.q)}" escape="false" />
```
"""

from lint import Context
from lint.markup import Markup, MarkupRule
from rules.vf.shared.fields import PAGE
from rules.vf.shared.sinks import in_html, report_requested

rule = MarkupRule(
    "vf/no-request-in-html",
    since=3,
    dialects=PAGE,
    severity="warning",
    gives_way_to="vf/encode-html",
)


@rule.on_markup
def check(context: Context, markup: Markup) -> None:
    report_requested(context, in_html(context, markup))
