"""In draft TSRX, an element statement belongs in a component or a `<tsrx>` island.

A function inside a component is not part of its template.

Bad:

```tsrx-draft
function Rule() {
  <hr />
}
```

Good:

```tsrx-draft
component Rule() {
  <hr />
}
```
"""

from lint import Rule

rule = Rule("tsrx-element-outside-component", group="syntax", found_in=("fastlex.tsrx.elements",))
