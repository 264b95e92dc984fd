"""Only a variable, a property or a pattern can be assigned to.

Bad:

```js
user?.name = "Ada";
```

Good:

```js
if (user) user.name = "Ada";
```
"""

from lint import Rule

rule = Rule("invalid-assignment-target", group="syntax", found_in=("fastlex.js.patterns",))
