"""An island of draft TSRX takes no attributes, since it is no element.

Bad:

```tsrx-draft
const row = <tsx key={id}><li /></tsx>;
```

Good:

```tsrx-draft
const row = <tsx><li key={id} /></tsx>;
```
"""

from lint import Rule

rule = Rule("tsrx-island-attribute", group="syntax", found_in=("fastlex.tsrx.elements",))
