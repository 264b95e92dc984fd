"""`return` belongs in a function.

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

rule = Rule("return-outside-function", group="syntax")
