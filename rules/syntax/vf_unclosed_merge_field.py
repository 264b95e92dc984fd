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

from lint import Rule

rule = Rule(
    "vf-unclosed-merge-field",
    group="syntax",
    found_in=("fastlex.visualforce_markup.merge_fields", "fastlex.visualforce.formulas"),
)
