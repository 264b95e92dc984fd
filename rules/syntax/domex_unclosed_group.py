"""Every `(` needs its `)`.

Bad:

```domex
dl > (dt $ + dd %
```

Good:

```domex
dl > (dt $ + dd %)*
```
"""

from lint import Rule

rule = Rule(
    "domex-unclosed-group", group="syntax", language="domex", found_in=("fastlex.domex.parser",)
)
