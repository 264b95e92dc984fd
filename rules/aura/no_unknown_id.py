"""Disallow `component.find` with an `aura:id` that the component lacks.

It returns `undefined`. The ids that the bundle's scripts give to new components count too, and if
one of them is computed, nothing is reported.

Given `aura/Note/Note.cmp`:

```aura
<aura:component><lightning:input aura:id="title" /></aura:component>
```

Bad, in `aura/Note/NoteController.js`:

```js
({
  start: function (component) {
    component.find("heading").focus();
  },
});
```

Good:

```js
({
  start: function (component) {
    component.find("title").focus();
  },
});
```
"""

from lint import Context, Rule
from rules.aura.shared.bundles import Bundle
from rules.aura.shared.references import ID
from rules.aura.shared.rule import DIALECTS, for_references
from rules.aura.shared.summaries import Names

rule = Rule("aura/no-unknown-id", since=3, dialects=DIALECTS, severity="warning")


@for_references(rule, ID, "The component has nothing with the `aura:id` `{}`")
def known_names(context: Context, bundle: Bundle) -> Names:
    return bundle.ids
