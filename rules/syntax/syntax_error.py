"""The text must follow its language's grammar.

Parsing picks up again after an error, so one run shows the errors of a whole file. Until they are
mended the file is not formatted, and only the `syntax` group looks at it.

Bad:

```js
const total = (price + tax;
```

Good:

```js
const total = (price + tax);
```
"""

from lint import Rule

rule = Rule("syntax-error", group="syntax", found_in=("fastlex", "lint.js.early"))
