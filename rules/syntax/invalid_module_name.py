"""A string that names an import or an export must be well-formed, and cannot stand for a variable.

Bad:

```js
export { "main" };
```

Good:

```js
export { "main" } from "./main.js";
```
"""

from lint import Rule

rule = Rule("invalid-module-name", group="syntax", found_in=("lint.js.early.modules",))
