"""The labels that a document defines. `[text]` is a link only if `text` is among them."""

from fastlex.markdown.characters cimport MASK
from fastlex.markdown.markers cimport TAB_STOP

cdef bytes MASKS = bytes(range(MASK, MASK + TAB_STOP))


cdef void define_label(Scanner p, int start, int end) noexcept nogil:
    with gil:
        try:
            p.labels.add(key_of_label(p.text, start, end))
        except MemoryError:
            p.tree.arena.exhausted = True


cdef bint is_defined(Scanner p, int start, int end) noexcept nogil:
    with gil:
        try:
            return len(p.labels) > 0 and key_of_label(p.text, start, end) in p.labels
        except MemoryError:
            p.tree.arena.exhausted = True
            return False


cdef str key_of_label(const unsigned char* text, int start, int end):
    """The form in which labels are compared, whatever their letter case and their spacing."""
    cdef bytes label = text[start:end]
    return b" ".join(label.translate(None, MASKS).split()).decode("utf-8", "replace").casefold()
