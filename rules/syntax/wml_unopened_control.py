"""An `else` or an end tag needs a control to belong to.

Bad:

```wml
{% view Main (Page) %}
<p>Ready{% endif %}</p>
```

Good:

```wml
{% view Main (Page) %}
<p>{% if @ready %}Ready{% endif %}</p>
```
"""

from lint import Rule

rule = Rule(
    "wml-unopened-control", group="syntax", language="wml", found_in=("fastlex.wml.controls",)
)
