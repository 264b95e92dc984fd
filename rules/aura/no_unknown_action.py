"""Disallow a `c.` action that the component lacks.

Markup and `<aura:method>` need a method of the client's controller. A script may also name an
`@AuraEnabled` method of the Apex controller. Those of a base component count too.

Given `aura/Note/NoteController.js`:

```js
({
  save: function (component) {},
});
```

Bad, in `aura/Note/Note.cmp`:

```aura
<aura:component><lightning:button onclick="{!c.safe}" /></aura:component>
```

Good:

```aura
<aura:component><lightning:button onclick="{!c.save}" /></aura:component>
```
"""

from lint import Context, Rule
from rules.aura.shared.bundles import NOTHING, Bundle, joined
from rules.aura.shared.references import ACTION
from rules.aura.shared.rule import DIALECTS, for_references
from rules.aura.shared.summaries import Names

rule = Rule("aura/no-unknown-action", since=3, dialects=DIALECTS, severity="warning")


@for_references(rule, ACTION, "The component's controllers have no action `{}`")
def known_names(context: Context, bundle: Bundle) -> Names:
    """Markup has no use for a method of Apex, so an unknown class excuses nothing there."""
    is_markup = context.dialect == "aura"
    server = bundle.server_actions or NOTHING if is_markup else bundle.server_actions
    return joined(bundle.client_actions, server)
