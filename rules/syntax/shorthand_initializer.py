"""`{ name = value }` is a pattern. An object literal needs a colon.

Bad:

```js
draw({ size = 1 });
```

Good:

```js
draw({ size: 1 });
```
"""

from lint import Rule

rule = Rule("shorthand-initializer", group="syntax", found_in=("lint.js.early.expressions",))
