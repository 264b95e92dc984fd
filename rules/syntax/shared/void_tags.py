"""The fix for an element that HTML leaves open, in a language that closes them all."""

from lint import Fix, Node, insert
from lint.markup.html_tags import VOID


def close_void_tag(tag: Node) -> Fix | None:
    """Make `<br>` into `<br />`. Where any other element should end, only its author knows."""
    if tag.name.text not in VOID or not tag.text.endswith(">"):
        return None
    slash = "/" if tag.text[-2].isspace() else " /"
    return Fix(f"Write `<{tag.name.text} />`", insert(tag.end - len(">"), slash))
