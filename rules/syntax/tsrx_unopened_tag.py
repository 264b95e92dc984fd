"""A closing tag needs an open element.

Bad:

```tsrx
function App(props) @{
  </p>
}
```

Good:

```tsrx
function App(props) @{
  <p></p>
}
```
"""

from lint import Rule

rule = Rule(
    "tsrx-unopened-tag",
    group="syntax",
    code="TSRX1003",
    code_dialects=("tsrx",),
    found_in=("fastlex.js.jsx",),
)
