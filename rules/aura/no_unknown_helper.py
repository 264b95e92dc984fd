"""Disallow calling a method that the component's helper lacks.

That covers `helper.a()` in any script of the bundle, and `this.a()` in the helper itself. An
extensible component is not checked, since those that extend it may supply the method.

Given `aura/Note/Note.cmp`:

```aura
<aura:component />
```

Given `aura/Note/NoteHelper.js`:

```js
({
  loadNotes: function (component) {},
});
```

Bad, in `aura/Note/NoteController.js`:

```js
({
  start: function (component, event, helper) {
    helper.loadNote(component);
  },
});
```

Good:

```js
({
  start: function (component, event, helper) {
    helper.loadNotes(component);
  },
});
```
"""

from lint import Context, Rule
from rules.aura.shared.bundles import Bundle, joined
from rules.aura.shared.references import HELPER_METHOD
from rules.aura.shared.rule import DIALECTS, for_references
from rules.aura.shared.summaries import Names

rule = Rule("aura/no-unknown-helper", since=3, dialects=DIALECTS, severity="warning")

OF_EVERY_OBJECT = frozenset(("hasOwnProperty", "toString"))


@for_references(rule, HELPER_METHOD, "The component's helper has no method `{}`")
def known_names(context: Context, bundle: Bundle) -> Names:
    return joined(bundle.helpers, OF_EVERY_OBJECT)
