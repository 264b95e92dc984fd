"""A merge field must end with `}`.

The server takes every `{!` for the start of one, even in a string.

Bad:

```vfel
var name = "{!JSENCODE(name)";
```

Good:

```vfel
var name = "{!JSENCODE(name)}";
```
"""

from lint import Context, Rule
from rules.syntax.shared.formulas import DIALECTS, markup_problems, report_problems

rule = Rule(
    "vf-unclosed-merge-field",
    group="syntax",
    dialects=DIALECTS,
    found_in=("fastlex.visualforce_markup.merge_fields", "fastlex.visualforce.formulas"),
)


@rule.on_file
def check(context: Context) -> None:
    report_problems(context, markup_problems(context), rule.name)
