"""A merge field must hold a formula.

Bad:

```vfel
var name = "{! }";
```

Good:

```vfel
var name = "{!JSENCODE(name)}";
```
"""

from lint import Context, Rule
from rules.syntax.shared.formulas import DIALECTS, formulas_of, report_problems

rule = Rule(
    "vf-empty-merge-field",
    group="syntax",
    dialects=DIALECTS,
    found_in=("fastlex.visualforce.formulas",),
)


@rule.on_file
def check(context: Context) -> None:
    report_problems(context, formulas_of(context).problems, rule.name)
