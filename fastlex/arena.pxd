"""A bump allocator: many small allocations, all freed at once."""

from libc.stdlib cimport free, malloc

cdef extern from *:
    """
    #ifdef EXACT_ARENAS  /* one chunk for each allocation, so that a sanitizer sees overruns */
    #define FIRST_CHUNK_SIZE 0
    #define LARGEST_CHUNK_SIZE 0
    #else
    #define FIRST_CHUNK_SIZE 1024  /* a file may hold thousands of small regions, each a tree */
    #define LARGEST_CHUNK_SIZE 65536
    #endif

    #if defined(__linux__) && !defined(EXACT_ARENAS)
    #include <stdint.h>
    #include <sys/mman.h>
    #define HUGE_CHUNK_SIZE (8 << 20)
    #define ask_for_huge_pages(start, size) \\
        madvise((void*)((uintptr_t)(start) & -4096), size, MADV_HUGEPAGE)
    #else
    #define HUGE_CHUNK_SIZE 0
    #define ask_for_huge_pages(start, size) 0
    #endif
    """
    const size_t FIRST_CHUNK_SIZE, LARGEST_CHUNK_SIZE, HUGE_CHUNK_SIZE
    int ask_for_huge_pages(void* start, size_t size) nogil

cdef struct Chunk:
    Chunk* previous
    size_t total  # the size of this one and all before it

cdef struct Arena:
    Chunk* chunk
    char* free_space
    size_t remaining
    bint exhausted


cdef inline bint add_chunk(Arena* arena, size_t size) noexcept nogil:
    """Grow the arena by at least `size` bytes. False if there is no memory.

    Chunks soon become huge, since a large file spends more on the faults of small pages than on
    parsing.
    """
    cdef size_t total = arena.chunk.total if arena.chunk else 0
    cdef bint is_huge = 0 < HUGE_CHUNK_SIZE <= total
    cdef size_t usual = min(FIRST_CHUNK_SIZE + 3 * total, LARGEST_CHUNK_SIZE)
    size = max(size, HUGE_CHUNK_SIZE if is_huge else usual)
    cdef Chunk* chunk = NULL if arena.exhausted else <Chunk*>malloc(sizeof(Chunk) + size)
    if not chunk:
        arena.exhausted = True
        return False
    if is_huge:
        ask_for_huge_pages(chunk, size)
    chunk[0] = Chunk(arena.chunk, total + size)
    arena.chunk = chunk
    arena.free_space = <char*>(chunk + 1)
    arena.remaining = size
    return True

cdef inline void* allocate(Arena* arena, size_t size) noexcept nogil:
    """Uninitialized memory, or null with `exhausted` set."""
    size = (size + 7) & ~(<size_t>7)
    if size > arena.remaining and not add_chunk(arena, size):
        return NULL
    arena.free_space += size
    arena.remaining -= size
    return arena.free_space - size

cdef inline void release_since(Arena* arena, Arena earlier) noexcept nogil:
    """Free what was allocated after a copy of the arena was taken."""
    cdef Chunk* previous
    while arena.chunk != earlier.chunk:
        previous = arena.chunk.previous
        free(arena.chunk)
        arena.chunk = previous
    arena.free_space, arena.remaining = earlier.free_space, earlier.remaining

cdef inline void release(Arena* arena) noexcept nogil:
    release_since(arena, Arena(NULL, NULL, 0, False))
    arena.exhausted = False
