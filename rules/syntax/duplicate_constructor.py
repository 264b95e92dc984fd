"""A class has only one constructor.

TypeScript's overload signatures, which have no body, do not count.

Bad:

```js
class Box {
  constructor() {}
  constructor(size) {}
}
```

Good:

```js
class Box {
  constructor(size = 0) {}
}
```
"""

from lint import Rule

rule = Rule("duplicate-constructor", group="syntax", found_in=("lint.js.early.classes",))
