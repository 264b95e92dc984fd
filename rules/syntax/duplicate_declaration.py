"""A name that `let`, `const`, `class` or `import` declares cannot be declared again in its scope.

A `var` counts in every block that it is hoisted through. TypeScript's overloads, and declarations
that merge, are not duplicates.

Bad:

```js
let total = 0;
let total = 1;
```

Good:

```js
let total = 0;
total = 1;
```
"""

from lint import Rule

rule = Rule("duplicate-declaration", group="syntax", found_in=("lint.js.scopes.declaring",))
