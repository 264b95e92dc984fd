"""The roles, states and properties of ARIA.

The facts are those of WAI-ARIA 1.2, DPUB-ARIA 1.1 and Graphics ARIA 1.0, with the few additions
of WAI-ARIA 1.3, as version 5.3 of the `aria-query` package reports them.
"""


def _names(names: str, prefix: str = "") -> frozenset[str]:
    return frozenset(prefix + name for name in names.split())


def _each(names: str, value: str, prefix: str = "") -> dict[str, str]:
    return {prefix + name: value for name in names.split()}


BOOLEAN, NUMBER, TEXT = "true false", "a number", "text"
TOKEN_LISTS = ("aria-dropeffect", "aria-relevant")  # which take several of their words at once

# attribute: NUMBER, TEXT, or the words that it may be
ATTRIBUTES = {
    **_each(
        "activedescendant braillelabel brailleroledescription controls describedby description "
        "details errormessage flowto keyshortcuts label labelledby owns placeholder "
        "roledescription valuetext",
        TEXT,
        "aria-",
    ),
    **_each(
        "atomic busy disabled expanded grabbed hidden modal multiline multiselectable readonly "
        "required selected",
        BOOLEAN,
        "aria-",
    ),
    **_each(
        "colcount colindex colspan level posinset rowcount rowindex rowspan setsize valuemax "
        "valuemin valuenow",
        NUMBER,
        "aria-",
    ),
    **_each("checked pressed", "true false mixed", "aria-"),
    "aria-autocomplete": "inline list both none",
    "aria-current": "page step location date time true false",
    "aria-dropeffect": "copy execute link move none popup",
    "aria-haspopup": "true false menu listbox tree grid dialog",
    "aria-invalid": "true false grammar spelling",
    "aria-live": "assertive off polite",
    "aria-orientation": "horizontal vertical undefined",
    "aria-relevant": "additions all removals text",
    "aria-sort": "ascending descending none other",
}

_GLOBAL = (
    "atomic busy controls current describedby details dropeffect flowto grabbed hidden "
    "keyshortcuts label labelledby live owns relevant roledescription"
)
_CELL = "colindex colspan rowindex rowspan"
_COMPOSITE = "activedescendant disabled"
_DESCRIBED = "braillelabel brailleroledescription description"
_FIELD = "errormessage invalid readonly required"
_IN_SET = "posinset setsize"
_OPENER = "disabled expanded haspopup"
_RANGE = "valuemax valuemin valuenow valuetext"
_ONCE_GLOBAL = f"{_OPENER} errormessage invalid"  # until WAI-ARIA 1.2

# role: what it supports beside the global attributes
_SUPPORTED = {
    **_each(
        "alert banner blockquote caption code complementary contentinfo definition deletion "
        "directory document emphasis feed figure form generic img insertion list log main marquee "
        "math navigation none note paragraph presentation region rowgroup search status strong "
        "subscript superscript tabpanel term time timer tooltip",
        "",
    ),
    **_each("alertdialog dialog", "modal"),
    **_each("application graphics-object", f"activedescendant {_ONCE_GLOBAL}"),
    **_each("checkbox switch", f"checked disabled expanded {_FIELD}"),
    **_each("columnheader rowheader", f"{_CELL} {_OPENER} {_FIELD} selected sort"),
    **_each("graphics-document graphics-symbol", _ONCE_GLOBAL),
    **_each("menu menubar toolbar", f"{_COMPOSITE} orientation"),
    **_each("menuitemcheckbox menuitemradio", f"checked {_OPENER} {_FIELD} {_IN_SET}"),
    **_each("meter progressbar", _RANGE),
    **_each("scrollbar separator", f"disabled orientation {_RANGE}"),
    **_each(
        "searchbox textbox", f"{_COMPOSITE} {_FIELD} autocomplete haspopup multiline placeholder"
    ),
    "article": _IN_SET,
    "button": f"{_OPENER} pressed",
    "cell": _CELL,
    "combobox": f"{_COMPOSITE} {_OPENER} {_FIELD} autocomplete",
    "grid": f"{_COMPOSITE} colcount multiselectable readonly rowcount",
    "gridcell": f"{_CELL} {_OPENER} {_FIELD} selected",
    "group": _COMPOSITE,
    "heading": "level",
    "link": _OPENER,
    "listbox": f"{_COMPOSITE} {_FIELD} expanded multiselectable orientation",
    "listitem": f"level {_IN_SET}",
    "mark": _DESCRIBED,
    "menuitem": f"{_OPENER} {_IN_SET}",
    "option": f"checked disabled selected {_IN_SET}",
    "radio": f"checked disabled {_IN_SET}",
    "radiogroup": f"{_COMPOSITE} {_FIELD} orientation",
    "row": f"{_COMPOSITE} {_IN_SET} colindex expanded level rowindex selected",
    "slider": f"{_RANGE} disabled errormessage haspopup invalid orientation readonly",
    "spinbutton": f"{_COMPOSITE} {_FIELD} {_RANGE}",
    "tab": f"{_OPENER} {_IN_SET} selected",
    "table": "colcount rowcount",
    "tablist": f"{_COMPOSITE} level multiselectable orientation",
    "tree": f"{_COMPOSITE} errormessage invalid multiselectable orientation required",
    "treegrid": f"{_COMPOSITE} {_FIELD} colcount multiselectable orientation rowcount",
    "treeitem": f"{_OPENER} {_IN_SET} checked level selected",
    **_each(
        "abstract acknowledgments afterword appendix backlink bibliography biblioref chapter "
        "colophon conclusion cover credit credits dedication endnotes epigraph epilogue errata "
        "example footnote foreword glossary glossref index introduction noteref notice pagelist "
        "part preface prologue qna subtitle tip toc",
        _ONCE_GLOBAL,
        "doc-",
    ),
    **_each("biblioentry endnote", f"{_ONCE_GLOBAL} {_IN_SET} level", "doc-"),
    **_each(
        "pagefooter pageheader", f"{_DESCRIBED} disabled errormessage haspopup invalid", "doc-"
    ),
    "doc-pagebreak": f"{_ONCE_GLOBAL} {_RANGE} orientation",
    "doc-pullquote": "",
}

ROLES = frozenset(_SUPPORTED)
ABSTRACT_ROLES = _names(
    "command composite input landmark range roletype section sectionhead select structure widget "
    "window"
)
WIDGET_ROLES = _names(
    "button checkbox columnheader combobox grid gridcell link listbox menu menubar menuitem "
    "menuitemcheckbox menuitemradio option progressbar radio radiogroup row rowheader scrollbar "
    "searchbox slider spinbutton switch tab tablist textbox tree treegrid treeitem doc-backlink "
    "doc-biblioref doc-glossref doc-noteref"
)
REQUIRED_ATTRIBUTES = {
    **dict.fromkeys(_names("checkbox menuitemcheckbox menuitemradio radio switch"), "aria-checked"),
    **dict.fromkeys(_names("meter slider"), "aria-valuenow"),
    **dict.fromkeys(_names("option treeitem"), "aria-selected"),
    "combobox": "aria-controls aria-expanded",
    "heading": "aria-level",
    "scrollbar": "aria-controls aria-valuenow",
}


def supports(role: str, attribute: str) -> bool:
    """Whether a role allows an ARIA attribute.

    Even a global attribute undoes the role `none`, of which `doc-pullquote` is a kind.
    """
    if role in ("none", "doc-pullquote"):
        return False
    return attribute.removeprefix("aria-") in f"{_GLOBAL} {_SUPPORTED[role]}".split()
