"""`break` and `continue` need a statement to jump out of, within the same function.

Bad:

```js
items.forEach((item) => {
  if (!item) continue;
});
```

Good:

```js
for (const item of items) {
  if (!item) continue;
}
```
"""

from lint import Rule

rule = Rule("invalid-jump", group="syntax", found_in=("lint.js.early.statements",))
