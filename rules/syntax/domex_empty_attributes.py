"""Brackets must hold at least one attribute.

Bad:

```domex
input[]
```

Good:

```domex
input[required]
```
"""

from lint import Rule

rule = Rule(
    "domex-empty-attributes", group="syntax", language="domex", found_in=("fastlex.domex.parser",)
)
