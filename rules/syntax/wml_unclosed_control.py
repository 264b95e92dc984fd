"""An `if`, a `for`, a fun or a part must be closed inside the block where it opens.

Bad:

```wml
{% view Main (Page) %}
<ul>
  {% for item in @items %}
    <li />
</ul>
```

Good:

```wml
{% view Main (Page) %}
<ul>
  {% for item in @items %}
    <li />
  {% endfor %}
</ul>
```
"""

from lint import Rule

rule = Rule(
    "wml-unclosed-control", group="syntax", language="wml", found_in=("fastlex.wml.controls",)
)
