def keep_freed_memory() -> None:
    """Left alone, glibc hands each file's arenas back to the kernel, and the next file pays for
    fresh pages. This changes the whole process, so only the command line calls it.
    """
