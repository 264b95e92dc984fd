"""Looks up the facts of `standard.py` by name, in one hash table that ignores letter case."""

from libc.string cimport memchr, strlen

from fastlex.characters cimport ascii_lower
from fastlex.html.kinds cimport Kind
from fastlex.html.traits cimport Ending, Trait

from fastlex.html import standard

cdef enum:
    FACT_SLOTS = 4096  # a power of two, and about four for each fact
    HASH_FACTOR = 31
    LONGEST_NAME = 32  # that there is a fact about

cdef enum Topic:
    OF_ELEMENT
    OF_COMPONENT
    OF_ENDING
    OF_ATTRIBUTE
    OF_EVENT

cdef struct Word:
    Text text
    int length

cdef struct Fact:
    Topic topic
    Word first  # has no text in a free slot
    Word second
    int value

cdef Fact[FACT_SLOTS] facts
cdef Word NO_WORD  # all zero
cdef list words_in_facts = []  # keeps their text alive


cdef int element_traits(Node name) noexcept nogil:
    return slot_of(OF_ELEMENT, standard_word_of(name), NO_WORD).value


cdef int unprefixed_traits(Node name) noexcept nogil:
    cdef Word word = standard_word_of(name)
    cdef Text colon = <Text>memchr(word.text, c":", word.length) if word.length else NULL
    if colon:
        word = Word(colon + 1, word.length - (colon + 1 - word.text))
    return slot_of(OF_ELEMENT, word, NO_WORD).value


cdef int component_traits(Node name) noexcept nogil:
    return slot_of(OF_COMPONENT, word_of(name), NO_WORD).value


cdef int ending_between(Node open_name, Node new_name) noexcept nogil:
    return slot_of(OF_ENDING, word_of(open_name), word_of(new_name)).value


cdef bint is_standard_attribute(Node element_name, Node name) noexcept nogil:
    if slot_of(OF_ATTRIBUTE, word_of(name), NO_WORD).value:
        return element_traits(element_name) != 0
    return slot_of(OF_ATTRIBUTE, word_of(name), word_of(element_name)).value != 0


cdef bint is_event_handler(Node name) noexcept nogil:
    return slot_of(OF_EVENT, word_of(name), NO_WORD).value != 0


cdef bint is_named(Node name, Text lowercase) noexcept nogil:
    return same_word(standard_word_of(name), Word(lowercase, strlen(lowercase)))


cdef bint same_name(Node one, Node other) noexcept nogil:
    return same_word(word_of(one), word_of(other))


cdef inline Word word_of(Node name) noexcept nogil:
    if not name:
        return NO_WORD
    return Word(name.text, name.length)


cdef inline Word standard_word_of(Node name) noexcept nogil:
    """The word under which HTML may know a name. A component's has none."""
    return NO_WORD if name and name.kind == Kind.HTMLComponentName else word_of(name)


cdef inline bint same_word(Word one, Word other) noexcept nogil:
    cdef int index
    if one.length != other.length:
        return False
    for index in range(one.length):
        if ascii_lower(one.text[index]) != ascii_lower(other.text[index]):
            return False
    return True


cdef inline unsigned int hashed(unsigned int seed, Word word) noexcept nogil:
    cdef int index
    for index in range(min(word.length, LONGEST_NAME)):
        seed = seed * HASH_FACTOR + ascii_lower(word.text[index])
    return seed


cdef Fact* slot_of(Topic topic, Word first, Word second) noexcept nogil:
    """The slot that holds a fact, or else the free one that would."""
    cdef unsigned int index = hashed(hashed(topic, first), second)
    cdef Fact* fact
    while True:
        fact = &facts[index % FACT_SLOTS]
        if not fact.first.text:
            return fact
        if fact.topic == topic and same_word(fact.first, first) and same_word(fact.second, second):
            return fact
        index += 1


cdef int record(Topic topic, str firsts, int value, str seconds="") except -1:
    """Add bits to the fact about each name, or about each pair of names."""
    cdef list names = firsts.encode().split(), partners = seconds.encode().split() or [b""]
    cdef bytes name, partner
    cdef Word first, second
    cdef Fact* fact
    words_in_facts.append((names, partners))
    for name in names:
        for partner in partners:
            first.text, first.length = name, len(name)
            second.text, second.length = partner, len(partner)
            fact = slot_of(topic, first, second)
            fact.topic, fact.first, fact.second = topic, first, second
            fact.value |= value
    return 0


cdef int record_components(str names, int traits) except -1:
    """For a dialect to say, as it loads, what `component_traits` returns for some names."""
    return record(OF_COMPONENT, names, traits)


cdef int record_elements() except -1:
    record(OF_ELEMENT, standard.BLOCK, Trait.Standard | Trait.Block)
    record(OF_ELEMENT, standard.INLINE_BLOCK, Trait.Standard | Trait.InlineBlock)
    record(OF_ELEMENT, standard.HIDDEN, Trait.Standard | Trait.Hidden)
    record(OF_ELEMENT, standard.INLINE, Trait.Standard)
    record(OF_ELEMENT, standard.VOID, Trait.Void)
    record(OF_ELEMENT, standard.RAW_TEXT, Trait.RawText)
    record(OF_ELEMENT, standard.PLAIN_TEXT, Trait.PlainText)
    record(OF_ELEMENT, standard.PREFORMATTED, Trait.Preformatted)
    record(OF_ELEMENT, standard.TABLE_PARTS, Trait.TablePart)
    record(OF_ELEMENT, standard.OPENS_LINES, Trait.OpensLines)
    record(OF_ELEMENT, standard.LISTS_CHILDREN, Trait.ListsChildren)
    return 0


cdef int record_endings(dict ended_by, int ending) except -1:
    for elements, enders in ended_by.items():
        record(OF_ELEMENT, elements, Trait.OptionalEnd)
        if enders:
            record(OF_ELEMENT, enders, Trait.EndsOthers)
            record(OF_ENDING, elements, ending, enders)
    return 0


cdef int record_attributes() except -1:
    record(OF_ATTRIBUTE, standard.GLOBAL_ATTRIBUTES, True)
    for elements, attributes in standard.ATTRIBUTES.items():
        record(OF_ATTRIBUTE, attributes, True, elements)
    return record(OF_EVENT, "on" + " on".join(standard.EVENTS.split()), True)


record_elements()
record_endings(standard.ALWAYS_ENDED_BY, Ending.Always)
record_endings(standard.IN_BROWSERS_ENDED_BY, Ending.InBrowsers)
record_attributes()
