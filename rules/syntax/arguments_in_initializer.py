"""A class field or a static block has no `arguments`.

It runs as if in a method of its own, which nobody passes anything.

Bad:

```js
class Box {
  size = arguments[0];
}
```

Good:

```js
class Box {
  constructor(size) {
    this.size = size;
  }
}
```
"""

from lint import Rule

rule = Rule("arguments-in-initializer", group="syntax", found_in=("lint.js.early.names",))
