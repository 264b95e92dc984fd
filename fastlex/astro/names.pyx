"""Looks up the traits of HTML's elements, without loading HTML's own library."""

from fastlex.astro.traits cimport Trait
from fastlex.node cimport Text, spells

cdef enum:
    SLOTS = 512  # about four for each name
    HASH_FACTOR = 31
    LONGEST_NAME = 16

cdef struct Entry:
    Text name  # null in a free slot
    int traits

cdef Entry[SLOTS] entries
cdef dict traits_by_name = {}  # keeps the text of the entries alive


cdef int traits_of(Node name) noexcept nogil:
    if not name or name.length > LONGEST_NAME:
        return 0
    cdef int slot = first_slot(name.text, name.length)
    while entries[slot].name and not spells(name, entries[slot].name):
        slot = (slot + 1) % SLOTS
    return entries[slot].traits


cdef int first_slot(Text text, int length) noexcept nogil:
    cdef unsigned int code = 0
    cdef int index
    for index in range(length):
        code = code * HASH_FACTOR + text[index]
    return code % SLOTS


def learn_names():
    if traits_by_name:
        return

    from fastlex.html import standard

    known = {}
    for trait, names in (
        (Trait.Void, standard.VOID),
        (Trait.Code, "script style"),
        (Trait.Verbatim, f"{standard.PREFORMATTED} iframe math noembed noframes title"),
        (Trait.Block, standard.BLOCK.replace(" script ", " ")),
        (Trait.InlineBlock, standard.INLINE_BLOCK),
        (Trait.Hidden, f"{standard.HIDDEN} script"),
        (Trait.List, f"{standard.LISTS_CHILDREN} colgroup table tbody tfoot thead tr"),
        (Trait.SvgContent, "foreignObject text textPath tspan"),
    ):
        for name in names.encode().split():
            known[name] = known.get(name, 0) | trait
    for name, traits in known.items():
        add_entry(name, traits)
    traits_by_name.update(known)


cdef void add_entry(bytes name, int traits):
    cdef int slot = first_slot(name, len(name))
    while entries[slot].name:
        slot = (slot + 1) % SLOTS
    entries[slot] = Entry(name, traits)
