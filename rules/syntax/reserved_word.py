"""A reserved word cannot be a name, even if it is written with escapes.

Strict mode also reserves `implements`, `interface`, `let`, `package`, `private`, `protected`,
`public`, `static` and `yield`. Modules and async functions reserve `await`.

Bad:

```js
export const package = load();
```

Good:

```js
export const manifest = load();
```
"""

from lint import Rule

rule = Rule("reserved-word", group="syntax", found_in=("lint.js.early.names",))
