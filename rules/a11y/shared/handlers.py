"""The attributes that handle events, in the spelling that the rules' options use."""

from collections.abc import Collection

from lint.markup import Element, Markup, attribute_name

FOCUS = ["onFocus", "onBlur"]
KEYBOARD = ["onKeyDown", "onKeyPress", "onKeyUp"]
LOADING = ["onError", "onLoad"]
PRESSES = ["onClick", "onMouseDown", "onMouseUp"]
MOUSE = [
    *PRESSES,
    *("onContextMenu", "onDblClick", "onDrop"),
    *(f"onDrag{phase}" for phase in ("", "End", "Enter", "Exit", "Leave", "Over", "Start")),
    *(f"onMouse{move}" for move in ("Enter", "Leave", "Move", "Out", "Over")),
]


def handlers_by_element(markup: Markup, handlers: Collection[str]) -> dict[Element, list[str]]:
    """For each element, the HTML names of those of some handlers that it has, and not as `null`."""
    found: dict[Element, list[str]] = {}
    attributes = markup.attributes(*map(attribute_name, handlers))
    for element, name in dict.fromkeys((each.element, each.name) for each in attributes):
        if element.is_given(name):
            found.setdefault(element, []).append(name)
    return found
