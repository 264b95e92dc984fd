"""Nothing can follow the `else` branch of a control.

A loop takes no `else if`, and a loop over a range takes no `else` at all.

Bad:

```wml
{% view Main (Page) %}
<p>{% if @a %}A{% else %}C{% else if @b %}B{% endif %}</p>
```

Good:

```wml
{% view Main (Page) %}
<p>{% if @a %}A{% else if @b %}B{% else %}C{% endif %}</p>
```
"""

from lint import Rule

rule = Rule(
    "wml-misplaced-else", group="syntax", language="wml", found_in=("fastlex.wml.controls",)
)
