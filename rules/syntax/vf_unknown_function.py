"""A formula can call only Salesforce's own functions.

It cannot call a method: the name `total` reads what `getTotal()` returns.

Bad:

```visualforce
<apex:outputPanel rendered="{!ISBLNK(name) || rows.size() == 0}" />
```

Good:

```visualforce
<apex:outputPanel rendered="{!ISBLANK(name) || rows.size == 0}" />
```
"""

from lint import Context, Rule
from lint.options import suggestion
from rules.syntax.shared.formulas import DIALECTS, formulas_of
from rules.vf.shared.functions import FUNCTIONS

rule = Rule("vf-unknown-function", group="syntax", dialects=DIALECTS)

NO_METHODS = ". A formula calls no methods: it reads `getName()` as `name`"


@rule.on_file
def check(context: Context) -> None:
    for name, _, place in formulas_of(context).calls:
        if name.upper() not in FUNCTIONS:
            is_method = "." in name or name.startswith("get")
            advice = NO_METHODS if is_method else suggestion(name.upper(), FUNCTIONS)
            context.report(place, f"There is no function `{name}`{advice}")
