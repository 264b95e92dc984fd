"""A class declares each private name once, or as one getter and one setter.

Bad:

```js
class Box {
  #size;
  #size() {}
}
```

Good:

```js
class Box {
  #size;
  #measure() {}
}
```
"""

from lint import Rule

rule = Rule("duplicate-private-name", group="syntax", found_in=("lint.js.scopes.classes",))
