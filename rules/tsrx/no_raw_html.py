"""Disallow rendering a value as HTML.

If a user can shape the value, they can run scripts in the page. This covers the draft edition's
`{html value}`, and the attributes `innerHTML` and `dangerouslySetInnerHTML`. A fixed string is
allowed, and so is the result of a function that the `sanitizers` option names.

Bad:

```tsrx
function App(props) @{
  <article innerHTML={props.comment} />
}
```

Good:

```tsrx
function App(props) @{
  <article>{props.comment}</article>
}
```
"""

from lint import Context, Node, Rule
from lint.js.analysis import TSRX_DIALECTS, scopes_of
from lint.js.jsx import ATTRIBUTES, name_of, value_of
from lint.js.literals import property_name, string_value

rule = Rule(
    "tsrx/no-raw-html",
    dialects=TSRX_DIALECTS,
    severity="warning",
    options={"sanitizers": ["DOMPurify.sanitize"]},
    aliases=("react/no-danger",),
)

MESSAGE = "This is rendered as HTML, scripts and all. Render it as text, or sanitize it"


@rule.on("Html")
def check_child(context: Context, node: Node) -> None:
    if not _is_trusted(context, node.expression):
        context.report(node, MESSAGE)


@rule.on(*ATTRIBUTES)
def check_attribute(context: Context, attribute: Node) -> None:
    if name_of(attribute) not in ("innerHTML", "dangerouslySetInnerHTML"):
        return
    value = value_of(attribute)
    html = next((each.value for each in value.properties if property_name(each) == "__html"), value)
    if html and not _is_trusted(context, html):
        context.report(attribute, MESSAGE)


def _is_trusted(context: Context, value: Node) -> bool:
    variable = scopes_of(context).variable_of(value) if value.kind == "Identifier" else None
    if (
        variable
        and not variable.is_reassigned
        and variable.declarations[0].identifier.field == "id"
    ):
        value = variable.declarations[0].node.init
    is_sanitized = (
        value.kind == "CallExpression" and value.callee.text in context.options["sanitizers"]
    )
    return is_sanitized or string_value(value) is not None
