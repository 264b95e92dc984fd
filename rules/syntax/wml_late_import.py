"""Imports must come before every declaration.

Bad:

```wml
{% view Main (Page) %}
<Panel />

{% import (Panel) from "./panel" %}
```

Good:

```wml
{% import (Panel) from "./panel" %}

{% view Main (Page) %}
<Panel />
```
"""

from lint import Rule

rule = Rule("wml-late-import", group="syntax", language="wml", found_in=("fastlex.wml.parser",))
