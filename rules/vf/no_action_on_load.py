"""Disallow an `action` that runs as a page loads.

Salesforce checks its token against forged requests only when a form is posted, so a link on any
site can run this action as the user. Read data in the controller's constructor, and change it from
a button. An action that only redirects, with `URLFOR` or `$Page`, is allowed.

Bad:

```visualforce
<apex:page controller="Orders" action="{!cancel}" />
```

Good:

```visualforce
<apex:page controller="Orders">
  <apex:form><apex:commandButton action="{!cancel}" value="Cancel" /></apex:form>
</apex:page>
```
"""

from lint import Context
from lint.markup import Markup, MarkupRule
from rules.vf.shared.fields import PAGE, fields_of
from rules.vf.shared.taint import ANYWHERE, Taint

rule = MarkupRule("vf/no-action-on-load", since=2, dialects=PAGE, severity="off")


@rule.on_markup
def check(context: Context, markup: Markup) -> None:
    for page in markup.tagged("apex:page"):
        action, taint = page.attribute("action"), Taint(context, (*ANYWHERE, "URLFOR"))
        if action and any(taint.unsafe_parts(each.expression) for each in fields_of(action)):
            context.report(action.place, "A link on any site can run this action as the user")
