"""Any text is valid Markdown, so the usual layout can mean something else by accident.

`*a _*` would become `_a __`, and wrapping can move `<div>` to the start of a line. No list of such
cases is complete. So the output is read back, and as little as will do is left as it was written:
a paragraph, else the top-level block around it, else that block's neighbours too.
The same goes for what a dialect's second reader would take for something else.

A repair would also hide a fault of the printers, so the tests turn it off with `skipsRepairs`.
With components, the repairs are a part of the layout, and stay on.
"""

from fastlex.markdown.kinds cimport Kind
from fastlex.node cimport Node, node_previous_sibling
from fastlex.tree cimport Tree
from fmt.layout.doc cimport Doc, concat, hardline
from fmt.layout.render cimport render
from fmt.markdown.blocks cimport print_block
from fmt.markdown.document cimport print_file
from fmt.markdown.foreign_blocks cimport keep_foreign_blocks
from fmt.markdown.transcript cimport find_changed_block
from fmt.markdown.verbatim cimport keep_as_written
from fmt.source cimport skip_spaces_back

from fastlex.markdown.parser import parse_with_labels
from fastlex.tree import MAX_SOURCE_SIZE
from fmt.markdown.hooks import find_misreading

cdef enum:
    # Each repair prints a block or the document again, so these keep the time linear.
    MOST_REPAIRS = 16
    SPARE_BYTES = 1 << 20  # to print again, beyond the document's own size


cdef bytes print_faithfully(Printer p):
    cdef Node root = p.tree.root, changed
    cdef bytes output
    keep_foreign_blocks(p)
    if "skipsRepairs" in p.style.options and not p.has_components:
        return render(print_file(p), p.style)
    for attempt in range(max(3, min(<int>MOST_REPAIRS, SPARE_BYTES // (p.tree.size + 1)))):
        output = render(print_file(p), p.style)
        if output == p.tree.source or len(output) > MAX_SOURCE_SIZE:  # which the caller refuses
            return output
        changed = change_in(p, root.first_child, NULL, output, set())
        misread = None if changed else find_misreading(p.tree, 0, p.tree.size, output)
        if not changed and not misread:
            return output
        if attempt == 0:
            repair_each_block(p)
        elif misread:
            if not keep_range(root, misread.start, misread.end):
                break
        elif not keep_with_neighbours(top_level_block(changed)):
            break
    keep_as_written(root)
    return render(print_file(p), p.style)


cdef Node change_in(Printer p, Node first, Node last, bytes output, set labels) except? NULL:
    cdef Tree after = parse_with_labels(output, p.tree.dialect, labels)
    if after.out_of_memory:
        raise MemoryError
    return find_changed_block(p.tree, first, last, after)


cdef int repair_each_block(Printer p) except -1:
    """Repair the top-level blocks in turn.

    Each is read back alone, so that one's damage, such as an open fence, hides no other's.
    """
    cdef Node block = p.tree.root.first_child
    cdef int budget = p.tree.size + SPARE_BYTES
    labels = set()
    parse_with_labels(p.tree.source, p.tree.dialect, labels)
    while block:
        if block.kind != Kind.FrontMatter and not repair_text(p, block, labels, &budget):
            keep_as_written(block)
        block = block.next_sibling
    return 0


cdef bint repair_text(Printer p, Node block, set labels, int* budget) except -1:
    """Whether the block means the same, once some of its paragraphs are left as written."""
    cdef Node changed
    cdef Doc alone
    for _ in range(MOST_REPAIRS):
        alone = concat(3, hardline, print_block(p, block, False), hardline)
        output = render(alone, p.style)
        changed = change_in(p, block, block, output, labels)
        if not changed:
            start = skip_spaces_back(p.tree, block.start)
            return not find_misreading(p.tree, start, block.end, output)
        if changed.kind not in (Kind.Paragraph, Kind.Heading, Kind.TableCell):
            break
        if budget[0] < 0 or not keep_as_written(changed):
            break
        budget[0] -= block.end - block.start
    return False


cdef Node top_level_block(Node node) noexcept:
    while node.parent and node.parent.parent:
        node = node.parent
    return node


cdef bint keep_range(Node root, int start, int end) noexcept:
    """Keep the blocks in a range as written, or else one beside them. False if none is left."""
    cdef Node first = root.first_child
    cdef bint is_new = False
    while first.next_sibling and first.end <= start:
        first = first.next_sibling
    cdef Node block = first
    while block and block.start < end:
        is_new |= keep_as_written(block)
        block = block.next_sibling
    return is_new or keep_as_written(node_previous_sibling(first)) or keep_as_written(block)


cdef bint keep_with_neighbours(Node block) noexcept:
    """Keep a block as written, or if it is already, one beside it. False if none is left."""
    return (
        keep_as_written(block)
        or keep_as_written(block.next_sibling)
        or keep_as_written(node_previous_sibling(block))
    )
