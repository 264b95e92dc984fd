"""A branch, a loop, a fun or a part must have some content.

A comment does not count.

Bad:

```wml
{% view Main (Page) %}
<p>{% if @ready %}Ready{% else %}{% endif %}</p>
```

Good:

```wml
{% view Main (Page) %}
<p>{% if @ready %}Ready{% endif %}</p>
```
"""

from lint import Rule

rule = Rule("wml-empty-block", group="syntax", language="wml", found_in=("fastlex.wml.controls",))
