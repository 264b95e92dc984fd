"""The CSS in `<style>` and the code in `<script>`. What does not parse stays as it is written."""

from fastlex.js.kinds cimport Kind
from fastlex.node cimport Node
from fastlex.tree cimport Tree
from fmt.css.document cimport print_stylesheet
from fmt.js.document cimport print_script
from fmt.js.printer cimport Printer
from fmt.style cimport Style
from fmt.tsrx.raw_text cimport raw_text_dialect

from fastlex.parsing import parse
from fastlex.problem import Problem
from fastlex.stack import SHALLOW
from fmt.css.equivalence import find_difference as find_css_difference
from fmt.js.equivalence import find_difference as find_script_difference


def print_embedded(Tree tree not None, Style style not None):
    cdef Node node = next_raw_text(tree.root)
    cdef Tree inner
    trees = []
    while node:
        inner = parse_raw_text(tree, node)
        if inner is not None:
            trees.append(inner)
            if inner.language == "css":
                node.printed = print_stylesheet(inner, style)
            else:
                node.printed = print_script(Printer(inner, style))
        node = next_raw_text(node)
    return trees


def find_embedded_difference(Tree before not None, Tree after not None):
    cdef Node old = next_raw_text(before.root), new = next_raw_text(after.root)
    while old or new:
        if old and is_blank(before, old):
            old = next_raw_text(old)
        elif new and is_blank(after, new):
            new = next_raw_text(new)
        elif not old or not new:
            return Problem(0, 0, "an embedded script or stylesheet would be lost or added")
        else:
            difference = compare(before, old, after, new)
            if difference:
                start, end = old.start + difference.start, old.start + difference.end
                return Problem(start, end, difference.message)
            old, new = next_raw_text(old), next_raw_text(new)
    return None


cdef bint is_blank(Tree tree, Node node):
    return not tree.source[node.start:node.end].strip(b" \t\n\f\v;")


cdef object compare(Tree before, Node old, Tree after, Node new):
    if before.source[old.start:old.end] == after.source[new.start:new.end]:
        return None
    cdef Tree one = parse_raw_text(before, old), other = parse_raw_text(after, new)
    if one is None or other is None:
        return Problem(0, 0, "the text here would change")
    return (find_css_difference if one.language == "css" else find_script_difference)(one, other)


cdef Tree parse_raw_text(Tree tree, Node node):
    dialect = raw_text_dialect(node).decode("ascii")
    inner = parse(tree.source[node.start:node.end], dialect) if dialect else None
    return None if not dialect or inner.has_syntax_errors or inner.depth > SHALLOW else inner


cdef Node next_raw_text(Node node) noexcept nogil:
    while True:
        if node.first_child:
            node = node.first_child
        else:
            while node and not node.next_sibling:
                node = node.parent
            if not node:
                return NULL
            node = node.next_sibling
        if node.kind == Kind.RawText:
            return node
