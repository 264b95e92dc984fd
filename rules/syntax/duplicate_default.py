"""A `switch` has only one `default`.

Bad:

```js
switch (size) {
  default:
    small();
  default:
    large();
}
```

Good:

```js
switch (size) {
  case 0:
    small();
  default:
    large();
}
```
"""

from lint import Rule

rule = Rule("duplicate-default", group="syntax", found_in=("lint.js.early.statements",))
