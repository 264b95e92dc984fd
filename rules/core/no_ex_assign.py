"""Disallow assigning to the parameter of a `catch`.

There is no other way to get at the error that was caught.

Bad:

```js
try {
  load();
} catch (error) {
  error = "failed";
}
```

Good:

```js
try {
  load();
} catch (error) {
  show("failed", error);
}
```
"""

from lint import Context, Rule
from lint.js.scopes import Variable
from rules.core.shared.reassignments import reassignments

rule = Rule("no-ex-assign")


@rule.on_variables("Catch", reassigned=True)
def check(context: Context, variables: list[Variable]) -> None:
    for name in reassignments(variables, "Catch"):
        context.report(name, f"Assigning to `{name.word}` loses the error that was caught")
