"""An import gives each attribute only once.

Bad:

```js
import data from "./data.json" with { type: "json", type: "css" };
```

Good:

```js
import data from "./data.json" with { type: "json" };
```
"""

from lint import Rule

rule = Rule("duplicate-import-attribute", group="syntax", found_in=("lint.js.early.modules",))
