"""What an element is to assistive technology: its role, and whether one can interact with it.

The tables follow ARIA in HTML, sorted as eslint-plugin-jsx-a11y 6.10 sorts each element.
"""

from lint.markup import DYNAMIC, UNDEFINED, Element, Value
from lint.markup.html_tags import HEADINGS, HTML_TAGS, tags
from lint.markup.values import GAP, as_number
from rules.a11y.shared.aria import ROLES, WIDGET_ROLES

_INTERACTIVE = tags(
    "audio button canvas datalist embed input menuitem option select summary td textarea th "
    "tr video"
)
_NONINTERACTIVE = HEADINGS | tags(
    "abbr address article aside blockquote br caption code dd del details dfn dialog dir dl dt em "
    "fieldset figcaption figure footer form hr html iframe img ins label legend li main mark "
    "marquee menu meter nav ol optgroup output p pre progress ruby strong sub sup table tbody "
    "tfoot thead time ul"
)
_ROLES_BY_TAG = {
    **{tag: tag for tag in tags("article button dialog form img option")},
    **dict.fromkeys(HEADINGS, "heading"),
    **dict.fromkeys(("datalist", "select"), "listbox"),
    **dict.fromkeys(("input", "textarea"), "textbox"),
    **dict.fromkeys(("meter", "progress"), "progressbar"),
    **dict.fromkeys(("ol", "ul"), "list"),
    **dict.fromkeys(("tbody", "tfoot", "thead"), "rowgroup"),
    "aside": "complementary",
    "body": "document",
    "details": "group",
    "hr": "separator",
    "li": "listitem",
    "nav": "navigation",
    "output": "status",
    "section": "region",
}
_ROLES_BY_TYPE = {
    "input": {
        **dict.fromkeys(("button", "image", "reset", "submit"), "button"),
        "checkbox": "checkbox",
        "radio": "radio",
        "range": "slider",
    },
    "menu": {"toolbar": "toolbar"},
    "menuitem": {"checkbox": "menuitemcheckbox", "command": "menuitem", "radio": "menuitemradio"},
}
PRESENTATION = ("none", "presentation")


def is_html(element: Element) -> bool:
    """Whether an element is HTML's, unlike a component or a custom element."""
    return element.tag in HTML_TAGS and not element.is_component


def is_interactive(element: Element) -> bool:
    return element.tag in _INTERACTIVE or (element.tag in ("a", "area") and element.has("href"))


def is_noninteractive(element: Element) -> bool:
    """Whether an element has a meaning but takes no input, as a list does. A `<div>` has none."""
    if element.tag == "section":
        return element.has("aria-label", "aria-labelledby")
    return element.tag in _NONINTERACTIVE


def implicit_role(element: Element) -> str:
    """The role that an element has without a `role` attribute. Empty if it has none."""
    tag = element.tag
    if tag in ("a", "area", "link"):
        return "link" if element.attribute("href") else ""
    if tag == "img" and (element.value("alt") == "" or ".svg" in element.keyword("src")):
        return ""  # Safari needs `role="img"` on an SVG
    by_type = _ROLES_BY_TYPE.get(tag)
    return (by_type and by_type.get(element.keyword("type"))) or _ROLES_BY_TAG.get(tag, "")


def stated_role(element: Element) -> str:
    """The first that exists of those that `role` lists, which is the one that a browser takes."""
    return next((role for role in element.keyword("role").split() if role in ROLES), "")


def has_interactive_role(element: Element) -> bool:
    """Whether an element's `role` takes input.

    A toolbar counts as both: it is no widget, but it handles the keys of those in it.
    """
    role = stated_role(element)
    return role in WIDGET_ROLES or role == "toolbar"


def has_noninteractive_role(element: Element) -> bool:
    role = stated_role(element)
    return bool(role) and role not in WIDGET_ROLES


def has_computed_role(element: Element) -> bool:
    return element.value("role") is DYNAMIC or GAP in element.keyword("role")


def is_presentation(element: Element) -> bool:
    return element.presumed("role") in PRESENTATION


def is_hidden(element: Element) -> bool:
    """Whether screen readers skip the element."""
    if element.tag == "input" and element.keyword("type") == "hidden":
        return True
    return element.presumed("aria-hidden") is True


def is_exposed(element: Element) -> bool:
    """Whether a screen reader presents this HTML element as what it is."""
    return is_html(element) and not is_hidden(element) and not is_presentation(element)


def tab_index(element: Element) -> Value:
    """An element's `tabindex`: a whole number, DYNAMIC, or UNDEFINED if a browser ignores it."""
    value = element.presumed("tabindex")
    number = as_number(value)
    if number is not None and number.is_integer():
        return number
    return DYNAMIC if value is not UNDEFINED and element.value("tabindex") is DYNAMIC else UNDEFINED
