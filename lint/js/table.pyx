"""A hash table from two machine words to a third. Zero is the value of a missing key."""

cimport cython
from libc.stdint cimport uint64_t
from libc.stdlib cimport calloc, free

cdef enum:
    FIRST_CAPACITY = 256

cdef uint64_t GOLDEN_RATIO = 0x9E3779B97F4A7C15


@cython.final
cdef class Table:
    def __cinit__(self):
        if not self.grow():
            raise MemoryError

    def __dealloc__(self):
        free(self.entries)

    cdef Entry* slot(self, uintptr_t first, uintptr_t second) noexcept nogil:
        """The entry of a key, or the empty one where it belongs."""
        cdef size_t index = ((first * GOLDEN_RATIO + second) * GOLDEN_RATIO) >> 32
        cdef Entry* entry
        while True:
            entry = &self.entries[index & (self.capacity - 1)]
            if not entry.value or (entry.first == first and entry.second == second):
                return entry
            index += 1

    cdef bint grow(self) noexcept nogil:
        cdef Entry* old = self.entries
        cdef size_t old_capacity = self.capacity
        cdef size_t capacity = max(old_capacity * 4, <size_t>FIRST_CAPACITY)
        cdef Entry* entries = <Entry*>calloc(capacity, sizeof(Entry))
        if not entries:
            self.exhausted = True
            return False
        self.entries = entries
        self.capacity = capacity
        for index in range(old_capacity):
            if old[index].value:
                self.slot(old[index].first, old[index].second)[0] = old[index]
        free(old)
        return True

    cdef void put(self, uintptr_t first, uintptr_t second, uintptr_t value) noexcept nogil:
        if not value or (self.count * 2 >= self.capacity and not self.grow()):
            return
        cdef Entry* entry = self.slot(first, second)
        self.count += not entry.value
        entry[0] = Entry(first, second, value)
