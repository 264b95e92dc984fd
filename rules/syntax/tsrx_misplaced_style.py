"""In draft TSRX, `{style "name"}` can only be the whole value of an attribute.

Bad:

```tsrx-draft
component App(props) {
  <Card>{style "wide"}</Card>
}
```

Good:

```tsrx-draft
component App(props) {
  <Card class={style "wide"} />
}
```
"""

from lint import Rule

rule = Rule(
    "tsrx-misplaced-style",
    group="syntax",
    found_in=("fastlex.tsrx.template_expressions",),
)
