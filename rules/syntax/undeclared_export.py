"""A module can export only what it declares or imports.

Bad:

```js
export { total };
```

Good:

```js
const total = 0;
export { total };
```
"""

from lint import Rule

rule = Rule("undeclared-export", group="syntax", found_in=("lint.js.scopes.resolving",))
