"""A declared name, a type parameter or an attribute's name cannot hold a `.`.

Only a reference to something imported, such as `<ui.Panel>`, can be qualified.

Bad:

```wml
{% view ui.Main (Page) %}
<p data.id="1" />
```

Good:

```wml
{% view Main (Page) %}
<p data-id="1" />
```
"""

from lint import Rule

rule = Rule("wml-qualified-name", group="syntax", language="wml", found_in=("fastlex.wml.names",))
