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
    """
    const size_t FIRST_CHUNK_SIZE, LARGEST_CHUNK_SIZE

cdef struct Chunk:
    Chunk* previous
    size_t size

cdef struct Arena:
    Chunk* chunk
    char* free_space
    size_t remaining
    bint exhausted


cdef inline bint add_chunk(Arena* arena, size_t size) noexcept nogil:
    cdef size_t usual = 4 * arena.chunk.size if arena.chunk else FIRST_CHUNK_SIZE
    size = max(size, min(usual, LARGEST_CHUNK_SIZE))
    cdef Chunk* chunk = NULL if arena.exhausted else <Chunk*>malloc(sizeof(Chunk) + size)
    if not chunk:
        arena.exhausted = True
        return False
    chunk[0] = Chunk(arena.chunk, size)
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
