"""A list of type parameters or type arguments cannot be empty.

Bad:

```ts
const names = new Set<>();
```

Good:

```ts
const names = new Set<string>();
```
"""

from lint import Rule

rule = Rule("empty-type-list", group="syntax", found_in=("fastlex.js.types",))
