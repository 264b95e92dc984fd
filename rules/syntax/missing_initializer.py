"""A constant or a destructuring declaration needs a value.

Bad:

```js
const limit;
```

Good:

```js
const limit = 10;
```
"""

from lint import Rule

rule = Rule("missing-initializer", group="syntax", found_in=("lint.js.early.statements",))
