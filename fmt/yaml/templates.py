# compiled
"""Keeps the tags of a template language as written: Helm's, Jinja's, Mustache's and ERB's.

Such a file is rendered as text before it is read as YAML, so its quotes, its line breaks and
sometimes its indentation all count. Ansible and GitHub Actions read the YAML first, and a tag in
one of their strings is no reason to treat the file so.
"""

from fastlex.node import Node
from fastlex.tree import Tree
from fastlex.yaml.kinds import Kind
from fmt.source import find_byte, skip_spaces, spans_lines, starts_line
from fmt.yaml.shapes import content_of, is_block_collection, is_block_entry


def keep_templates(tree: Tree) -> None:
    """If the stream is a template, mark as `ignored` the least that keeps each tag working."""
    if _next_tag(tree, 0, tree.size) == tree.size or not _is_template(tree, tree.root):
        return
    for document in tree.root.children:
        body = content_of(document.body)
        if not is_block_collection(body):
            body.ignored = _holds_tag(tree, body)
            continue
        for entry in body.child_nodes:
            entry.ignored = _keep_scalars(tree, entry)


def is_bare_tag(node: Node) -> bool:
    """Whether a node is `{{ a }}`, which YAML reads as a mapping whose key is a mapping."""
    inner = node.first_child.key
    if node.kind != Kind.FlowMapping or inner.kind != Kind.FlowMapping:
        return False
    return inner.start == node.start + 1 and inner.end == node.end - 1


def _next_tag(tree: Tree, start: int, end: int) -> int:
    """Where the first `{{`, `{%` or `<%` of a range is, or else the end of the range."""
    for position in range(start, end - 1):
        byte, following = tree.byte(position), tree.byte(position + 1)
        if byte == ord("{") and following in (ord("{"), ord("%")):
            return position
        if byte == ord("<") and following == ord("%"):
            return position
    return end


def _holds_tag(tree: Tree, node: Node) -> bool:
    return _next_tag(tree, node.start, node.end) < node.end


def _is_template(tree: Tree, node: Node) -> bool:
    """Whether a node holds a tag that only makes sense if the text is rendered first."""
    if is_bare_tag(node):
        return True
    for child in node.child_nodes:
        if _is_template(tree, child):
            return True
    if node.first_child or not _holds_tag(tree, node):
        return False
    is_erb = _mentions(tree, node, "<%=") or _mentions(tree, node, "<%-")
    is_helm = _mentions(tree, node, ".Values.") or _mentions(tree, node, ".Release.")
    return is_erb or is_helm or _mentions(tree, node, ".Files.") or _mentions(tree, node, "nindent")


def _mentions(tree: Tree, node: Node, text: str) -> bool:
    for position in range(node.start, node.end):
        if tree.has_text(position, text):
            return True
    return False


def _keep_scalars(tree: Tree, node: Node) -> bool:
    """Mark the scalars and brackets that hold a tag. Return whether indentation matters too."""
    if is_block_collection(node) or is_block_entry(node) or node.kind == Kind.Annotated:
        is_fixed = False
        for child in node.child_nodes:
            is_fixed = _keep_scalars(tree, child) or is_fixed
        return is_fixed
    if not _holds_tag(tree, node):
        return False
    if node.kind == Kind.BlockScalar:
        return _indents_its_output(tree, node) or tree.byte(node.start) == ord(">")
    node.ignored = True
    is_key = tree.byte(skip_spaces(tree, node.end)) == ord(":")
    if starts_line(tree, node.start) and not is_key:  # it may stand for whole entries
        return True
    return spans_lines(tree, node.start, node.end) or _indents_its_output(tree, node)


def _indents_its_output(tree: Tree, node: Node) -> bool:
    """Whether a tag has a filter such as `| indent 4`, which counts on the columns around it."""
    bar = find_byte(tree, ord("|"), node.start, node.end)
    while bar < node.end:
        name = skip_spaces(tree, bar + 1)
        if tree.has_text(name, "indent") or tree.has_text(name, "nindent"):
            return True
        bar = find_byte(tree, ord("|"), bar + 1, node.end)
    return False
