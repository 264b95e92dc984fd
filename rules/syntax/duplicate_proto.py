"""An object literal sets `__proto__` only once.

Bad:

```js
const box = { __proto__: null, __proto__: base };
```

Good:

```js
const box = { __proto__: base };
```
"""

from lint import Rule

rule = Rule("duplicate-proto", group="syntax", found_in=("lint.js.early.expressions",))
