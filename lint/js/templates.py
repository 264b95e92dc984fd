"""The parts of a template in the current edition of TSRX."""

from fastlex.view import SyntaxNode as Node
from fastlex.view import Token

RENDERABLE = ("JSXElement", "JSXFragment", "JSXDirective")
TYPE_WRAPPERS = ("TSAsExpression", "TSSatisfiesExpression", "TSNonNullExpression")


def is_template_block(node: Node) -> bool:
    """Whether a block is a `@{ }`, or the body of a directive or of one of its clauses."""
    is_clause_body = node.parent.directive and node.parent.kind != "BlockStatement"
    return node.kind == "BlockStatement" and (node.directive or is_clause_body)


def is_case_body(node: Node) -> bool:
    return node.parent.kind == "SwitchCase" and node.parent.directive


def statements_after_output(block: Node) -> list[Node]:
    """The statements of a block that come too late: after what it renders.

    A `@case` may have any number of outputs, so nothing in it comes too late.
    """
    if not is_template_block(block) or is_case_body(block):
        return []
    statements = [each for each in block.statements if each.kind not in ("EmptyStatement", "Error")]
    first = next((index for index, each in enumerate(statements) if each.output), len(statements))
    return statements[first + 1 :]


def without_types(node: Node) -> Node:
    while node.kind in TYPE_WRAPPERS:
        node = node.expression
    return node


def head_of_output(node: Node) -> Node | Token:
    """The tag or the `@` by which a report marks a statement or an expression that renders."""
    return node.opening_element or node.expression.opening_element or node.first_token


def shows_code(text: Node) -> bool:
    """Whether a text is in an element that displays source code."""
    element = text.parent
    while element and element.opening_element.name.text not in ("code", "kbd", "pre", "samp"):
        element = element.ancestor("JSXElement")
    return bool(element)
