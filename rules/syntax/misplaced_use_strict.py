"""A function with default, rest or destructured parameters cannot start with `"use strict"`.

Bad:

```js
function scale(factor = 1) {
  "use strict";
}
```

Good:

```js
"use strict";
function scale(factor = 1) {}
```
"""

from lint import Rule

rule = Rule("misplaced-use-strict", group="syntax", found_in=("lint.js.early.functions",))
