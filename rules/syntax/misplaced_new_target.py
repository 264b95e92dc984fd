"""`new.target` belongs in a function that is not an arrow, or in a class.

Bad:

```js
const Box = () => new.target;
```

Good:

```js
function Box() {
  return new.target;
}
```
"""

from lint import Rule

rule = Rule("misplaced-new-target", group="syntax", found_in=("lint.js.early.expressions",))
