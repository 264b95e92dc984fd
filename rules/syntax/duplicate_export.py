"""A module exports each name only once.

Bad:

```js
export default 1;
export default 2;
```

Good:

```js
export default 1;
export const other = 2;
```
"""

from lint import Rule

rule = Rule("duplicate-export", group="syntax", found_in=("lint.js.early.modules",))
