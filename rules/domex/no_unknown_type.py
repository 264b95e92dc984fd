"""Disallow a type test that no input can pass.

The types are those of JavaScript's `typeof`, with `array` and `null`. The name of a class is none.
The fix mends a difference in case, and is unsafe because the test then begins to pass.

Bad:

```domex
ul::Array > li* % | p %
```

Fixed:

```domex
ul::array > li* % | p %
```
"""

from lint import Context, Fix, Node, Rule, replace
from lint.markup.domex import has_hole
from lint.options import suggestion

rule = Rule("domex/no-unknown-type", language="domex", severity="warning", since=3)

TYPES = "array bigint boolean function null number object string symbol undefined"


@rule.on("TypeTest")
def check(context: Context, test: Node) -> None:
    name, known = test.text.removeprefix("::"), TYPES.split()
    if name in known or has_hole(test):
        return
    fix = Fix("Write it in lower case", replace(test, test.text.lower()), safe=False)
    message = f"No input has the type `{name}`{suggestion(name.lower(), known)}"
    context.report(test, message, fix if name.lower() in known else None)
