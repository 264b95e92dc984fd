r"""A template with no tag cannot hold an octal escape, or a malformed `\x` or `\u`.

Bad:

```js
const folder = `C:\users`;
```

Good:

```js
const folder = String.raw`C:\users`;
```
"""

from lint import Rule

rule = Rule("invalid-template-escape", group="syntax", found_in=("lint.js.early.literals",))
