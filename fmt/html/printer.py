# compiled
"""What every part of the HTML printer shares."""

from fastlex.tree import Tree
from fmt.html.whitespace import Display, Rendering
from fmt.style import Style


class Printer(Rendering):
    style: Style
    is_template: bool  # a tagged template, with placeholders for its holes
    is_nested: bool  # in another language, where most attributes stay as they are
    escapes_script_end: bool  # as `<\/script>`
    is_lwc: bool
    lowers_names: bool  # of the standard elements and attributes
    lowers_doctype: bool

    def __init__(self, tree: Tree, style: Style, is_nested: bool) -> None:
        Rendering.__init__(self, tree)
        self.style = style
        self.assume_display(style)
        self.is_template = tree.dialect == "html-template"
        self.is_nested = is_nested
        self.escapes_script_end = "escapesScriptEnd" in style.options
        self.is_lwc = tree.dialect == "lwc"
        self.lowers_names = not (self.is_page or self.is_lwc)
        self.lowers_doctype = tree.dialect in ("html", "lwc") and not is_nested

    def assume_display(self, style: Style) -> None:
        if style.strict_html_whitespace or style.ignore_html_whitespace:
            self.assumed_display = Display.Inline if style.strict_html_whitespace else Display.Block
