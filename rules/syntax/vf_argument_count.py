"""A function in a formula must be given as many arguments as it takes.

Bad:

```visualforce
<apex:outputText value="{!IF(isOpen, 'Open')}" />
```

Good:

```visualforce
<apex:outputText value="{!IF(isOpen, 'Open', '')}" />
```
"""

from lint import Context, Rule
from rules.syntax.shared.formulas import DIALECTS, formulas_of
from rules.vf.shared.functions import ANY_NUMBER, FUNCTIONS, Function

rule = Rule("vf-argument-count", group="syntax", dialects=DIALECTS)

ODD_CASE = "`CASE` takes a value, pairs of a match and its result, and then the default result"


@rule.on_file
def check(context: Context) -> None:
    for name, count, place in formulas_of(context).calls:
        function = FUNCTIONS.get(name.upper())
        if function and not function.least <= count <= function.most:
            context.report(place, f"`{name}` takes {_arguments(function)}, but is given {count}")
        elif name.upper() == "CASE" and count % 2:
            context.report(place, ODD_CASE)


def _arguments(function: Function) -> str:
    least, most, _ = function
    if least < most < ANY_NUMBER:
        return f"{least} to {most} arguments"
    return f"{'at least ' * (least < most)}{least} argument{'s' * (least != 1)}"
