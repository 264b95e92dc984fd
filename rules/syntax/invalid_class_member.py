"""`constructor` must be a plain method, and no static member can be named `prototype`.

Bad:

```js
class Box {
  async constructor() {}
}
```

Good:

```js
class Box {
  static async create() {}
}
```
"""

from lint import Rule

rule = Rule("invalid-class-member", group="syntax", found_in=("lint.js.early.classes",))
