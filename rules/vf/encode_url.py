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

from lint import Context
from lint.markup import Markup, MarkupRule
from rules.vf.shared.fields import PAGE
from rules.vf.shared.sinks import in_addresses, report_all

rule = MarkupRule("vf/encode-url", since=2, dialects=PAGE, severity="off")


@rule.on_markup
def check(context: Context, markup: Markup) -> None:
    report_all(context, in_addresses(context, markup))
