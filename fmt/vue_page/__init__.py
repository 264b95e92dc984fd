"""A whole page with the syntax of Vue in it. It has no blocks, and its names ignore case."""
