"""Strict mode has no numbers with a leading zero, and no octal escapes.

Modules and classes are always strict.

Bad:

```js
export const mode = 0755;
```

Good:

```js
export const mode = 0o755;
```
"""

from lint import Rule

rule = Rule("legacy-octal", group="syntax", found_in=("lint.js.early.literals",))
