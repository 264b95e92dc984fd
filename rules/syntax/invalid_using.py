"""`using` declares plain names, in a block or at the top level of a module.

It cannot be exported, stand directly in a `case`, or head a `for...in` loop.

Bad:

```js
export using file = open();
```

Good:

```js
using file = open();
export const text = file.read();
```
"""

from lint import Rule

rule = Rule("invalid-using", group="syntax", found_in=("lint.js.early.statements",))
