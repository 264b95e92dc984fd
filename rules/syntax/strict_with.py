"""Strict mode has no `with` statement.

Bad:

```js
"use strict";
with (Math) show(PI);
```

Good:

```js
"use strict";
show(Math.PI);
```
"""

from lint import Rule

rule = Rule("strict-with", group="syntax", found_in=("lint.js.early.statements",))
