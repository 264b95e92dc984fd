"""A value that is written with `escape="false"` must go through `HTMLENCODE`.

Otherwise any tag in it becomes part of the page. This covers `itemEscaped="false"` too, and the
`<apex:param>` of a formatted text. Labels and custom settings are trusted.

The fix is unsafe, since the value may be meant as HTML. Then clean it in the controller.

Bad:

```visualforce
<apex:outputText value="<b>{!comment.Body}</b>" escape="false" />
```

Fixed:

```visualforce
<apex:outputText value="<b>{!HTMLENCODE(comment.Body)}</b>" escape="false" />
```
"""

from lint import Context
from lint.markup import Markup, MarkupRule
from rules.vf.shared.fields import PAGE
from rules.vf.shared.sinks import in_html, report_all

rule = MarkupRule("vf/encode-html", since=2, dialects=PAGE, severity="off")


@rule.on_markup
def check(context: Context, markup: Markup) -> None:
    report_all(context, in_html(context, markup))
