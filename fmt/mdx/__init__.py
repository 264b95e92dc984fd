"""Lays out MDX as Prettier does, wherever that keeps what MDX 3 compiles it to."""
