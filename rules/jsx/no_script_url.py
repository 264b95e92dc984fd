"""Disallow `javascript:` URLs.

They run as `eval` does, and both React and a content security policy block them.

Bad:

```jsx
<a href="javascript:save()">Save</a>;
```

Good:

```jsx
<button onClick={save}>Save</button>;
```
"""

from lint import Context, Node, Rule
from lint.js.literals import string_value, unescape
from rules.jsx.elements import ATTRIBUTES, name_of, value_of

rule = Rule("jsx/no-script-url", aliases=("react/jsx-no-script-url", "no-script-url"))

URL_ATTRIBUTES = ("action", "formaction", "href", "src", "to", "xlink:href", "xlinkhref")
# A browser drops control characters and spaces from the start of a URL, and these anywhere.
DROPPED = str.maketrans("", "", "\t\r\n")
CONTROL_OR_SPACE = "".join(map(chr, range(ord(" ") + 1)))


@rule.on(*ATTRIBUTES)
def check(context: Context, attribute: Node) -> None:
    if name_of(attribute).lower() not in URL_ATTRIBUTES:
        return
    url = _known_start(value_of(attribute)).translate(DROPPED).lstrip(CONTROL_OR_SPACE)
    if url.lower().startswith("javascript:"):
        context.report(attribute.value, "Use an event handler, not a `javascript:` URL")


def _known_start(value: Node) -> str:
    while value.kind == "BinaryExpression" and value.operator == "+":
        value = value.left
    if value.kind == "TemplateLiteral":
        return unescape(value.first_child.text[1:])
    return string_value(value) or ""
