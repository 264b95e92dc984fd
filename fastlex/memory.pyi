def keep_freed_memory() -> None:
    """Have glibc keep freed memory for the next file, which would else pay for fresh pages.

    This changes the whole process, so only the command line calls it.
    """
