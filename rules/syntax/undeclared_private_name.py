"""A private name must be declared by a class around it.

Bad:

```js
class Box {
  grow() {
    this.#size += 1;
  }
}
```

Good:

```js
class Box {
  #size = 0;
  grow() {
    this.#size += 1;
  }
}
```
"""

from lint import Rule

rule = Rule("undeclared-private-name", group="syntax", found_in=("lint.js.scopes.resolving",))
