"""A control or an interpolation must stand inside an element, a part or a fun.

Bad:

```wml
{% view Main (Page) %}
{% if @ready %}
  <p />
{% endif %}
```

Good:

```wml
{% view Main (Page) %}
<div>
  {% if @ready %}
    <p />
  {% endif %}
</div>
```
"""

from lint import Rule

rule = Rule("wml-outside-element", group="syntax", language="wml", found_in=("fastlex.wml.parser",))
