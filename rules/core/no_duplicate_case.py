"""Disallow two cases of a `switch` with one test.

The later one is never chosen.

Bad:

```js
switch (size) {
  case 1:
    small();
    break;
  case 1:
    large();
}
```

Good:

```js
switch (size) {
  case 1:
    small();
    break;
  case 2:
    large();
}
```
"""

from lint import Context, Node, Rule, Span
from lint.js.navigation import spelling_of

rule = Rule("no-duplicate-case")


@rule.on("SwitchStatement", where={"passes": "may_repeat_test"})
def check(context: Context, node: Node) -> None:
    seen = set()
    for case in node.cases:
        test = spelling_of(case.test)
        if test and test in seen:
            context.report(Span(case.start, case.test.end), "An earlier case has the same test")
        seen.add(test)
