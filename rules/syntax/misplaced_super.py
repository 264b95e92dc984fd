"""`super.name` belongs in a method, and `super()` in the constructor of a derived class.

Bad:

```js
class Box {
  constructor() {
    super();
  }
}
```

Good:

```js
class Box extends Shape {
  constructor() {
    super();
  }
}
```
"""

from lint import Rule

rule = Rule("misplaced-super", group="syntax", found_in=("lint.js.early.expressions",))
