"""A parameter or a cookie of the request must not reach an event handler unencoded.

The browser undoes the server's escaping before it runs a handler or a `javascript:` address, so a
link to the page can end the string and add a script. The value is followed through variables and
the controller. `vf/encode-handler` also reports values whose source is unknown, and takes the place
of this rule.

The fix is unsafe because an encoder takes only text.

Bad:

```visualforce
<button onclick="search('{!$CurrentPage.parameters.q}')">Again</button>
```

Fixed:

```visualforce
<button onclick="search('{!JSENCODE($CurrentPage.parameters.q)}')">Again</button>
```
"""

from lint import Context
from lint.markup import Markup, MarkupRule
from rules.vf.shared.fields import PAGE
from rules.vf.shared.sinks import in_handlers, report_requested

rule = MarkupRule(
    "vf/no-request-in-handler",
    since=3,
    dialects=PAGE,
    severity="warning",
    gives_way_to="vf/encode-handler",
)


@rule.on_markup
def check(context: Context, markup: Markup) -> None:
    report_requested(context, in_handlers(context, markup))
