"""Disallow braces around a plain string or an element.

They are needed only for text with quotes, escapes, entities or spaces that JSX would trim.
`"ignore"` passes over `props` or `children`, or as the `mode` over both. The braces around an
element in a prop always stay, whatever `propElementValues` says.

Bad:

```jsx
<a href={"/home"}>{"Home"}</a>;
```

Fixed:

```jsx
<a href="/home">Home</a>;
```
"""

from lint import Context, Fix, Node, Rule, replace
from lint.js.exposure import is_type_checked
from lint.js.jsx import (
    CONTAINERS,
    DRAFT_CHILDREN,
    MARKUP,
    TEXTS,
    html_tag_of,
    is_indentation,
    tag_of,
)
from lint.js.literals import string_value
from lint.options import OneOf
from rules.jsx.shared.spacing import may_lose_space

PLACES = ("props", "children", "propElementValues")

rule = Rule(
    "jsx/no-useless-braces",
    severity="off",
    options={
        "mode": OneOf("never", "ignore"),
        **dict.fromkeys(PLACES, OneOf(None, "never", "ignore")),
    },
    positional=("mode",),
    aliases=("react/jsx-curly-brace-presence",),
)


@rule.on(*CONTAINERS)
def check(context: Context, node: Node) -> None:
    if node.field == "children":
        _report(context, node, _as_child(context, node))
    elif node.field == "value":
        _report(context, node, _as_attribute(node.expression))


@rule.on("TSRXExpression")
def check_draft(context: Context, node: Node) -> None:
    """Check a child in draft TSRX, if only other children are beside it.

    Beside an ordinary statement, quoted text could be read as part of it.
    """
    if all(not each or each.kind in DRAFT_CHILDREN for each in (node.previous, node.next)):
        _report(context, node, _as_attribute(node.expression))


def _report(context: Context, node: Node, bare: str | None) -> None:
    place = "props" if node.field == "value" else "children"
    if (context.options[place] or context.options["mode"]) == "ignore":
        return
    if bare is not None and not context.comments(node.start, node.end):
        fix = Fix("Remove the braces", replace(node, bare), safe=_renders_alike(context, node))
        context.report(node, "These braces are not needed", fix)


def _renders_alike(context: Context, container: Node) -> bool:
    if context.dialect == "astro":
        return False  # its compiler reads fixed values, and may render the line breaks beside text
    if container.field != "children":
        return True
    is_text = container.expression.kind not in MARKUP
    in_component = bool(tag_of(container.parent)) and not html_tag_of(container.parent)
    if may_lose_space(context, container) or (is_text and "  " in container.expression.text):
        return False  # Solid makes one space of several in text
    if context.dialect != "tsrx":
        # In braces a string has a literal type, which a component's `children` may need.
        return not (is_text and in_component and is_type_checked(context))
    # Octane renders a line break beside text as a space.
    is_padded = is_indentation(container.previous) or is_indentation(container.next)
    return not in_component and not (is_text and is_padded)


def _as_attribute(value: Node) -> str | None:
    text = _plain_text(value, unsafe_characters='"&')
    return None if text is None else f'"{text}"'


def _as_child(context: Context, container: Node) -> str | None:
    if container.expression.kind in MARKUP:
        return container.expression.text
    text = _plain_text(container.expression, unsafe_characters="{}<>&\"'")
    if not text or text != text.strip() or text.startswith(("//", "/*", "@")):
        return None
    if context.dialect == "tsrx" and any(mark in text for mark in ("//", "/*", "@")):
        return None
    if tag_of(container.parent) in ("script", "style"):
        return None
    return text if _stands_alone(container) else None


def _stands_alone(container: Node) -> bool:
    """Whether no text is beside a child, even on another line.

    A line break between two pieces of text renders as a space, but beside braces as nothing.
    """
    for step in ("previous", "next"):
        neighbour: Node = getattr(container, step)
        if is_indentation(neighbour):
            neighbour = getattr(neighbour, step)
        if (
            neighbour.kind in (*TEXTS, "JSXComment", "JSXDirective")
            or string_value(neighbour.expression) is not None
        ):
            return False
    return True


def _plain_text(value: Node, unsafe_characters: str) -> str | None:
    text = string_value(value)
    if text is None or text != value.text[1:-1] or not text.isprintable():
        return None
    return None if any(character in text for character in unsafe_characters) else text
