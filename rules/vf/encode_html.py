"""A value that is written with `escape="false"` must go through `HTMLENCODE`.

Otherwise any tag in it becomes part of the page. This covers `itemEscaped="false"` too, and the
`<apex:param>` of a formatted text. Labels and custom settings are trusted.

The fix is unsafe, since the value may be meant as HTML. Then clean it in the controller.

Bad:

```visualforce
<apex:outputText value="<b>{!comment.Body}</b>" escape="false" />
```

Fixed:

```visualforce
<apex:outputText value="<b>{!HTMLENCODE(comment.Body)}</b>" escape="false" />
```
"""

from lint import Context, Node
from lint.markup import Attribute, Element, Markup, MarkupRule
from rules.vf.shared.fields import PAGE, fields_of, report_unencoded, untrusted_parts

rule = MarkupRule("vf/encode-html", since=2, dialects=PAGE, severity="off")

ENCODERS = ("HTMLENCODE", "JSINHTMLENCODE", "URLENCODE")
# the attribute that turns escaping off: those whose text is then written as it is
WRITTEN = {"escape": ("detail", "summary", "title", "value"), "itemescaped": ("itemlabel",)}


@rule.on_markup
def check(context: Context, markup: Markup) -> None:
    for switch in markup.attributes(*WRITTEN):
        if switch.value is False and switch.element.is_component:
            for field in _unescaped_fields(switch):
                for value in untrusted_parts(field.expression, ENCODERS):
                    report_unencoded(context, value, "A tag in this value would run", "HTMLENCODE")


def _unescaped_fields(switch: Attribute) -> list[Node]:
    element = switch.element
    texts = [element.attribute(name) for name in WRITTEN[switch.name]]
    for child in element.children:
        if isinstance(child, Element) and child.tag == "apex:param":
            texts.append(child.attribute("value"))
    inside = [field for child in element.node.children for field in child.parts]
    return [field for text in texts for field in fields_of(text)] + inside
