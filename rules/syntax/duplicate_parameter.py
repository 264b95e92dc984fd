"""Two parameters cannot share a name.

Only a sloppy-mode `function` whose parameters are all plain names may repeat one.

Bad:

```js
const add = (value, value) => value + value;
```

Good:

```js
const add = (left, right) => left + right;
```
"""

from lint import Rule

rule = Rule("duplicate-parameter", group="syntax", found_in=("lint.js.scopes.declaring",))
