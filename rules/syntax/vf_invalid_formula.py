"""A formula must follow the grammar, in the markup of a Visualforce page as in its scripts.

Salesforce refuses the page otherwise. It also fills in the merge fields in a script's comments.

Bad:

```visualforce
<apex:outputPanel rendered="{!NOT(ISBLANK(name)}" />
```

Good:

```visualforce
<apex:outputPanel rendered="{!NOT(ISBLANK(name))}" />
```
"""

from fastlex.problem import SYNTAX_ERROR
from lint import Context, Rule
from rules.syntax.shared.formulas import DIALECTS, formulas_of, report_problems

rule = Rule("vf-invalid-formula", group="syntax", dialects=DIALECTS)


@rule.on_file
def check(context: Context) -> None:
    report_problems(context, formulas_of(context).problems, SYNTAX_ERROR)
