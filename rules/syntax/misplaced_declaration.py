"""A declaration cannot be the whole body of an `if`, a loop or a label.

The exceptions are `var` and, in sloppy mode, a plain function after `if`, `else` or a label.

Bad:

```js
if (ready) const size = measure();
```

Good:

```js
if (ready) {
  const size = measure();
}
```
"""

from lint import Rule

rule = Rule("misplaced-declaration", group="syntax", found_in=("lint.js.early.statements",))
