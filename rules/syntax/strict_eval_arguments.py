"""Strict mode cannot declare or assign to `eval` or `arguments`.

Bad:

```js
export function call(arguments) {}
```

Good:

```js
export function call(values) {}
```
"""

from lint import Rule

rule = Rule("strict-eval-arguments", group="syntax", found_in=("lint.js.early.names",))
