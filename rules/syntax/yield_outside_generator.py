"""`yield` needs a generator function.

Bad:

```js
function count() {
  yield 1;
}
```

Good:

```js
function* count() {
  yield 1;
}
```
"""

from lint import Rule

rule = Rule("yield-outside-generator", group="syntax", found_in=("fastlex.js.expressions",))
