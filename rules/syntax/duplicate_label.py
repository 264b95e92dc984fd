"""A label cannot be used again inside the statement that it labels.

Bad:

```js
rows: for (const row of rows) rows: for (const cell of row) continue rows;
```

Good:

```js
rows: for (const row of rows) for (const cell of row) continue rows;
```
"""

from lint import Rule

rule = Rule("duplicate-label", group="syntax", found_in=("lint.js.early.statements",))
