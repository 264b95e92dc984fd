# compiled
"""A component has a printer and a safety check of its own, as its layout is not that of HTML."""

from fmt.html.comparison import Comparison
from fmt.html.hooks import Layout as HtmlLayout
from fmt.html.printer import Printer
from fmt.layout.doc import Doc
from fmt.svelte.equivalence import same_component
from fmt.svelte.sections import print_component


class Layout(HtmlLayout):
    def print_markup(self, p: Printer) -> Doc:
        p.tree.root.ignored = p.style.ignore_html_whitespace  # for the safety check to know
        return print_component(p)

    def same_markup(self, c: Comparison) -> bool:
        return same_component(c)
