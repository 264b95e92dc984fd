"""The spaces between children that not every compiler renders alike."""

from lint import Context, Node
from lint.js.jsx import TEXTS, is_indentation


def may_lose_space(context: Context, child: Node) -> bool:
    """Whether a plain space is beside a child in TSRX. Octane 0.1 drops one between elements."""
    return context.dialect == "tsrx" and any(
        each.kind in TEXTS and each.text.isspace() and not is_indentation(each)
        for each in (child.previous, child.next)
    )
