"""Disallow a `v.` attribute that the component lacks, in its markup or its scripts.

The component has `body`, its own `<aura:attribute>`s, and those of what it extends and implements.
If one of those is neither in the project nor a well-known one of the platform, nothing is reported.

Bad:

```aura
<aura:component>
  <aura:attribute name="total" type="Integer" />
  <p>{!v.totl}</p>
</aura:component>
```

Good:

```aura
<aura:component>
  <aura:attribute name="total" type="Integer" />
  <p>{!v.total}</p>
</aura:component>
```
"""

from lint import Context, Rule
from rules.aura.shared.bundles import Bundle
from rules.aura.shared.references import ATTRIBUTE
from rules.aura.shared.rule import DIALECTS, for_references
from rules.aura.shared.summaries import Names

rule = Rule("aura/no-unknown-attribute", since=3, dialects=DIALECTS, severity="warning")


@for_references(rule, ATTRIBUTE, "The component has no attribute `{}`")
def known_names(context: Context, bundle: Bundle) -> Names:
    return bundle.attributes
