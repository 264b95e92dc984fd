"""A rest element comes last, with no comma after it.

Bad:

```js
const [...others, last] = items;
```

Good:

```js
const [first, ...others] = items;
```
"""

from lint import Rule

rule = Rule("misplaced-rest", group="syntax", found_in=("fastlex.js.patterns",))
