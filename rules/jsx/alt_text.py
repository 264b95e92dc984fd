"""An image needs a text alternative.

A screen reader otherwise reads out the file's name. Use `alt=""` for one that only decorates. This
covers `<img>`, `<area>`, `<input type="image">` and `<object>`, or those listed in `elements`. The
option named for each lists the components that render it. With `trustSpread`, an element that
spreads attributes is taken to have its text among them.

Bad:

```jsx
<img src={user.photo} />;
```

Good:

```jsx
<img src={user.photo} alt={user.name} />;
```
"""

from lint import Context
from lint.js.jsx import ELEMENTS
from lint.markup import UNDEFINED, Element, Markup, MarkupRule
from lint.options import strings
from rules.a11y.shared.content import has_content
from rules.a11y.shared.semantics import is_presentation

IMAGE_INPUT = 'input[type="image"]'
KINDS = ("img", "object", "area", IMAGE_INPUT)
NO_TEXT = (True, False, None, UNDEFINED)

rule = MarkupRule(
    "jsx/alt-text",
    severity="warning",
    options={
        "elements": strings(*KINDS),
        **{kind: strings() for kind in KINDS},
        "trustSpread": True,
    },
    eslint_defaults={"trustSpread": False},
    aliases=("jsx-a11y/alt-text", "a11y/alt-text"),
)


@rule.on_markup_around(ELEMENTS, {"opening_element.name.word": ("img", "object", "area", "input")})
def check(context: Context, markup: Markup) -> None:
    options = context.options
    for kind in options["elements"]:
        for element in markup.tagged(kind.partition("[")[0], *options.get(kind, ())):
            if element.has_spread and options["trustSpread"]:
                continue
            if element.tag == "input" and element.presumed("type") != "image":
                continue
            if kind == "object":
                if not (_is_labelled(element) or element.presumed("title") or has_content(element)):
                    context.report(element.place, "`<object>` needs a `title`, or text inside")
            elif not _has_alt(element) and not (_is_labelled(element) and _may_use_label(element)):
                message = f'`<{element.tag}>` needs `alt` text, or else `alt=""`'
                context.report(element.place, message)


def _has_alt(element: Element) -> bool:
    alt = element.attribute("alt")
    return alt is not None and (alt.text is not None or alt.presumed not in NO_TEXT)


def _is_labelled(element: Element) -> bool:
    labels = (element.presumed(name) for name in ("aria-label", "aria-labelledby"))
    return any(label not in ("", UNDEFINED) for label in labels)


def _may_use_label(element: Element) -> bool:
    return element.tag != "img" or not (element.has("alt") or is_presentation(element))
