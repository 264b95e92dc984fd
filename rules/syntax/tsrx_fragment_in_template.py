"""In draft TSRX, a fragment cannot be a statement of a template.

Elements may follow one another there. `<>` is for expressions, where it opens an island.

Bad:

```tsrx-draft
component App(props) {
  <><dt /><dd /></>
}
```

Good:

```tsrx-draft
component App(props) {
  <dt />
  <dd />
}
```
"""

from lint import Rule

rule = Rule("tsrx-fragment-in-template", group="syntax", found_in=("fastlex.tsrx.elements",))
