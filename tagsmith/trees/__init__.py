"""A syntax tree as JSON, for `tagsmith parse --json`. docs/trees.md describes the format."""
