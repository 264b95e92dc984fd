"""Lists whose items are printed only as the renderer reaches them, each in the last one's place."""

from fastlex.node cimport node_next
from fmt.layout.doc cimport append_doc, documents_so_far, free_since, new_list, scratch, series_of


cdef class ItemPrinter:
    cdef Doc print_item(self, Node node) noexcept nogil:
        return ""

    cdef Doc print_all(self, Node first) noexcept nogil:
        cdef Doc items = new_list(0)
        while first:
            append_doc(items, self.print_item(first))
            first = node_next(first)
        return items

    cdef Doc print_series(self, Node first) noexcept nogil:
        cdef Series* series = <Series*>scratch(sizeof(Series)) if first else NULL
        if not series:
            return ""
        series.printer, series.next_item, series.has_begun = <void*>self, first, False
        return series_of(series)


cdef Doc take_item(Series* series, bint may_free) noexcept nogil:
    """Print the next item of a series.

    `may_free` says that nothing of the earlier items is still waiting to be written.
    """
    cdef Node item = series.next_item
    if not series.has_begun:
        series.has_begun, series.checkpoint = True, documents_so_far()
    elif may_free:
        free_since(series.checkpoint)
    series.next_item = node_next(item)
    return (<ItemPrinter>series.printer).print_item(item)
