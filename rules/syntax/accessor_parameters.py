"""A getter takes no parameters, and a setter takes exactly one.

Bad:

```js
const box = { set size() {} };
```

Good:

```js
const box = { set size(value) {} };
```
"""

from lint import Rule

rule = Rule("accessor-parameters", group="syntax", found_in=("lint.js.early.functions",))
