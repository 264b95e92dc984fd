"""An island of draft TSRX needs a closing tag.

Bad:

```tsrx-draft
const nothing = <tsx />;
```

Good:

```tsrx-draft
const nothing = <tsx></tsx>;
```
"""

from lint import Rule

rule = Rule("tsrx-self-closing-island", group="syntax", found_in=("fastlex.tsrx.elements",))
