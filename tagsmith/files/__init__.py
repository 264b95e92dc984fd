"""Finding, reading and writing source files."""
