"""A script, such as a `.cjs` file, cannot use `import`, `export` or `import.meta`.

Bad:

```cjs
import path from "node:path";
```

Good:

```cjs
const path = require("node:path");
```
"""

from lint import Rule

rule = Rule(
    "module-syntax-in-script",
    group="syntax",
    found_in=("lint.js.early.expressions", "lint.js.early.modules"),
)
