"""`return` belongs in a function.

A `.cjs` file may have one at its top level, since Node runs it as the body of a function.

Bad:

```js
if (done) return;
```

Good:

```js
function finish() {
  if (done) return;
}
```
"""

from lint import Rule

rule = Rule("return-outside-function", group="syntax", found_in=("lint.js.early.statements",))
