"""Disallow giving an element one attribute twice.

The later one silently replaces the earlier. In TSRX, whether `ref` may repeat is up to the target.

Bad:

```jsx
<input className="wide" className="dark" />;
```

Good:

```jsx
<input className="wide dark" />;
```
"""

from lint import Context, Node, Rule
from lint.js.analysis import TSRX_DIALECTS
from rules.jsx.elements import ELEMENTS, attributes_of, name_of

rule = Rule("jsx/no-duplicate-attributes", aliases=("react/jsx-no-duplicate-props",))


@rule.on(*ELEMENTS)
def check(context: Context, element: Node) -> None:
    seen = set()
    for attribute in attributes_of(element):
        name = name_of(attribute)
        if name in seen and name and not (name == "ref" and context.dialect in TSRX_DIALECTS):
            context.report(attribute, f"The element already has `{name}`")
        seen.add(name)
