"""In draft TSRX, `{text}` and `{html}` need an expression after the keyword.

To show a variable with one of these names, put it in parentheses.

Bad:

```tsrx-draft
component App(props) {
  <p>{text}</p>
}
```

Good:

```tsrx-draft
component App(props) {
  <p>{text props.name}</p>
}
```
"""

from lint import Rule

rule = Rule(
    "tsrx-empty-text-or-html", group="syntax", found_in=("fastlex.tsrx.template_expressions",)
)
