"""`delete` cannot remove a private member or, in strict mode, a variable.

Bad:

```js
"use strict";
delete cache;
```

Good:

```js
"use strict";
delete globalThis.cache;
```
"""

from lint import Rule

rule = Rule("invalid-delete", group="syntax", found_in=("lint.js.early.expressions",))
