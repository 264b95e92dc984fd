"""The screens by name, and the memory that those about repeats share."""

SCREENS: dict[str, int]  # the address of each function, for `lint.matching`

# The rest is for compiled modules alone.
def forget_digests() -> None: ...
def is_digest_known(digest: int) -> bool:
    """Whether it may have been asked about since `forget_digests`."""
