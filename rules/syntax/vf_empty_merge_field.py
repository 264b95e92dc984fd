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

from lint import Rule

rule = Rule("vf-empty-merge-field", group="syntax", found_in=("fastlex.visualforce.formulas",))
