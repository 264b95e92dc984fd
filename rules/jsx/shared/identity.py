"""Whether an element can be moved without changing when a framework mounts it anew.

A framework keeps a component's state if the next render has it at the same position in the tree.
"""

from lint import Context, Node
from lint.js.jsx import FRAGMENTS, html_tag_of
from lint.js.navigation import FUNCTIONS, own_returns
from lint.js.remembering import per_argument


def is_in_only_output(context: Context, node: Node) -> bool:
    """Whether a component renders the node every time, with only HTML elements around it.

    Then no other render has another tree, whose positions could match this one's.
    """
    while node.field == "children":
        node = node.parent
        if node.kind not in FRAGMENTS and not html_tag_of(node):
            return False
    function = node.ancestor(*FUNCTIONS)
    if not (function.id or function.parent.id).word[:1].isupper():
        return False  # its callers may render it in turn with something else
    if node == function.body:
        return True
    is_output = node.parent.output or node.parent.kind == "ReturnStatement"
    is_last = node.parent.parent == function.body
    returns = _returns_of(context, function)
    return is_output and is_last and all(each == node.parent for each in returns)


@per_argument
def _returns_of(context: Context, function: Node) -> list[Node]:
    return own_returns(function)
