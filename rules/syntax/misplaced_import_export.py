"""`import` and `export` declarations belong at the top level.

Bad:

```js
if (debug) {
  import "./tools.js";
}
```

Good:

```js
if (debug) {
  import("./tools.js");
}
```
"""

from lint import Rule

rule = Rule("misplaced-import-export", group="syntax", found_in=("lint.js.early.modules",))
