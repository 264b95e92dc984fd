"""Disallow `&{ }` and `&[ ]` in the current edition.

The language has dropped them, and `@tsrx/core` 0.6.9 does not parse them. Turn this off if your
compiler is older. There is no fix, because a plain pattern reads each value only once.

Bad:

```tsrx
function App(props) @{
  const &{ name } = props;
  <p>{name}</p>
}
```

Good:

```tsrx
function App(props) @{
  <p>{props.name}</p>
}
```
"""

from lint import Context, Node, Rule

rule = Rule("tsrx/no-lazy-destructuring", dialects=("tsrx",), severity="warning")


@rule.on("ObjectPattern", "ArrayPattern", flag="lazy")
def check(context: Context, pattern: Node) -> None:
    context.report(pattern, "TSRX has dropped lazy patterns. Read each value where it is used")
