# compiled
"""What every part of the HTML printer shares."""

from fastlex.tree import Tree
from fmt.html.whitespace import Display, Rendering
from fmt.style import Style


class Printer(Rendering):
    style: Style
    is_nested: bool  # in another language, where most attributes stay as they are
    escapes_script_end: bool  # as `<\/script>`
    lowers_doctype: bool

    def __init__(self, tree: Tree, style: Style, is_nested: bool) -> None:
        Rendering.__init__(self, tree)
        self.style = style
        self.assume_display(style)
        self.is_nested = is_nested
        self.escapes_script_end = "escapesScriptEnd" in style.options
        self.lowers_doctype = not (is_nested or self.syntax.is_xml or tree.dialect == "xhtml")

    def assume_display(self, style: Style) -> None:
        if style.strict_html_whitespace or style.ignore_html_whitespace:
            self.assumed_display = Display.Inline if style.strict_html_whitespace else Display.Block
