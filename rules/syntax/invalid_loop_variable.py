"""A `for...in` or `for...of` loop declares one variable, with no initializer.

Bad:

```js
for (const key, value of entries) show(key, value);
```

Good:

```js
for (const [key, value] of entries) show(key, value);
```
"""

from lint import Rule

rule = Rule("invalid-loop-variable", group="syntax", found_in=("lint.js.early.statements",))
