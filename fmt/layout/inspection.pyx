"""Shows a document as the calls that would build it."""

from fmt.layout.doc cimport (
    ALIGN,
    BOUNDARY,
    BREAKS_PARENT,
    CHOICE,
    DEDENT,
    FILL,
    GROUP,
    IF_BREAK,
    INDENT,
    INDENT_IF_BREAK,
    LINE,
    LINE_SUFFIX,
    LIST,
    MARK_ROOT,
    PREFIX,
    ROOT,
    SERIES,
    SLICE,
    Record,
    is_record,
)
from fmt.layout.series cimport ItemPrinter, Series

import sys

cdef enum:
    WIDTH = 100

cdef tuple LINE_NAMES = ("line", "softline", "hardline", "untrimmed_line", "literalline")
cdef dict FUNCTION_NAMES = {
    ALIGN: "align",
    CHOICE: "choice",
    DEDENT: "dedent",
    FILL: "fill",
    GROUP: "group",
    IF_BREAK: "if_break",
    INDENT: "indent",
    INDENT_IF_BREAK: "indent_if_group_breaks",
    LINE_SUFFIX: "line_suffix",
    MARK_ROOT: "mark_root",
    PREFIX: "prefixed",
    ROOT: "dedent_to_root",
}


cdef str describe(Doc doc):
    return "\n".join(lines_of(doc, {}))


cdef void trace_doc(const char* label, Doc doc) noexcept with gil:
    print(label.decode(), "=", describe(doc) if doc else None, file=sys.stderr, flush=True)


cdef list lines_of(Doc doc, dict marks):
    if not is_record(doc):
        return [repr(doc.decode("utf-8", "replace"))]
    cdef Record* record = <Record*>doc
    cdef Series* series
    if record.tag == SLICE:
        return [repr(record.contents[:record.count].decode("utf-8", "replace"))]
    if record.tag == LINE:
        return [LINE_NAMES[record.style]]
    if record.tag == BOUNDARY:
        return ["line_suffix_boundary"]
    if record.tag == SERIES:
        series = <Series*>record.contents
        return lines_of((<ItemPrinter>series.printer).print_all(series.next_item), marks)
    if record.tag == LIST:
        is_break = record.traits & BREAKS_PARENT and not record.count
        return ["break_parent"] if is_break else enclosed("[", items_of(record, marks), "]")
    return enclosed(f"{FUNCTION_NAMES[record.tag]}(", arguments_of(record, marks), ")")


cdef list items_of(Record* record, dict marks):
    items = []
    for index in range(record.count):
        items.append(lines_of(record.items[index], marks))
    return items


cdef list arguments_of(Record* record, dict marks):
    if record.tag in (FILL, CHOICE):
        arguments = [enclosed("[", items_of(record, marks), "]")]
    elif record.tag == IF_BREAK:
        arguments = items_of(record, marks)[::-1]
    else:
        arguments = [lines_of(record.contents, marks)]
    if record.tag == ALIGN:
        arguments.insert(0, [str(record.count)])
    if record.tag == PREFIX:
        arguments.insert(0, lines_of(record.items[0], marks))
    if record.mark:
        arguments.append([f"mark={marks.setdefault(<size_t>record.mark, len(marks) + 1)}"])
    if record.broken:
        arguments.append(["broken=True"])
    return arguments


cdef list enclosed(str opening, list items, str closing):
    """Put items between brackets: on one line if that is short, or else each on its own lines."""
    flat = opening + ", ".join([item[0] for item in items]) + closing
    if len(flat) <= WIDTH and sum(map(len, items)) == len(items):
        return [flat]
    if len(items) == 1:
        return (opening + "\n".join(items[0]) + closing).split("\n")
    body = "".join(["\n".join(item) + ",\n" for item in items])
    return [opening, *[f"  {text}" for text in body.split("\n") if text], closing]
