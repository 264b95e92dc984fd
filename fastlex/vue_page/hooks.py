# compiled
"""How a page is read otherwise than a component."""

from fastlex.entry import entry_point
from fastlex.vue.hooks import Syntax as ComponentSyntax


class Syntax(ComponentSyntax):
    def __init__(self) -> None:
        self.has_front_matter = True
        self.is_page = True


@entry_point
def recognizes(source: bytes) -> bool:
    """Whether the first tag of a source, comments apart, is a doctype or `<html>`."""
    start = source.find(b"<")
    while source.startswith(b"<!--", start):
        end = source.find(b"-->", start)
        start = source.find(b"<", end) if end >= 0 else len(source)
    words = source[start : start + len(b"<!doctype")].lower().replace(b">", b" ").split()
    return words[:1] in ([b"<!doctype"], [b"<html"])
