"""`await` needs an async function, or the top level of a module.

Bad:

```js
function load() {
  return await fetch(url);
}
```

Good:

```js
async function load() {
  return await fetch(url);
}
```
"""

from lint import Rule

rule = Rule(
    "await-outside-async", group="syntax", found_in=("fastlex.js.loops", "lint.js.early.statements")
)
