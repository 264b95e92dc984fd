"""The parameters of a function cannot use `await` or `yield`.

Bad:

```js
async function show(user = await load()) {}
```

Good:

```js
async function show(user) {
  user ??= await load();
}
```
"""

from lint import Rule

rule = Rule("suspension-in-parameters", group="syntax", found_in=("lint.js.early.expressions",))
