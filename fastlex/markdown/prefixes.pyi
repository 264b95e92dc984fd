from fastlex.view import SyntaxNode

def prefixes_in(node: SyntaxNode) -> list[tuple[int, int, bytes]]:
    """Each range that a container took from the node's lines, and what is left of a split tab."""
