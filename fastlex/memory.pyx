"""Tunes the C allocator for a process that works through many files."""

cdef extern from *:
    """
    #ifdef __GLIBC__
    #include <malloc.h>
    static void keep_up_to(int size) {
        mallopt(M_MMAP_THRESHOLD, size / 4);
        mallopt(M_TRIM_THRESHOLD, size);
    }
    #else
    static void keep_up_to(int size) {}
    #endif
    """
    void keep_up_to(int size)


def keep_freed_memory():
    keep_up_to(16 << 20)
