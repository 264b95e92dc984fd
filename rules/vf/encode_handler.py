"""A value that is merged into an event handler must go through `JSENCODE`, inside a string.

The server escapes an attribute for HTML, but the browser undoes that before it runs the handler, so
a quote in the value ends the string. Outside a string, any text runs as code. The same goes for a
`javascript:` address. What `vf/jsencode` takes to be safe is safe here, and so is a record's `Id`.

The fix is unsafe because `JSENCODE` takes only text.

Bad:

```visualforce
<a onclick="go('{!$CurrentPage.parameters.q}')">Search</a>
```

Fixed:

```visualforce
<a onclick="go('{!JSENCODE($CurrentPage.parameters.q)}')">Search</a>
```
"""

from lint import Context
from lint.markup import Markup, MarkupRule
from rules.vf.shared.fields import PAGE
from rules.vf.shared.sinks import in_handlers, report_all

rule = MarkupRule("vf/encode-handler", since=2, dialects=PAGE, severity="off")


@rule.on_markup
def check(context: Context, markup: Markup) -> None:
    report_all(context, in_handlers(context, markup))
