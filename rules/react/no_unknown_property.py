"""Disallow attributes that React does not know on an HTML or SVG element.

React spells them as the DOM does, and warns of any other. `ignore` lists names to allow, and
`requireDataLowercase` reports capitals in `data-` attributes, which reach the page in lower case.
Files of another framework are skipped, and so is TSRX unless it is known to be for React.

The fix is unsafe, since an attribute that React dropped then takes effect.

Bad:

```jsx
<label class="wide" for="name" />;
```

Fixed:

```jsx
<label className="wide" htmlFor="name" />;
```
"""

from fastlex.languages import DIALECTS
from lint import Context, Fix, Node, Rule, replace
from lint.js.jsx import attribute_named
from lint.options import strings
from rules.a11y.shared.aria import ATTRIBUTES as ARIA_ATTRIBUTES
from rules.react.shared.dom_properties import ANY_CASE, ONLY_ON, PROPERTIES, property_for

rule = Rule(
    "react/no-unknown-property",
    since=2,
    severity="off",
    options={"ignore": strings(), "requireDataLowercase": False},
)

COMPILED_AWAY = ("fbs", "fbt")  # the tags of a translation library


@rule.on("JSXAttribute")
def check(context: Context, attribute: Node) -> None:
    name = attribute.name.text
    if not name or name in PROPERTIES or name in ARIA_ATTRIBUTES:
        return
    if name in context.options["ignore"] or attribute.parent.name.kind == "JSXMemberExpression":
        return
    if not _is_for_react(context):
        return
    if name.startswith("data-") and ":" not in name and not name.lower().startswith("data-xml"):
        if context.options["requireDataLowercase"] and name != name.lower():
            context.report(attribute, f"This reaches the page as `{name.lower()}`")
    elif _is_built_in(attribute.parent):
        _check_name(context, attribute, ANY_CASE.get(name.lower(), name))


def _is_for_react(context: Context) -> bool:
    if context.framework:
        return context.framework.name == "react"
    return not DIALECTS[context.dialect].has_templates


def _is_built_in(opening: Node) -> bool:
    """Whether a tag is HTML's or SVG's, unlike a component or a custom element."""
    tag = opening.name.text
    if opening.name.kind != "JSXIdentifier" or not tag[0].islower() or "-" in tag:
        return False
    return tag not in COMPILED_AWAY and not attribute_named(opening.parent, "is")


def _check_name(context: Context, attribute: Node, name: str) -> None:
    if name in ONLY_ON:
        if attribute.parent.name.text not in ONLY_ON[name].split():
            tags = ", ".join(f"`<{tag}>`" for tag in ONLY_ON[name].split())
            context.report(attribute, f"`{name}` belongs only on {tags}")
    elif meant := property_for(name):
        is_free = not attribute_named(attribute.parent.parent, meant)
        fix = Fix(f"Use `{meant}`", replace(attribute.name, meant), safe=False)
        context.report(attribute, f"React spells `{name}` as `{meant}`", fix if is_free else None)
    else:
        context.report(attribute, f"React knows no attribute `{name}`")
